using System.Xml.Linq;
using static TmLed.Preview.Svg;

namespace TmLed.Preview;

/// <summary>Draws a picture's digits, with their dots and colons, in their window.</summary>
internal static class DigitDrawing
{
    private const int Padding = 18;
    private const int Pitch = 74;
    private const int ColonWidth = 16;
    private const int Height = 96 + (2 * Padding);
    private const int LabelHeight = 32;

    // Slanting moves a digit's foot to the left, so its head starts this far to the right.
    private const int Lean = 9;

    private const string Across = "l5 -5h30l5 5l-5 5h-30z";
    private const string Down = "l5 5v30l-5 5l-5 -5v-30z";
    private const string HalfAcross = "l4 -4h11l4 4l-4 4h-11z";
    private const string Spoke = "h6v29l-3 4l-3 -4z";
    private const string SpokeUp = "h6v-29l-3 -4l-3 4z";

    // For each segment from a on: where its outline starts, and the outline.
    private static readonly (int X, int Y, string Outline)[] Seven =
        [(8, 4, Across), (50, 6, Down), (50, 50, Down), (8, 92, Across), (6, 50, Down), (6, 6, Down), (8, 48, Across)];

    private static readonly (int X, int Y, string Outline)[] Fourteen =
    [
        .. Seven[..6], (8, 48, HalfAcross), (29, 48, HalfAcross),
        (12, 11, "h3l9 21v10h-3l-9 -21z"), (25, 11, Spoke), (44, 11, "h-3l-9 21v10h3l9 -21z"),
        (12, 85, "h3l9 -21v-10h-3l-9 21z"), (25, 85, SpokeUp), (44, 85, "h-3l-9 -21v-10h3l9 21z"),
    ];

    public static Part Draw(Picture picture)
    {
        List<XElement> digits = [];
        int left = Padding;
        foreach (Digit digit in picture.Digits)
        {
            digits.Add(Element("g", ("transform", $"translate({left + Lean} {Padding}) skewX(-6)")).With(Leds(picture, digit)));
            left += digit.Colon == null ? Pitch : Pitch + ColonWidth;
        }

        int width = left + Padding - Lean;
        XElement leds = Glowing(digits);
        leds.SetAttributeValue("transform", picture.IsUpsideDown ? $"rotate(180 {width / 2} {Height / 2})" : null);
        IEnumerable<XElement> labels = picture.Labels.Select((label, index) => Label(Padding + (index * Pitch) + 30, Height + LabelHeight - 6, 24, label));
        return new(width, picture.Labels.Count == 0 ? Height : Height + LabelHeight, Element("g").With(Window(0, 0, width, Height), leds, labels));
    }

    private static IEnumerable<XElement> Leds(Picture picture, Digit digit)
    {
        foreach ((int segment, (int x, int y, string outline)) in (digit.IsFourteen ? Fourteen : Seven).Index().Where(shape => digit.Has(shape.Index)))
        {
            yield return Element("path", ("d", $"M{x} {y}{outline}"), ("fill", Fill(picture, digit.Lights(segment))));
        }

        if (digit.Dot is { } dot)
        {
            yield return Disc(65, 92, 5, Fill(picture, dot));
        }

        if (digit.Colon is { } colon)
        {
            yield return Disc(73, 30, 5, Fill(picture, colon));
            yield return Disc(73, 66, 5, Fill(picture, digit.SecondColon ?? colon));
        }
    }
}
