using Spectre.Console;
using Spectre.Console.Rendering;

namespace TmLed.Cli;

/// <summary>A picture in colour, as large as the terminal has room for.</summary>
internal sealed class ScreenDrawing(Picture picture) : Renderable
{
    private const int LinesOfTextBelow = 3;

    protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth)
    {
        List<List<Ink>> large = TextDrawing.Large(picture).Lines();
        bool fits = large[0].Count <= maxWidth && large.Count + LinesOfTextBelow <= options.ConsoleSize.Height;
        var lit = Style.Parse(picture.LitColour);
        return (fits ? large : TextDrawing.Small(picture).Lines(maxWidth)).SelectMany(line => line
            .Select(ink => new Segment($"{ink.Character}", ink.IsLit switch { true => lit, false => new Style(Color.Grey19), null => Style.Plain }))
            .Append(Segment.LineBreak));
    }
}
