using System.CommandLine;
using System.Text.RegularExpressions;
using TmLed.Simulator;

namespace TmLed.Cli;

internal sealed partial class KeysCommand(Terminal terminal)
{
    private const int PressAt = 60;
    private const int ReleaseAt = PressAt + 100;
    private const int EndAt = ReleaseAt + 60;

    private readonly Option<string> _press = new("--press") { Description = "The keys to hold, such as S1, K2:KS5 or S1+S2", HelpName = "KEYS", Required = true };

    public Command Create()
    {
        var command = new Command("keys", "Hold keys for 100 ms of simulated time and print the events") { _press };
        command.SetAction(Run);
        return SharedOptions.AddAllTo(command);
    }

    private int Run(ParseResult given)
    {
        var setup = Setup.From(given);
        Keys keys = Separator().Split(given.GetRequiredValue(_press).Trim()).Aggregate(Keys.None, (found, name) => found | Find(setup.Module, name));
        using var bench = new Bench(setup);
        using var buttons = new ButtonService(bench.Display);
        KeysHandler Print(string what) => held => terminal.Out.WriteLine($"{what} {setup.Module.Wiring.NameOf(held)}");
        buttons.ButtonDown += Print("down");
        buttons.ButtonUp += Print("up");
        buttons.Press += Print("press");
        Keys unseen = keys;
        buttons.ButtonDown += key => unseen &= ~key;
        for (int now = 0; now <= EndAt; now += Bench.StepMilliseconds)
        {
            bench.IdleUntil(now);
            bench.Hold(now is >= PressAt and < ReleaseAt ? keys : Keys.None);
            buttons.Poll(now);
        }

        if (unseen != Keys.None && setup.Module.Sheet.KeyCodes.Count > 0)
        {
            terminal.Complain($"{setup.Module.Sheet.Name} reports one key at a time, so it hid {setup.Module.Wiring.NameOf(unseen)}.");
        }

        return bench.Finish(terminal, setup.Module.Name, bench.Picture);
    }

    private static Keys Find(Module module, string name)
    {
        if (module.Wiring.KeyCount == 0)
        {
            throw new ArgumentException($"{module.Name} has no keys, so there is no {name}.");
        }

        foreach ((int index, Key key) in module.KeysInOrder.Index())
        {
            if (new[] { $"S{index + 1}", key.ToString() }.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                return (Keys)(1 << index);
            }
        }

        throw new ArgumentException($"{module.Name} has no key '{name}', only {ChipsCommand.Summary(module.KeysInOrder)}, which are S1 to S{module.Wiring.KeyCount}.");
    }

    // Whatever stands between keys in tmled's own output and in C#.
    [GeneratedRegex(@"\s*[,+|\s]\s*")]
    private static partial Regex Separator();
}
