using System.Text;
using LitLeds = System.Collections.Generic.IReadOnlySet<(int Grid, int Seg)>;

namespace TmLed.Testing;

/// <summary>
/// A wiring's LEDs where a viewer sees them. It takes only the pins from the wiring, and works out reversing and turning
/// for itself, so that the driver's slips in those show.
/// </summary>
internal sealed class Glass(Wiring wiring)
{
    // Which segment takes the place of each, from a on, after half a turn.
    private static readonly int[] TurnedSeven = [3, 4, 5, 0, 1, 2, 6];
    private static readonly int[] TurnedFourteen = [3, 4, 5, 0, 1, 2, 7, 6, 13, 12, 11, 10, 9, 8];

    /// <summary>Every LED of the digits, dots, colons and indicators.</summary>
    public IEnumerable<int> Leds => Places(isUpsideDown: false)
        .SelectMany(place => place.Segments.Concat(place.Colon).Append(place.Dot))
        .Concat(wiring.Indicators.Select(led => (int)led))
        .Where(led => led != Led.None);

    public string Text(LitLeds lit, bool isUpsideDown)
    {
        Place[] places = Places(isUpsideDown);
        var text = new StringBuilder();

        // Upside down, the first digit has a dot to its left.
        if (isUpsideDown && places is [Place first, ..] && IsLit(lit, wiring.Digits[first.Digit, DigitLeds.Dot]))
        {
            text.Append('.');
        }

        foreach (Place place in places)
        {
            text.Append(place.Alphabet.Read(Shape(lit, place.Segments), IsLit(lit, place.Dot)));
            int litHalves = place.Colon.Count(led => IsLit(lit, led));
            if (litHalves > 0)
            {
                text.Append(litHalves == place.Colon.Length ? ':' : Alphabet.Unknown);
            }
        }

        return text.ToString();
    }

    public int[] Segments(LitLeds lit, bool isUpsideDown) => [.. Places(isUpsideDown).Select(place => Shape(lit, [.. place.Segments, place.Dot]))];

    public bool[] Indicators(LitLeds lit) => [.. wiring.Indicators.Select(led => IsLit(lit, led))];

    public static bool IsLit(LitLeds lit, int led) => lit.Contains((Led.Grid(led), Led.Seg(led)));

    public static int Shape(LitLeds lit, int[] leds) => leds.Select((led, bit) => IsLit(lit, led) ? 1 << bit : 0).Sum();

    /// <summary>The digits from the left.</summary>
    public Place[] Places(bool isUpsideDown)
    {
        IEnumerable<int> rising = Enumerable.Range(0, wiring.DigitCount);
        int[] digits = [.. wiring.IsReversed == isUpsideDown ? rising : rising.Reverse()];
        return [.. digits.Select((digit, index) => PlaceOf(digit, index + 1 < digits.Length ? digits[index + 1] : null, isUpsideDown))];
    }

    // A colon belongs to the lower-numbered of its two digits, and a dot that is upside down to the digit on its right.
    private Place PlaceOf(int digit, int? toTheRight, bool isUpsideDown)
    {
        int[] turned = wiring.Digits.SegmentCount(digit) == 7 ? TurnedSeven : TurnedFourteen;
        int[] segments = [.. turned.Select((opposite, own) => (int)wiring.Digits[digit, isUpsideDown ? opposite : own])];
        int dot = (isUpsideDown ? toTheRight : digit) is { } owner ? wiring.Digits[owner, DigitLeds.Dot] : Led.None;
        return new(digit, segments, dot, toTheRight is { } next ? ColonAfter(Math.Min(digit, next)) : []);
    }

    private int[] ColonAfter(int digit) =>
        [.. new int[] { wiring.Digits[digit, DigitLeds.Colon], wiring.Digits[digit, DigitLeds.SecondColon] }.Where(led => led != Led.None)];

    /// <param name="Digit">The wiring's number for the digit that is seen here.</param>
    /// <param name="Segments">The LEDs from a on.</param>
    /// <param name="Dot">The LED of the dot to the right.</param>
    /// <param name="Colon">The LEDs of the colon to the right.</param>
    public sealed record Place(int Digit, int[] Segments, int Dot, int[] Colon)
    {
        public Alphabet Alphabet => Segments.Length == 7 ? Alphabet.Seven
            : Segments[6] == Segments[7] && Segments[6] != Led.None ? Alphabet.FourteenWithOneBar
            : Alphabet.Fourteen;
    }
}
