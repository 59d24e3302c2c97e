using TmLed.Testing;

namespace TmLed.Cli;

/// <summary>A panel on its chip: the wiring that the driver is given and, separately, the glass that the model lights.</summary>
internal sealed record WiredPanel(string Name, Datasheet Sheet, Wiring Wiring, Panel Glass)
{
    public static IReadOnlyList<WiredPanel> ReadyMade =>
    [
        new("led-and-key", Datasheet.Of("TM1638"), Boards.LedAndKey, Panel.LedAndKey),
        new("lkm1638", Datasheet.Of("TM1638"), Boards.Lkm1638, Panel.Lkm1638),
        new("qyf", Datasheet.Of("TM1638"), Boards.Qyf, Panel.Qyf),
        new("qyf-v1", Datasheet.Of("TM1638"), Boards.QyfV1, Panel.QyfV1),
        new("tm1637-clock", Datasheet.Of("TM1637"), Boards.Tm1637Clock, Panel.Tm1637Clock),
        new("tm1637-six", Datasheet.Of("TM1637"), Boards.Tm1637Six, Panel.Tm1637Six),
        new("lm1640", Datasheet.Of("TM1640"), Boards.Lm1640, Panel.Lm1640),
        new("tm1651-battery", Datasheet.Of("TM1651"), Boards.Tm1651Battery, Panel.Tm1651Battery),
    ];

    /// <summary>The keys' pins, from S1 on.</summary>
    public Key[] KeysInOrder => TestPanel.KeysOf(Wiring);

    /// <summary>What the chip lights on the glass.</summary>
    public Picture PictureOn(ChipModel chip)
    {
        HashSet<Led> lit = [.. chip.LitLeds];
        Digit DigitOf(Led[] leds, int digit)
        {
            int segments = leds.Length >= 14 ? 14 : 7;
            int shape = Enumerable.Range(0, segments).Sum(segment => lit.Contains(leds[segment]) ? 1 << segment : 0);
            bool? dot = leds.Length > segments ? lit.Contains(leds[segments]) : null;
            return new(shape, dot, Glass.Colons.TryGetValue(digit, out Led colon) ? lit.Contains(colon) : null) { IsFourteen = segments == 14 };
        }

        return new([.. Glass.Digits.Select(DigitOf)], [.. Glass.Lamps.Select(row => row.Select(lit.Contains).ToArray())], chip.Brightness);
    }
}
