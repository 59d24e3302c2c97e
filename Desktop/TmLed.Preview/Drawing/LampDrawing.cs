using System.Xml.Linq;
using static TmLed.Preview.Svg;

namespace TmLed.Preview;

/// <summary>Draws the LEDs that are no part of a digit: indicators, a battery gauge and a matrix.</summary>
internal static class LampDrawing
{
    /// <summary>The indicators with their numbers. A row is spread over the digits' width if that gives it enough room.</summary>
    public static IEnumerable<Part> Rows(Picture picture, int width) => (picture.LampStyle, picture.LampRows) switch
    {
        (LampStyle.Battery, [bool[] bars]) => [Battery(picture, bars)],
        (LampStyle.TwoColours, [bool[] reds, bool[] greens]) =>
            [Row([.. reds.Select((red, lamp) => (Mixture(picture, red, greens[lamp]), $"{lamp}/{lamp + reds.Length}"))], width, reds.Length)],
        (_, bool[][] rows) => rows.Select((row, index) =>
            Row([.. row.Select((isLit, lamp) => (Fill(picture, isLit), $"{(index * rows[0].Length) + lamp}"))], width, rows[0].Length)),
    };

    /// <summary>A row of dots for each GRID pin and a column for each SEG pin, with the pins' numbers along the edges.</summary>
    public static Part Matrix(Picture picture, LedMatrix matrix)
    {
        const int Pitch = 34;
        const int Edge = 44;
        const int Padding = 6;
        static int Centre(int index) => Edge + Padding + (index * Pitch) + (Pitch / 2);
        (int width, int height) = ((matrix.Segs.Count * Pitch) + (2 * Padding), (matrix.Rows.Length * Pitch) + (2 * Padding));
        return new(width + (2 * Edge), height + Edge, Element("g").With(
            Window(Edge, Edge, width, height),
            Glowing(matrix.Rows.SelectMany((row, grid) => row.Select((isLit, column) => Disc(Centre(column), Centre(grid), 13, Fill(picture, isLit))))),
            Label(Edge + (width / 2), 14, 12, "SEG"),
            matrix.Segs.Select((seg, column) => Label(Centre(column), Edge - 8, 12, $"{seg}")),
            Label(Edge - 22, Edge + 2, 12, "GRID"),
            matrix.Rows.Select((_, grid) => Label(Edge - 16, Centre(grid) + 4, 12, $"{grid + 1}"))));
    }

    private static Part Row((string Fill, string Name)[] lamps, int width, int columns)
    {
        const int Radius = 10;
        const int Rim = Radius + 3;
        int pitch = Math.Max(44, width / columns);
        int Centre(int lamp) => (lamp * pitch) + (pitch / 2);
        return new(pitch * columns, (2 * Rim) + 16, Element("g").With(
            lamps.Select((_, lamp) => Box(Centre(lamp) - Rim, 0, 2 * Rim, 2 * Rim, Rim, "#4a3c3c")),
            Glowing(lamps.Select((lamp, index) => Disc(Centre(index), Rim, Radius, lamp.Fill))),
            lamps.Select((lamp, index) => Label(Centre(index), (2 * Rim) + 15, 13, lamp.Name))));
    }

    private static Part Battery(Picture picture, bool[] bars)
    {
        const int Pitch = 38;
        const int Height = 132;
        const string Outline = "#8b8484";
        int width = (bars.Length * Pitch) + 16;
        return new(width + 54, Height, Element("g").With(
            Window(0, 0, width + 54, Height),
            Box(20, 20, width, Height - 40, 8, "none").With(new XAttribute("stroke", Outline), new XAttribute("stroke-width", 4)),
            Box(width + 24, 50, 10, Height - 100, 3, Outline),
            Glowing(bars.Select((isLit, bar) => Element("path", ("d", $"M{32 + (bar * Pitch)} 32h30v68h-30z"), ("fill", Fill(picture, isLit)))))));
    }

    // Red and green together look amber.
    private static string Mixture(Picture picture, bool isRed, bool isGreen) =>
        isGreen ? $"#{(isRed ? 150 + (15 * picture.Brightness) : 32):x2}{120 + (12 * picture.Brightness):x2}18" : Fill(picture, isRed);
}
