using System.CommandLine;
using System.Text.RegularExpressions;

namespace TmLed.Cli;

internal sealed partial class KeysCommand(Terminal terminal, SharedOptions shared)
{
    private const int PressAt = 60;
    private const int ReleaseAt = PressAt + 100;
    private const int EndAt = ReleaseAt + 60;

    private readonly Option<string> _press =
        new("--press") { Description = "The keys to hold, such as S1, K2:KS5 or S1+S2", HelpName = "KEYS", Required = true };

    public Command Create()
    {
        var command = new Command("keys", "Hold keys for 100 ms of simulated time and print the events") { _press };
        command.SetAction(Run);
        return shared.AddAllTo(command);
    }

    private int Run(ParseResult given)
    {
        var settings = SimulationSettings.From(given, shared);
        Keys keys = Separator().Split(given.GetRequiredValue(_press).Trim()).Aggregate(Keys.None, (found, name) => found | Find(settings.Panel, name));
        using var simulation = new Simulation(settings);
        using var buttons = new ButtonService(simulation.Display);
        KeysHandler Print(string what) => held => terminal.Out.WriteLine($"{what} {settings.Panel.Wiring.NameOf(held)}");
        buttons.ButtonDown += Print("down");
        buttons.ButtonUp += Print("up");
        buttons.Press += Print("press");
        Keys unseen = keys;
        buttons.ButtonDown += key => unseen &= ~key;
        for (int now = 0; now <= EndAt; now += Simulation.StepMilliseconds)
        {
            simulation.IdleUntil(now);
            simulation.Hold(now is >= PressAt and < ReleaseAt ? keys : Keys.None);
            buttons.Poll(now);
        }

        if (unseen != Keys.None && settings.Panel.Sheet.KeyCodes.Count > 0)
        {
            terminal.Complain($"{settings.Panel.Sheet.Name} reports one key at a time, so it hid {settings.Panel.Wiring.NameOf(unseen)}.");
        }

        return simulation.Finish(terminal, settings.Panel.Name, simulation.Picture);
    }

    private static Keys Find(WiredPanel panel, string name)
    {
        if (panel.Wiring.KeyCount == 0)
        {
            throw new ArgumentException($"{panel.Name} has no keys, so there is no {name}.");
        }

        foreach ((int index, Key key) in panel.KeysInOrder.Index())
        {
            if (new[] { $"S{index + 1}", key.ToString() }.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                return (Keys)(1 << index);
            }
        }

        throw new ArgumentException(
            $"{panel.Name} has no key '{name}', only {ChipsCommand.Summary(panel.KeysInOrder)}, which are S1 to S{panel.Wiring.KeyCount}.");
    }

    // Whatever stands between keys in tmled's own output and in C#.
    [GeneratedRegex(@"\s*[,+|\s]\s*")]
    private static partial Regex Separator();
}
