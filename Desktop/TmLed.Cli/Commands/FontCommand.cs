using System.CommandLine;

namespace TmLed.Cli;

internal sealed class FontCommand(Terminal terminal, SharedOptions shared)
{
    private const int GlyphsInARow = 14;

    // Printable ASCII, the degree sign, and a character that gets the placeholder.
    private static IEnumerable<(char Character, string Label)> Characters =>
        [(' ', "SP"), .. Enumerable.Range('!', '~' - ' ').Select(code => ((char)code, $"{(char)code}")), ('°', "°"), ('\uFFFD', "else")];

    public Command Create()
    {
        var command = new Command("font", "Draw every glyph above its character") { shared.Fourteen, shared.Svg };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult given)
    {
        bool fourteen = given.GetValue(shared.Fourteen);

        // This chip has room for a dot after fourteen segments.
        WiredPanel panel = new UsualPanelBuilder(Datasheet.Of("TM1629A")) { Digits = 1, Fourteen = fourteen }.Build();
        using var simulation = new Simulation(new SimulationSettings(panel, SvgPath: OutputFiles.PathOf(given, shared.Svg)));
        Digit Glyph(char character)
        {
            simulation.Display.Show($"{character}");
            return simulation.Picture.Digits[0];
        }

        List<Picture> rows =
        [
            .. from row in Characters.Chunk(GlyphsInARow)
               select simulation.Picture with { Digits = [.. row.Select(item => Glyph(item.Character))], Labels = [.. row.Select(item => item.Label)] },
        ];
        rows.ForEach(terminal.Draw);
        return simulation.Finish(terminal, $"The {(fourteen ? "fourteen" : "seven")}-segment font", rows);
    }
}
