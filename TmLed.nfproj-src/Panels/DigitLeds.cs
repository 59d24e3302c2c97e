namespace TmLed
{
    // The LED of each part of each digit, on the upright panel. A part is a segment's number, from 0 for a, or one of the
    // constants below. One flat array, because on nanoCLR an object for each digit takes three times the heap.
    internal sealed class DigitLeds
    {
        internal const int Dot = 14;
        internal const int Colon = 15;

        private const int Parts = 16;

        private readonly ushort[] _leds;
        private int _fourteenSegmentDigits;

        internal DigitLeds() => _leds = new ushort[0];

        // A copy with room for more digits.
        internal DigitLeds(DigitLeds other, int extra)
        {
            _leds = Led.Grow(other._leds, extra * Parts);
            _fourteenSegmentDigits = other._fourteenSegmentDigits;
        }

        internal int Count => _leds.Length / Parts;

        // Led.None where the digit lacks the part.
        internal ushort this[int digit, int part]
        {
            get => _leds[(digit * Parts) + part];
            set => _leds[(digit * Parts) + part] = value;
        }

        internal int SegmentCount(int digit) => Bits.Has(_fourteenSegmentDigits, digit) ? 14 : 7;

        // Claims a digit's LEDs: seven or fourteen segments, and then the dot if there is one.
        internal void Wire(int digit, int[] grids, int[] segs, LedClaims claims)
        {
            if (segs.Length is not (7 or 8 or 14))
            {
                throw Guard.Error("{0} segments given; a digit has 7, 8 with dp, or 14.", segs.Length);
            }

            _fourteenSegmentDigits = Bits.With(_fourteenSegmentDigits, 1 << digit, segs.Length >= 14);
            for (int i = 0; i < segs.Length; i++)
            {
                this[digit, i < SegmentCount(digit) ? i : Dot] = claims.Claim(grids[i], segs[i]);
            }
        }
    }
}
