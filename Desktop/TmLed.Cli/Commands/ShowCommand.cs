using System.CommandLine;
using System.Globalization;

namespace TmLed.Cli;

internal sealed class ShowCommand(Terminal terminal, SharedOptions shared)
{
    private readonly Argument<string[]> _texts = new("TEXT") { Description = "Each is shown in turn", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string> _number = new("--number") { Description = "Show this through the number calls", HelpName = "N" };
    private readonly NumberOption _decimals = new("--decimals", "D", "The digits after the point [default: 0]");
    private readonly Option<bool> _zeroPad = new("--zero-pad") { Description = "Fill the display with zeros" };
    private readonly NumberOption _indicators = new("--indicators", "N", "Light the board's first N indicators");

    public Command Create()
    {
        var command = new Command("show", "Show text, a number or indicators") { _texts, _number, _decimals, _zeroPad, _indicators };
        command.SetAction(Run);
        return shared.AddAllTo(command);
    }

    private static void CheckIndicators(WiredPanel panel, int count)
    {
        int most = panel.Wiring.IndicatorCount;
        if (most == 0 && count != 0)
        {
            IEnumerable<string> boards = WiredPanel.ReadyMade.Where(board => board.Wiring.IndicatorCount > 0).Select(board => board.Name);
            throw new ArgumentException(
                $"--indicators is {count}, but this {panel.Name} panel has no indicators. Give a --board that has some: {string.Join(", ", boards)}.");
        }

        if (count < 0 || count > most)
        {
            throw new ArgumentException($"On {panel.Name}, --indicators is {count}; it must be 0 to {most}.");
        }
    }

    private int Run(ParseResult given)
    {
        List<(string Name, Func<LedDisplay, bool> Show)> items = Items(given);
        var settings = SimulationSettings.From(given, shared);
        using var simulation = new Simulation(settings);
        if (settings.Panel.Wiring.DigitCount == 0 && HasContent(given))
        {
            throw new ArgumentException($"{settings.Panel.Name} has no digits; light its steps with --indicators N.");
        }

        if (given.GetValue(_indicators) is { } count)
        {
            CheckIndicators(settings.Panel, count);
            simulation.Display.SetIndicators((1 << count) - 1);
        }

        List<Picture> pictures = [];
        foreach ((string name, Func<LedDisplay, bool> show) in items)
        {
            // A pause between texts makes each a picture of its own in a trace.
            simulation.Wires.Now += pictures.Count == 0 ? 0 : Simulation.StepMilliseconds * 1_000_000;
            string remark = show(simulation.Display)
                ? ""
                : $" ({(given.GetValue(_number) == null ? Shortfall.Of(name, simulation.Picture) : Shortfall.NoRoom)})";
            pictures.Add(simulation.Picture);
            terminal.Draw(pictures[^1]);
            if (pictures[^1].Digits.Count > 0)
            {
                terminal.Out.WriteLine($"cells {pictures[^1].Cells}{remark}");
            }

            string mode = simulation.Chip.ModeCommand is { } command ? $" mode {command:X2}," : "";
            terminal.Out.WriteLine($"{simulation.Chip.Sheet.Name}{mode} brightness {simulation.Chip.Brightness}, RAM {Picture.Hex(simulation.Chip.Ram)}");
        }

        return simulation.Finish(terminal, string.Join(", ", items.Select(item => item.Name)), pictures);
    }

    private bool HasContent(ParseResult given) => given.GetValue(_texts) is [_, ..] || given.GetValue(_number) != null;

    private List<(string Name, Func<LedDisplay, bool> Show)> Items(ParseResult given)
    {
        string[] texts = given.GetValue(_texts) ?? [];
        string? number = given.GetValue(_number);
        if ((number != null && texts.Length > 0) || (!HasContent(given) && given.GetValue(_indicators) == null))
        {
            throw new ArgumentException("show takes either TEXT or --number, or --indicators alone.");
        }

        if (number != null)
        {
            // A double holds every whole number that fits on a display exactly.
            return double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                ? [(number, display => display.ShowNumber(value, given.GetValue(_decimals) ?? 0, given.GetValue(_zeroPad)))]
                : throw new ArgumentException($"--number is '{number}'; it must be a number such as -7 or 37.1.");
        }

        return given.GetValue(_decimals) != null || given.GetValue(_zeroPad)
            ? throw new ArgumentException("--decimals and --zero-pad go with --number, not with TEXT.")
            : [.. texts.DefaultIfEmpty("").Select(text => (text, (Func<LedDisplay, bool>)(display => display.Show(text))))];
    }
}
