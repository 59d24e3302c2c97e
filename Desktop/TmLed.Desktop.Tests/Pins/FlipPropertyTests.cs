using CsCheck;

namespace TmLed.Desktop.Tests.Pins;

[TestClass]
[TestCategory("Slow")]
public class FlipPropertyTests
{
    // Mostly ones, which a half digit can show.
    private static readonly int[] Numbers = [1, 11, 17, 111, -1, 128, 1171];
    private static readonly Gen<RandomPanel> Panels = Gen.OneOf(RandomPanel.Mixed, RandomPanel.Mixed, RandomPanel.Uniform);

    [TestMethod]
    public void FlippingTwiceGivesBackThePicture() => Gen.Select(Panels, Gen.Select(Gen.Int[0, 15], Gen.Int[0, 99_999]).Array[25]).Check(seed: 1, count: 300, sample =>
    {
        (RandomPanel panel, (int Kind, int Value)[] calls) = sample;
        using var lab = new Lab(panel.Chip, 1_000_000);
        using LedDisplay display = lab.Display(panel.Wiring);
        using var service = new DisplayService(display);
        foreach ((int step, (int kind, int value)) in calls.Index())
        {
            Call(display, kind, value);
            service.Poll(200 * step);
            Led[] before = [.. lab.Model.LitLeds];
            display.IsFlipped = !display.IsFlipped;
            display.IsFlipped = !display.IsFlipped;
            lab.AssertLit(before);
        }
    });

    // Numbers side by side, over one that filled the panel. Each is judged alone, by where the viewer sees its LEDs.
    [TestMethod]
    public void AFlippedNumberIsRightOrDashesAndNoNeighbourSuffers()
    {
        Gen<string> figures = Gen.String[Gen.Char["1112478"], 1, 3];
        int sparedNeighbours = 0;
        Gen.Select(Panels, Gen.Select(figures, Gen.Int[0, 3], Gen.Bool).Array[30]).Check(seed: 2, count: 1000, sample =>
        {
            (RandomPanel panel, (string Figures, int Decimals, bool BySetDot)[] numbers) = sample;
            RandomPanel turned = panel.Flipped();
            using var lab = new Lab(panel.Chip, 1_000_000);
            using LedDisplay display = lab.Display(panel.Wiring);
            display.ShowNumber(11);
            List<Led> expected = [];
            HashSet<bool> outcomes = [];
            int start = 0;
            foreach ((string whole, int wanted, bool bySetDot) in numbers.TakeWhile(_ => start < panel.Digits.Length))
            {
                string digits = whole[..Math.Min(whole.Length, panel.Digits.Length - start)];
                int end = start + digits.Length;
                int decimals = wanted < digits.Length && panel.Digits[end - 1 - wanted].Dot != null ? wanted : 0;
                string text = decimals == 0 ? digits : digits.Insert(digits.Length - decimals, ".");
                bool wasShown = display.ShowFixed(long.Parse(digits, provider: null), bySetDot ? 0 : decimals, start: start, length: digits.Length);
                if (wasShown && bySetDot && decimals != 0)
                {
                    display.SetDot(end - 1 - decimals, true);
                }

                RandomPanel field = turned with { Digits = turned.Digits[start..end] };
                bool isRight = wasShown && WiringPropertyTests.Intended(field, text, Alignment.Right).Fits;
                expected.AddRange(WiringPropertyTests.Intended(field, isRight ? text : new string('-', digits.Length), Alignment.Right).Lit);
                outcomes.UnionWith(wasShown ? [isRight] : []);
                start = end;
            }

            display.IsFlipped = true;
            lab.AssertLit(expected);
            sparedNeighbours += outcomes.Count == 2 ? 1 : 0;
        });
        Assert.IsGreaterThan(100, sparedNeighbours);
    }

    private static void Call(LedDisplay display, int kind, int value)
    {
        int digit = value % display.Wiring.DigitCount;
        int length = 1 + (value / 31 % (display.Wiring.DigitCount - digit));
        bool on = value / 7 % 3 != 0;
        int number = Numbers[value / 100 % Numbers.Length];
        Action call = kind switch
        {
            0 or 1 => () => display.ShowNumber(number, zeroPad: !on, start: digit, length: length),
            2 or 3 => () => display.ShowFitted(number / 10.0, 2, digit, length),
            4 => () => display.ShowTime(number % 10 == 1 ? 1 : 11, 11, on, zeroPad: false, digit, length),
            5 => () => display.Show(on ? "1.7:" : " ", start: digit, length: length),
            6 or 7 => () => display.SetDot(digit, on),
            8 => () => display.SetColon(digit, on),
            9 => () => display.SetSegments(digit, value % 256),
            10 => () => display.Blink(!on, digit, length),
            11 => () => display.BlinkColon(digit, on),
            12 => () => display.Scroll("17.1", 100, on, digit, length),
            13 => () => display.SetIndicators(value % (1 << display.Wiring.IndicatorCount)),
            _ => () => display.IsFlipped = !display.IsFlipped,
        };
        call();
    }
}
