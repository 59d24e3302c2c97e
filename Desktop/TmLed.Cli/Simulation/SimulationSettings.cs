using System.CommandLine;
using TmLed.Simulator;

namespace TmLed.Cli;

/// <summary>The options that all driving commands share, checked.</summary>
internal sealed record SimulationSettings(WiredPanel Panel, int Brightness = 7, int PinNanoseconds = 6000, string? VcdPath = null, string? SvgPath = null)
{
    public static SimulationSettings From(ParseResult given)
    {
        WiredPanel panel = given.GetValue(SharedOptions.Board) is { } board ? Board(given, board) : UsualPanel(given);
        Wiring wiring = given.GetValue(SharedOptions.Reverse) ? panel.Wiring.Reversed() : panel.Wiring;
        string? vcd = OutputFiles.PathOf(given, SharedOptions.Vcd);
        string? svg = OutputFiles.PathOf(given, SharedOptions.Svg);
        if (vcd != null && svg != null && OutputFiles.AreOneFile(vcd, svg))
        {
            throw new ArgumentException($"--vcd '{vcd}' and --svg '{svg}' are one file; each needs its own.");
        }

        return new(
            panel with { Wiring = given.GetValue(SharedOptions.Flip) ? wiring.Flipped() : wiring },
            given.GetValue(SharedOptions.Brightness) ?? 7,
            given.GetValue(SharedOptions.PinCost) ?? 6000,
            vcd,
            svg);
    }

    private static WiredPanel Board(ParseResult given, string name)
    {
        Option[] settled = [SharedOptions.Chip, SharedOptions.Digits, SharedOptions.Anode, SharedOptions.Fourteen, SharedOptions.Colon];
        bool IsGiven(Option option) => option is Option<bool> flag ? given.GetValue(flag) : given.GetResult(option) != null;
        return settled.Any(IsGiven)
            ? throw new ArgumentException($"--board {name} settles the chip and the digits; leave out {string.Join(", ", settled.Where(IsGiven).Select(option => option.Name))}.")
            : SharedOptions.BoardNamed(name);
    }

    private static WiredPanel UsualPanel(ParseResult given) => new UsualPanelBuilder(SharedOptions.ChipNamed(given.GetValue(SharedOptions.Chip) ?? "TM1618"))
    {
        Digits = given.GetValue(SharedOptions.Digits) ?? 4,
        Anode = given.GetValue(SharedOptions.Anode),
        Fourteen = given.GetValue(SharedOptions.Fourteen),
        Colon = given.GetValue(SharedOptions.Colon),
    }.Build();
}
