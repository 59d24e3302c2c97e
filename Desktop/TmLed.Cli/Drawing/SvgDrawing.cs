using System.Xml.Linq;

namespace TmLed.Cli;

/// <summary>Draws pictures, one below the other, as SVG.</summary>
internal static class SvgDrawing
{
    private const int Margin = 20;
    private const int Pitch = 72;
    private const int ColonWidth = 16;
    private const int DigitHeight = 116;
    private const int LampHeight = 24;
    private const int LabelHeight = 44;

    private const string Across = "l5 -5h30l5 5l-5 5h-30z";
    private const string Down = "l5 5v30l-5 5l-5 -5v-30z";
    private const string HalfAcross = "l4 -4h11l4 4l-4 4h-11z";
    private const string Spoke = "h6v29l-3 4l-3 -4z";
    private const string SpokeUp = "h6v-29l-3 -4l-3 4z";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    // For each segment from a on: where its outline starts, and the outline.
    private static readonly (int X, int Y, string Outline)[] Seven =
        [(8, 4, Across), (50, 6, Down), (50, 50, Down), (8, 92, Across), (6, 50, Down), (6, 6, Down), (8, 48, Across)];

    private static readonly (int X, int Y, string Outline)[] Fourteen =
    [
        .. Seven[..6], (8, 48, HalfAcross), (29, 48, HalfAcross),
        (12, 11, "h3l9 21v10h-3l-9 -21z"), (25, 11, Spoke), (44, 11, "h-3l-9 21v10h3l9 -21z"),
        (12, 85, "h3l9 -21v-10h-3l-9 21z"), (25, 85, SpokeUp), (44, 85, "h-3l-9 -21v-10h3l9 21z"),
    ];

    public static string Draw(IReadOnlyList<Picture> pictures, string title)
    {
        Picture first = pictures[0];
        int rowHeight = (first.Digits.Count == 0 ? 0 : DigitHeight) + (LampHeight * first.LampRows.Length) + (first.Labels.Count == 0 ? 0 : LabelHeight);
        int width = (2 * Margin) + (first.Digits.Count == 0 ? Pitch * first.LampRows[0].Length : first.Digits.Sum(WidthOf));
        int height = Margin + (rowHeight * pictures.Count);
        XElement root = Element("svg", ("width", width), ("height", height), ("viewBox", $"0 0 {width} {height}"), ("role", "img"));
        root.Add(
            new XElement(Svg + "title", Terminal.Printable(title)),
            Element("rect", ("width", width), ("height", height), ("rx", 10), ("fill", "#141010")),
            pictures.SelectMany((picture, row) => Shapes(picture, Margin + (row * rowHeight))));
        return root + "\n";
    }

    private static int WidthOf(Digit digit) => digit.Colon == null ? Pitch : Pitch + ColonWidth;

    private static IEnumerable<XElement> Shapes(Picture picture, int top)
    {
        (string, object) Fill(bool lit) => ("fill", lit ? picture.LitColour : "#281c1c");
        XElement Disc(int x, int y, int radius, bool lit) => Element("circle", ("cx", x), ("cy", y), ("r", radius), Fill(lit));
        foreach (bool[] row in picture.LampRows)
        {
            for (int lamp = 0; lamp < row.Length; lamp++)
            {
                yield return Disc(Margin + (lamp * Pitch) + 28, top + 6, 6, row[lamp]);
            }

            top += LampHeight;
        }

        int left = Margin;
        foreach ((int index, Digit digit) in picture.Digits.Index())
        {
            foreach ((int segment, (int x, int y, string outline)) in (picture.IsFourteen ? Fourteen : Seven).Index())
            {
                yield return Element("path", ("d", $"M{left + x} {top + y}{outline}"), Fill(digit.Lights(segment)));
            }

            if (digit.Dot is { } dot)
            {
                yield return Disc(left + 63, top + 92, 5, dot);
            }

            if (digit.Colon is { } colon)
            {
                yield return Disc(left + 72, top + 30, 5, colon);
                yield return Disc(left + 72, top + 66, 5, colon);
            }

            if (picture.Labels.Count > 0)
            {
                yield return Label(left + 28, top + 124, picture.Labels[index]);
            }

            left += WidthOf(digit);
        }
    }

    private static XElement Label(int x, int y, string text)
    {
        XElement label = Element("text", ("x", x), ("y", y), ("fill", "#e8e0e0"), ("font-family", "monospace"), ("font-size", 24), ("text-anchor", "middle"));
        label.Add(text);
        return label;
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
