namespace TmLed
{
    // The LED of each part of each digit, on the upright panel. A part is a segment's number, from 0 for a, or one of the
    // constants below. One flat array, because on nanoCLR an object for each digit takes three times the heap.
    internal sealed class DigitLeds
    {
        internal const int Dot = 14;
        internal const int Colon = 15;
        internal const int SecondColon = 16;

        // The halves of a fourteen-segment digit's middle bar, which may be one LED.
        internal const int G1 = 6;
        internal const int G2 = 7;

        // Sets of digits are ints.
        internal const int MostDigits = 30;

        private const int Parts = 17;

        private readonly byte[] _leds;
        private int _fourteenSegmentDigits;

        internal DigitLeds() => _leds = new byte[0];

        // A copy with room for more digits.
        internal DigitLeds(DigitLeds other, int extra)
        {
            _leds = Lists.Grow(other._leds, extra * Parts);
            _fourteenSegmentDigits = other._fourteenSegmentDigits;
        }

        internal int Count => _leds.Length / Parts;

        // Led.None where the digit lacks the part.
        internal byte this[int digit, int part]
        {
            get => _leds[(digit * Parts) + part];
            set => _leds[(digit * Parts) + part] = value;
        }

        internal int SegmentCount(int digit) => Bits.Has(_fourteenSegmentDigits, digit) ? 14 : 7;

        // Claims a digit's LEDs: seven or fourteen segments, and then the dot if there is one. Pin 0 means no LED.
        internal void Wire(int digit, int[] grids, int[] segs, LedClaims claims)
        {
            if (segs.Length is not (7 or 8 or 14 or 15))
            {
                throw Guard.Error("{0} segments given; a digit has 7 or 14, or one more with dp.", segs.Length);
            }

            int segmentCount = segs.Length >= 14 ? 14 : 7;
            _fourteenSegmentDigits = Bits.With(_fourteenSegmentDigits, 1 << digit, segmentCount == 14);
            bool hasLed = false;
            for (int i = 0; i < segs.Length; i++)
            {
                if (grids[i] != 0 && segs[i] != 0)
                {
                    bool undividedBar = segmentCount == 14 && i == G2 && grids[i] == grids[G1] && segs[i] == segs[G1];
                    this[digit, i < segmentCount ? i : Dot] = undividedBar ? this[digit, G1] : claims.Claim(grids[i], segs[i]);
                    hasLed = true;
                }
            }

            if (!hasLed)
            {
                throw Guard.Error("Digit {0} has no LED: every segment is on GRID0 or SEG0, which means absent.", digit);
            }
        }
    }
}
