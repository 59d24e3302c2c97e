using TmLed.Cli;
using TmLed.Desktop.Tests.Pins;

namespace TmLed.Desktop.Tests.Decode;

/// <summary>RAM for figures on a three-wire chip, with a GRID for each digit and a to g on SEG1 to SEG7.</summary>
internal static class Digits
{
    public const string UsualPins = "new[] { 1, 2, 3, 4 }, new[] { 1, 2, 3, 4, 5, 6, 7 })";

    public static byte[] Ram(string figures) => [.. figures.SelectMany(figure => new byte[] { figure == ' ' ? (byte)0 : Lab.Figures[figure - '0'], 0 })];

    public static string Hex(string figures) => Picture.Hex(Ram(figures));

    /// <summary>The figures of each numbered picture in decode's output, with ? for any other shape, joined by "|".</summary>
    public static string Pictures(string output) => string.Join('|',
        from line in output.Split('\n')
        where line.Contains(" s  #", StringComparison.Ordinal)
        let grids = line.Split(" ram ")[1].Split(' ').Chunk(2).Select(word => Convert.ToUInt16(word[1] + word[0], 16))
        select string.Concat(grids.Select(grid => grid == 0 ? ' ' : "?0123456789"[Array.FindIndex(Lab.Figures, figure => figure == grid) + 1])).TrimEnd());
}
