using CsCheck;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>Random valid panels and texts against an oracle that knows only where the LEDs are and what the manual promises.</summary>
[TestClass]
public class WiringPropertyTests
{
    // Segments by letter. The letters' glyphs are defined by the test, so they reach all fourteen segments.
    private const string Order = "abcdefgGhijklm";
    private const string HalfTurn7 = "defabcg";
    private const string HalfTurn14 = "defabcGgmlkjih";

    private static readonly Dictionary<char, string> Seven = new()
    {
        [' '] = "",
        ['1'] = "bc",
        ['2'] = "abdeg",
        ['4'] = "bcfg",
        ['7'] = "abc",
        ['8'] = "abcdefg",
        ['-'] = "g",
        ['\u00E9'] = "adg",
    };

    private static readonly Dictionary<char, string> Fourteen = new()
    {
        [' '] = "",
        ['1'] = "agh",
        ['2'] = "bGi",
        ['4'] = "cjk",
        ['7'] = "del",
        ['8'] = Order,
        ['-'] = "fm",
        ['\u00E9'] = "ahl",
    };

    private static Gen<Glass> Panels =>
        from chip in Gen.OneOf(ChipTests.Chips.ToArray())
        from mode in Gen.OneOf(Datasheet.Of(chip.ToString()).Modes.ToArray())
        from anode in Gen.Bool
        from segments in Gen.OneOf(7, 8, 14)
        from grids in Gen.Shuffle(Enumerable.Range(1, mode.Grids).ToArray())
        from segs in Gen.Shuffle(mode.Segs.ToArray())
        where segments <= (anode ? grids : segs).Length
        from digits in Gen.Int[1, (anode ? segs : grids).Length]
        let commons = (anode ? segs : grids)[..digits]
        let lines = (anode ? grids : segs)[..segments]
        let used = commons.Select(common => lines.Select(line => anode ? new Led(line, common) : new Led(common, line)).ToArray()).ToArray()
        from spare in Gen.Shuffle(grids.SelectMany(grid => segs.Select(seg => new Led(grid, seg))).Except(used.SelectMany(leds => leds)).ToArray())
        from extras in Gen.Int[0, 3].Array[digits]
        from reversed in Gen.Bool
        from flipped in Gen.Bool
        select new Glass(chip, anode ? Wiring.CommonAnode(chip, commons, lines) : Wiring.CommonCathode(chip, commons, lines), used, new(spare), extras, reversed, flipped);

    [TestMethod]
    public void TheModelLightsExactlyTheIntendedLeds()
    {
        Gen<string> texts = Gen.String[Gen.Char[" 12478-\u00E912478.,::"], 0, 12];
        HashSet<string> kinds = [];
        Gen.Select(Panels, Gen.Select(texts, Gen.Enum<Alignment>()).Array[4]).Check(seed: 0, count: 2000, sample =>
        {
            (Glass glass, (string, Alignment)[] shows) = sample;
            kinds.Add($"{glass.Chip}");
            kinds.Add($"{glass.Digits[0].Segments.Count} segments");
            using var lab = new Lab(glass.Chip);
            using LedDisplay display = lab.Display(glass.Wiring);
            Dictionary<char, string> font = glass.Digits[0].Segments.Count == 7 ? Seven : Fourteen;
            foreach ((char character, string segments) in font == Fourteen ? font : [])
            {
                display.DefineGlyph(character, segments.Sum(segment => 1 << Order.IndexOf(segment, StringComparison.Ordinal)));
            }

            for (int indicator = 0; indicator < glass.Indicators.Count; indicator++)
            {
                display.SetIndicator(indicator, indicator % 2 == 0);
            }

            foreach ((string text, Alignment alignment) in shows)
            {
                (List<Led> lit, bool fits) = Intended(glass, font, text, alignment);
                Assert.AreEqual(fits, display.Show(text, alignment), text);
                lab.AssertLit(lit.Concat(glass.Indicators.Where((_, indicator) => indicator % 2 == 0)));
            }

            lab.AssertNoViolation();
        });
        Assert.HasCount(ChipTests.Chips.Count() + 2, kinds);
    }

    private static (List<Led> Lit, bool Fits) Intended(Glass glass, Dictionary<char, string> font, string text, Alignment alignment)
    {
        List<string> cells = [];
        foreach (char given in text)
        {
            char c = given == ',' || (given == ':' && glass.Digits.All(digit => digit.Colon == null)) ? '.' : given;
            if (c is not ('.' or ':'))
            {
                cells.Add(font[c]);
            }
            else if (cells.Count > 0 && !cells[^1].Contains(c, StringComparison.Ordinal))
            {
                cells[^1] += c;
            }
            else
            {
                cells.Add($"{c}");
            }
        }

        int room = glass.Digits.Length;
        List<Led?> lit = [];
        foreach ((string cell, Digit digit) in cells.Zip(glass.Digits.Skip(alignment == Alignment.Right ? room - cells.Count : 0)))
        {
            lit.AddRange(cell.Select(part => part switch { '.' => digit.Dot, ':' => digit.Colon ?? digit.Dot, _ => digit.Segments[part] }));
        }

        return ([.. lit.OfType<Led>()], cells.Count <= room && !lit.Contains(null) && lit.Distinct().Count() == lit.Count);
    }

    private sealed record Digit(Dictionary<char, Led> Segments, Led? Dot, Led? Colon);

    // A panel as its viewer sees it. extras has, for each digit, bit 0 for a separate dot and bit 1 for a colon.
    private sealed class Glass
    {
        public Glass(Chip chip, Wiring wiring, Led[][] leds, Queue<Led> spare, int[] extras, bool reversed, bool flipped)
        {
            Led? Add(bool wanted, Func<Led, Wiring> with)
            {
                if (!wanted || !spare.TryDequeue(out Led led))
                {
                    return null;
                }

                wiring = with(led);
                return led;
            }

            Digits = [.. leds.Select((own, i) => new Digit(
                own.Take(own.Length == 14 ? 14 : 7).Zip(Order).ToDictionary(pair => pair.Second, pair => pair.First),
                own.Length == 8 ? own[7] : Add(extras[i] % 2 == 1, led => wiring.WithDot(i, led.Grid, led.Seg)),
                Add(extras[i] > 1 && i < leds.Length - 1, led => wiring.WithColon(i, led.Grid, led.Seg))))];
            Indicators = [.. Enumerable.Range(0, 3).Select(_ => Add(true, led => wiring.WithIndicator(led.Grid, led.Seg))).OfType<Led>()];
            if (reversed)
            {
                wiring = wiring.Reversed();
                Digits = Mirror((digit, right) => digit with { Colon = right?.Colon });
            }

            if (flipped)
            {
                wiring = wiring.Flipped();
                string turn = leds[0].Length == 14 ? HalfTurn14 : HalfTurn7;
                Digits = Mirror((digit, right) => new(turn.Zip(Order).ToDictionary(pair => pair.Second, pair => digit.Segments[pair.First]), right?.Dot, right?.Colon));
            }

            (Chip, Wiring) = (chip, wiring);
        }

        public Chip Chip { get; }

        public Wiring Wiring { get; }

        public Digit[] Digits { get; }

        public List<Led> Indicators { get; }

        private Digit[] Mirror(Func<Digit, Digit, Digit> withNewRightNeighbour) =>
            [.. Digits.Select((digit, i) => withNewRightNeighbour(digit, Digits.ElementAtOrDefault(i - 1))).Reverse()];
    }
}
