using System.Xml.Linq;

namespace TmLed.Cli;

/// <summary>Draws pictures, one below the other, as SVG.</summary>
internal static class SvgDrawing
{
    private const int Margin = 20;
    private const int Pitch = 72;
    private const int DigitHeight = 116;
    private const int LampHeight = 24;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    // Where the bars a to g start, and whether they run across or down.
    private static readonly (int X, int Y, bool Across)[] Bars =
        [(6, 4, true), (50, 4, false), (50, 48, false), (6, 92, true), (6, 48, false), (6, 4, false), (6, 48, true)];

    public static string Draw(IReadOnlyList<Picture> pictures, string title)
    {
        int rowHeight = DigitHeight + (LampHeight * pictures[0].LampRows.Length);
        int width = (2 * Margin) + (Pitch * pictures[0].Cells.Length);
        int height = Margin + (rowHeight * pictures.Count);
        XElement root = Element("svg", ("width", width), ("height", height), ("viewBox", $"0 0 {width} {height}"), ("role", "img"));
        root.Add(
            new XElement(Svg + "title", Terminal.Printable(title)),
            Element("rect", ("width", width), ("height", height), ("rx", 10), ("fill", "#141010")),
            pictures.SelectMany((picture, row) => Shapes(picture, Margin + (row * rowHeight))));
        return root + "\n";
    }

    private static IEnumerable<XElement> Shapes(Picture picture, int top)
    {
        (string, object) Fill(byte mask, int bit) => ("fill", (mask >> bit & 1) != 0 ? picture.LitColour : "#281c1c");
        foreach (byte row in picture.LampRows)
        {
            for (int lamp = 0; lamp < 8; lamp++)
            {
                yield return Element("circle", ("cx", Margin + (lamp * Pitch) + 28), ("cy", top + 6), ("r", 6), Fill(row, lamp));
            }

            top += LampHeight;
        }

        foreach ((int digit, byte cell) in picture.Cells.Index())
        {
            int left = Margin + (digit * Pitch);
            foreach ((int bit, (int x, int y, bool across)) in Bars.Index())
            {
                string path = across ? $"M{left + x + 2} {top + y}l5 -5h30l5 5l-5 5h-30z" : $"M{left + x} {top + y + 2}l5 5v30l-5 5l-5 -5v-30z";
                yield return Element("path", ("d", path), Fill(cell, bit));
            }

            if (picture.HasDots)
            {
                yield return Element("circle", ("cx", left + 63), ("cy", top + 92), ("r", 5), Fill(cell, 7));
            }
        }
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
