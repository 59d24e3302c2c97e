using System.Xml.Linq;
using static TmLed.Preview.Svg;

namespace TmLed.Preview;

/// <summary>Draws pictures as SVG, for the page and for the files that tmled writes.</summary>
internal static class SvgDrawing
{
    private const int Margin = 12;

    /// <summary>A picture without a background, since the page has the circuit board behind it.</summary>
    public static string ForPage(Picture picture) => Stack([picture]).ToString(SaveOptions.DisableFormatting);

    /// <summary>A file with the pictures one below the other.</summary>
    public static string ForFile(IReadOnlyList<Picture> pictures, string title)
    {
        XElement root = Stack(pictures).With(new XAttribute("role", "img"));
        root.AddFirst(
            Element("title").With(Printable.Line(title)),
            Element("rect", ("width", "100%"), ("height", "100%"), ("rx", 10), ("fill", WindowColour)));
        return root + "\n";
    }

    private static XElement Stack(IReadOnlyList<Picture> pictures)
    {
        Part[] parts = [.. pictures.SelectMany(PartsOf)];
        int width = parts.Max(part => part.Width) + (2 * Margin);
        int height = parts.Sum(part => part.Height + Margin) + Margin;
        XElement root = Element("svg", ("width", width), ("height", height), ("viewBox", $"0 0 {width} {height}")).With(GlowFilter());
        int top = Margin;
        foreach (Part part in parts)
        {
            root.Add(Element("g", ("transform", $"translate({(width - part.Width) / 2} {top})")).With(part.Shapes.Nodes()));
            top += part.Height + Margin;
        }

        return root;
    }

    private static IEnumerable<Part> PartsOf(Picture picture)
    {
        Part? digits = picture.Digits.Count > 0 ? DigitDrawing.Draw(picture) : null;
        Part? matrix = picture.Matrix is { } leds ? LampDrawing.Matrix(picture, leds) : null;
        return LampDrawing.Rows(picture, digits?.Width ?? 0).Append(digits).Append(matrix).OfType<Part>();
    }
}
