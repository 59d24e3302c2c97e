using Spectre.Console;

namespace TmLed.Cli;

/// <summary>Draws a picture in characters.</summary>
internal static class TextDrawing
{
    // Where segments a to h (the dot) go in one digit.
    private static readonly string[] Small = [" a  ", "fgb ", "edch"];
    private static readonly string[] Large = ["  aaaaaa    ", "ff      bb  ", "ff      bb  ", "  gggggg    ", "ee      cc  ", "ee      cc  ", "  dddddd  h "];

    public static IEnumerable<string> Plain(Picture picture) =>
        Lines(picture, Small, (segment, lit) => lit ? "_||_||_."[segment].ToString() : " ", lit => lit ? " *  " : " o  ").Select(line => line.TrimEnd());

    // Unlit segments are a different character as well, for terminals without colour.
    public static Markup Coloured(Picture picture)
    {
        string Paint(bool lit, string on, string off) => lit ? $"[{picture.LitColour}]{on}[/]" : $"[grey19]{off}[/]";
        IEnumerable<string> lines = picture.Cells.Length <= 6
            ? Lines(picture, Large, (segment, lit) => segment == 7 && !picture.HasDots ? " " : Paint(lit, "█", "·"), lit => $"    {Paint(lit, "●", "·")}       ")
            : Lines(picture, Small, (segment, lit) => Paint(lit, "_||_||_."[segment].ToString(), " "), lit => $" {Paint(lit, "●", "·")}  ");
        return new Markup(string.Concat(lines.Select(line => line + "\n")));
    }

    private static IEnumerable<string> Lines(Picture picture, string[] shape, Func<int, bool, string> segment, Func<bool, string> lamp)
    {
        IEnumerable<string> lamps = picture.LampRows.Select(row => string.Concat(Enumerable.Range(0, 8).Select(bit => lamp((row >> bit & 1) != 0))));
        IEnumerable<string> digits = shape.Select(row => string.Concat(
            from cell in picture.Cells
            from place in row
            select place == ' ' ? " " : segment(place - 'a', (cell >> (place - 'a') & 1) != 0)));
        return lamps.Concat(digits);
    }
}
