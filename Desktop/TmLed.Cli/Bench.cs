using System.Device.Gpio;
using TmLed.Simulator;

namespace TmLed.Cli;

/// <summary>The real driver, through simulated pins, on the model of one chip.</summary>
internal sealed class Bench : IDisposable
{
    /// <summary>The interval of polls, as on a device.</summary>
    public const int StepMilliseconds = 20;

    private readonly Setup _setup;
    private readonly VcdTrace? _trace;

    public Bench(Setup setup)
    {
        _setup = setup;
        Chip = new ChipModel(setup.Module.Sheet, Random.Shared.Next());
        Wires.Attach(Chip);
        _trace = setup.VcdPath == null ? null : new VcdTrace(Wires);
        var board = new SimulatedBoard(Wires) { PinNanoseconds = setup.PinNanoseconds };
        var bus = new GpioBus(new GpioController(board), Wires.Stb, Wires.Clk, Wires.Dio, clock: board.Microseconds);
        Display = new LedDisplay(bus, setup.Module.Wiring) { Brightness = setup.Brightness };
    }

    public Wires Wires { get; } = new();

    public ChipModel Chip { get; }

    public LedDisplay Display { get; }

    public Picture Picture => Picture.Of(_setup.Module.Panel, Chip);

    /// <summary>Lets simulated time pass, unless slow pins have carried it further already.</summary>
    public void IdleUntil(long milliseconds) => Wires.Now = Math.Max(Wires.Now, milliseconds * 1_000_000);

    /// <summary>Writes the files that were asked for, reports violations and returns the exit status.</summary>
    public int Finish(Terminal terminal, string title, params IReadOnlyList<Picture> pictures)
    {
        if (_setup.VcdPath != null)
        {
            File.WriteAllText(_setup.VcdPath, _trace?.ToString());
        }

        if (_setup.SvgPath != null)
        {
            File.WriteAllText(_setup.SvgPath, SvgDrawing.Draw(pictures, title));
        }

        foreach ((int index, string violation) in Wires.Violations.Take(10).Index())
        {
            terminal.Complain($"violation {index + 1} of {Wires.Violations.Count} {violation}");
        }

        return Wires.Violations.Count == 0 ? 0 : 1;
    }

    public void Dispose() => Display.Dispose();
}
