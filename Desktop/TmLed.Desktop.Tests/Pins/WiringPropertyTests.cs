using CsCheck;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>Random valid panels, texts and numbers against an oracle that knows only where the LEDs are and what the manual promises.</summary>
[TestClass]
[TestCategory("Slow")]
public class WiringPropertyTests
{
    // Segments by letter, on seven and on fourteen. The last five are defined by the test, and reach all fourteen segments.
    private static readonly Dictionary<char, (string Seven, string Fourteen)> Font = new()
    {
        [' '] = ("", ""),
        ['1'] = ("bc", "bcj"),
        ['2'] = ("abdeg", "abdegG"),
        ['4'] = ("bcfg", "bcfgG"),
        ['7'] = ("abc", "ajl"),
        ['8'] = ("abcdefg", "abcdefgG"),
        ['-'] = ("g", "gG"),
        ['\u00E9'] = ("adg", "adgG"),
        ['p'] = ("ag", "agh"),
        ['q'] = ("bg", "bGi"),
        ['r'] = ("c", "cjk"),
        ['s'] = ("de", "del"),
        ['t'] = ("f", "fm"),
    };

    [TestMethod]
    [DataRow(false, 6000, 2000)]
    [DataRow(true, 6000, 2000)]
    [DataRow(true, 10, 200)]
    public void TheModelLightsExactlyTheIntendedLeds(bool mixed, int pinNanoseconds, int count)
    {
        Gen<string> texts = Gen.String[Gen.Char[" 12478-\u00E9pqrst.,.,:::"], 0, 12];
        Gen<string> numbers = Gen.Select(Gen.OneOf("", "", "-"), Gen.String[Gen.Char["1112478"], 1, 5], (sign, figures) => sign + figures);
        HashSet<string> kinds = [];
        Gen.Select(mixed ? RandomPanel.Mixed : RandomPanel.Uniform, Gen.Bool, Gen.Select(texts, Gen.Enum<Alignment>()).Array[4], numbers).Check(seed: 0, count, sample =>
        {
            (RandomPanel upright, bool flipped, (string Text, Alignment Alignment)[] shows, string number) = sample;
            (RandomPanel panel, RandomPanel turned) = flipped ? (upright.Flipped(), upright) : (upright, upright.Flipped());
            kinds.UnionWith([$"{panel.Chip}", $"{panel.Digits[0].Segments.Count} segments"]);
            using var lab = new Lab(panel.Chip, pinNanoseconds);
            using LedDisplay display = lab.Display(panel.Wiring);
            foreach (char character in "pqrst")
            {
                string segments = panel.Digits.Any(digit => digit.Segments.Count == 14) ? Font[character].Fourteen : Font[character].Seven;
                display.DefineGlyph(character, segments.Sum(segment => 1 << RandomPanel.Order.IndexOf(segment, StringComparison.Ordinal)));
            }

            display.SetIndicators(0b101 & ((1 << panel.Indicators.Length) - 1));
            bool AssertShown(RandomPanel view, string text, Alignment alignment)
            {
                (List<Led> lit, bool fits) = Intended(view, text, alignment);
                lab.AssertLit(lit.Concat(panel.Indicators.Where((_, indicator) => indicator != 1)));
                return fits;
            }

            bool isReadable = Intended(panel, number, Alignment.Right).Fits;
            Assert.AreEqual(isReadable, display.ShowNumber(int.Parse(number, provider: null)), number);
            AssertShown(panel, isReadable ? number : new string('-', panel.Digits.Length), Alignment.Right);
            foreach ((string text, Alignment alignment) in shows)
            {
                Assert.AreEqual(display.Show(text, alignment), AssertShown(panel, text, alignment), text);
            }

            display.IsFlipped = !flipped;
            AssertShown(turned, shows[^1].Text, shows[^1].Alignment);
            lab.AssertNoViolation();
        });
        Assert.HasCount(ChipTests.Chips.Count() + 2, kinds);
    }

    internal static (List<Led> Lit, bool Fits) Intended(RandomPanel panel, string text, Alignment alignment)
    {
        List<string> cells = [];
        foreach (char given in text)
        {
            char c = given == ',' || (given == ':' && panel.Digits.All(digit => digit.Colon.Length == 0)) ? '.' : given;
            if (c is '.' or ':' && cells.Count > 0 && !cells[^1].Contains(c, StringComparison.Ordinal))
            {
                cells[^1] += c;
            }
            else
            {
                cells.Add($"{c}");
            }
        }

        int room = panel.Digits.Length;
        List<Led?> lit = [];
        foreach ((string cell, Digit digit) in cells.Zip(panel.Digits.Skip(alignment == Alignment.Right ? room - cells.Count : 0)))
        {
            lit.AddRange(cell.SelectMany(part => part switch
            {
                ':' when digit.Colon.Length > 0 => digit.Colon.Cast<Led?>(),
                '.' or ':' => [digit.Dot],
                _ => (digit.Segments.Count == 7 ? Font[part].Seven : Font[part].Fourteen).Select(segment => digit.Segments[segment]).Distinct(),
            }));
        }

        return ([.. lit.OfType<Led>()], cells.Count <= room && !lit.Contains(null) && lit.Distinct().Count() == lit.Count);
    }
}
