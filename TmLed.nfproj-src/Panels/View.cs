namespace TmLed
{
    // A panel as its viewer sees it, after reversing and flipping: digits count from the viewer's left, and a is on top.
    internal static class View
    {
        internal static int SegmentCount(Wiring wiring, int digit) => wiring.Digits.SegmentCount(Wired(wiring, digit));

        // part is as in DigitLeds.
        internal static int LedOf(Wiring wiring, int digit, int part)
        {
            int own = Wired(wiring, digit);
            if (part < DigitLeds.Dot)
            {
                return wiring.Digits[own, wiring.IsFlipped ? HalfTurn(part, wiring.Digits.SegmentCount(own)) : part];
            }

            if (part == DigitLeds.Dot && !wiring.IsFlipped)
            {
                return wiring.Digits[own, part];
            }

            if (digit == wiring.DigitCount - 1)
            {
                return Led.None;
            }

            // Upside down, a digit's dot is on its left, so the one to its right belongs to the next digit.
            // A colon belongs to whichever of its neighbours was wired first.
            int next = Wired(wiring, digit + 1);
            return wiring.Digits[part == DigitLeds.Dot || next < own ? next : own, part];
        }

        private static int Wired(Wiring wiring, int digit) => wiring.IsReversed == wiring.IsFlipped ? digit : wiring.DigitCount - 1 - digit;

        // Half a turn swaps each segment, counted from 0 for a, with the one opposite.
        private static int HalfTurn(int segment, int segmentCount)
        {
            const int Ring = 6;
            const int H = 8;
            const int M = 13;
            if (segment < Ring)
            {
                return (segment + (Ring / 2)) % Ring;
            }

            // The middle bar's halves change places, and the spokes h to m reverse their order.
            return segmentCount == 7 ? segment : segment < H ? DigitLeds.G1 + DigitLeds.G2 - segment : H + M - segment;
        }
    }
}
