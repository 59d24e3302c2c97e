using TmLed.Testing;

namespace TmLed.Cli;

/// <summary>The real driver, through simulated pins, on the model of one chip.</summary>
internal sealed class Simulation : IDisposable
{
    /// <summary>The interval of polls, as on a device.</summary>
    public const int StepMilliseconds = 20;

    private readonly SimulationSettings _settings;

    public Simulation(SimulationSettings settings)
    {
        _settings = settings;
        Panel = new TestPanel(settings.Panel.Wiring, settings.PinNanoseconds, isTraced: settings.VcdPath != null);
        Display.Brightness = settings.Brightness;
    }

    public TestPanel Panel { get; }

    public Wires Wires => Panel.Wires;

    public ChipModel Chip => Panel.Model;

    public LedDisplay Display => Panel.Display;

    /// <summary>The panel's own glass, not the wiring's account of it, so that a wrong or reversed wiring shows.</summary>
    public Picture Picture => _settings.Panel.PictureOn(Chip);

    public void Hold(Keys keys) => Panel.Hold(keys);

    /// <summary>Lets simulated time pass, unless slow pins have carried it further already.</summary>
    public void IdleUntil(long milliseconds) => Wires.Now = Math.Max(Wires.Now, milliseconds * 1_000_000);

    /// <summary>Writes the files that were asked for, reports violations and returns the exit status.</summary>
    public int Finish(Terminal terminal, string title, params IReadOnlyList<Picture> pictures)
    {
        if (_settings.VcdPath != null)
        {
            File.WriteAllText(_settings.VcdPath, Panel.Trace?.ToString());
        }

        if (_settings.SvgPath != null)
        {
            File.WriteAllText(_settings.SvgPath, SvgDrawing.ForFile(pictures, title));
        }

        foreach ((int index, string violation) in Wires.Violations.Take(10).Index())
        {
            terminal.Complain($"violation {index + 1} of {Wires.Violations.Count} {violation}");
        }

        return Wires.Violations.Count == 0 ? 0 : 1;
    }

    // Not the panel, which would throw for the violations that Finish has reported.
    public void Dispose() => Display.Dispose();
}
