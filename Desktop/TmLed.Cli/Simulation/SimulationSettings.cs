using System.CommandLine;

namespace TmLed.Cli;

/// <summary>The options that all driving commands share, checked.</summary>
internal sealed record SimulationSettings(WiredPanel Panel, int Brightness = 7, int PinNanoseconds = 6000, string? VcdPath = null, string? SvgPath = null)
{
    public static SimulationSettings From(ParseResult given, SharedOptions shared)
    {
        WiredPanel panel = given.GetValue(shared.Board) is { } board ? Board(given, shared, board) : UsualPanel(given, shared);
        Wiring wiring = given.GetValue(shared.Reverse) ? panel.Wiring.Reversed() : panel.Wiring;
        string? vcd = OutputFiles.PathOf(given, shared.Vcd);
        string? svg = OutputFiles.PathOf(given, shared.Svg);
        if (vcd != null && svg != null && OutputFiles.AreOneFile(vcd, svg))
        {
            throw new ArgumentException($"--vcd '{vcd}' and --svg '{svg}' are one file; each needs its own.");
        }

        return new(
            panel with { Wiring = given.GetValue(shared.Flip) ? wiring.Flipped() : wiring },
            given.GetValue(shared.Brightness) ?? 7,
            given.GetValue(shared.PinCost) ?? 6000,
            vcd,
            svg);
    }

    private static WiredPanel Board(ParseResult given, SharedOptions shared, string name)
    {
        Option[] settled = [shared.Chip, shared.Digits, shared.Anode, shared.Fourteen, shared.Colon];
        bool IsGiven(Option option) => option is Option<bool> flag ? given.GetValue(flag) : given.GetResult(option) != null;
        string[] needless = [.. settled.Where(IsGiven).Select(option => option.Name)];
        return needless.Length > 0
            ? throw new ArgumentException($"--board {name} settles the chip and the digits; leave out {string.Join(", ", needless)}.")
            : SharedOptions.BoardNamed(name);
    }

    private static WiredPanel UsualPanel(ParseResult given, SharedOptions shared) =>
        new UsualPanelBuilder(SharedOptions.ChipNamed(given.GetValue(shared.Chip) ?? "TM1618"))
        {
            Digits = given.GetValue(shared.Digits) ?? 4,
            Anode = given.GetValue(shared.Anode),
            Fourteen = given.GetValue(shared.Fourteen),
            Colon = given.GetValue(shared.Colon),
        }.Build();
}
