using System.Xml.Linq;

namespace TmLed.Preview;

/// <summary>A piece of a drawing, with its top left corner at 0, 0.</summary>
internal sealed record Part(int Width, int Height, XElement Shapes);

/// <summary>The elements and colours that all parts of a drawing are made of.</summary>
internal static class Svg
{
    public const string Dark = "#281c1c";
    public const string WindowColour = "#141010";

    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Namespace + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    /// <summary>Adds content to the element, and returns the element.</summary>
    public static XElement With(this XElement element, params object[] content)
    {
        element.Add(content);
        return element;
    }

    public static string Fill(Picture picture, bool isLit) => isLit ? picture.LitColour : Dark;

    public static XElement Disc(int x, int y, int radius, string fill) => Element("circle", ("cx", x), ("cy", y), ("r", radius), ("fill", fill));

    public static XElement Box(int x, int y, int width, int height, int radius, string fill) =>
        Element("rect", ("x", x), ("y", y), ("width", width), ("height", height), ("rx", radius), ("fill", fill));

    /// <summary>The dark face that LEDs are set in.</summary>
    public static XElement Window(int x, int y, int width, int height) => Box(x, y, width, height, 6, WindowColour).With(new XAttribute("stroke", "#383232"));

    /// <summary>Text that is centred on <paramref name="x"/>.</summary>
    public static XElement Label(int x, int y, int size, string text) =>
        Element("text", ("x", x), ("y", y), ("fill", "#e8e0e0"), ("font-family", "monospace"), ("font-size", size), ("text-anchor", "middle")).With(text);

    /// <summary>A group in which each lit LED has a halo.</summary>
    public static XElement Glowing(IEnumerable<XElement> leds) => Element("g", ("filter", "url(#glow)")).With(leds);

    /// <summary>The filter that <see cref="Glowing"/> uses. The more red and green a shape has, the stronger is its halo, so a dark LED has none.</summary>
    public static XElement GlowFilter() =>
        Element("filter", ("id", "glow"), ("x", "-50%"), ("y", "-100%"), ("width", "200%"), ("height", "300%"), ("color-interpolation-filters", "sRGB")).With(
            Element("feColorMatrix", ("values", "1 0 0 0 0  0 1 0 0 0  0 0 1 0 0  1.2 1.2 0 0 -0.55")),
            Element("feGaussianBlur", ("stdDeviation", 5)),
            Element("feBlend", ("in2", "SourceGraphic"), ("mode", "screen")));
}
