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

        // Segments count from 0 for a. Half a turn swaps each with the one opposite.
        private static int HalfTurn(int segment, int segmentCount)
        {
            int[] opposite = { 3, 4, 5, 0, 1, 2, segmentCount == 7 ? 6 : 7, 6, 13, 12, 11, 10, 9, 8 };
            return opposite[segment];
        }
    }
}
