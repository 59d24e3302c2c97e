using System.Globalization;
using CsCheck;
using TmLed.Tests;

namespace TmLed.Desktop.Tests.Pins;

[TestClass]
[TestCategory("Slow")]
public class RoundingPropertyTests
{
    // Runs of 9, 4 and 5 put the values at a half, or as near to one as 15 figures can be.
    [TestMethod]
    [DataRow("0123456789")]
    [DataRow("99999994")]
    [DataRow("999945")]
    [DataRow("00005")]
    public void RoundingAgreesWithDecimal(string alphabet)
    {
        // Eighteen digits of seven segments, which is as many as any chip can drive.
        Led[] leds = [.. from grid in Enumerable.Range(1, 8) from seg in Enumerable.Range(1, 16) select new Led(grid, seg)];
        Wiring longest = leds.Chunk(7).SkipLast(1).Aggregate(Wiring.Matrix(Chip.TM1629A), (wiring, digit) => wiring.WithDigit([.. digit.Select(led => led.Grid)], [.. digit.Select(led => led.Seg)]));
        using var whole = new Rig(longest);
        using var dotted = new Rig(Boards.Lm1640);
        whole.Bus.Recording = dotted.Bus.Recording = false;
        Gen.Select(Gen.String[Gen.Char[alphabet], 13, 15], Gen.Int[1, 15], Gen.Int[-18, 4], Gen.Int[0, 15], Gen.Bool).Array[500].Check(seed: alphabet.Length, count: 40, values =>
        {
            foreach ((string figures, int cut, int exponent, int decimals, bool negative) in values)
            {
                string written = $"{(negative ? "-" : "")}{(cut > 8 ? figures : figures[..cut])}e{exponent}";
                Agrees(dotted.Display, written, decimals);
                Agrees(whole.Display, written, 0);
            }
        });
    }

    private static void Agrees(LedDisplay display, string written, int decimals)
    {
        decimal rounded = Math.Round(decimal.Parse(written, NumberStyles.Float, null), decimals, MidpointRounding.AwayFromZero);
        string expected = rounded.ToString($"F{decimals}", null);
        bool fits = display.ShowNumber(double.Parse(written, provider: null), decimals);
        string shown = string.Concat(Enumerable.Range(0, display.Wiring.DigitCount).Select(display.GetSegments).Select(Read)).TrimStart();
        Assert.AreEqual(expected.Count(character => character != '.') <= display.Wiring.DigitCount ? expected : null, fits ? shown : null, $"{written} with {decimals} decimals");
    }

    private static string Read(int segments) => segments switch
    {
        0 => " ",
        0x40 => "-",
        _ => Array.IndexOf(Lab.Figures, (byte)(segments & 0x7F)) + (segments > 0x7F ? "." : ""),
    };
}
