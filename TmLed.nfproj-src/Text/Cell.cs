namespace TmLed
{
    // What one digit is meant to show, as an int, with the segments in the order a, b, c and on. A cell can hold both a
    // seven-segment and a fourteen-segment shape, so that text moves freely along a panel that has both kinds of digit.
    internal static class Cell
    {
        internal const int Blank = 0;
        internal const int Seven = (1 << 7) - 1;
        internal const int Dot = 1 << 7;
        internal const int Colon = 1 << 8;
        internal const int Marks = Dot | Colon;

        // Set along with either half of the fourteen-segment middle bar, for digits whose bar is one LED.
        internal const int UndividedBar = 1 << 9;

        // Where the fourteen-segment shape starts.
        internal const int FourteenShift = 10;

        // The cell is a figure or the sign of a number.
        internal const int InNumber = 1 << 24;

        // Set along with a dot that a number cannot do without: its own point, or one that was lit in it.
        internal const int Point = 1 << 25;

        private const int Fourteen = (1 << 14) - 1;
        private const int SegmentsAToF = (1 << 6) - 1;
        private const int SegmentG = 1 << 6;
        private const int SegmentsG1G2 = 3 << 6;

        // segments is as in LedDisplay.SetSegments: a bit for each of the digit's segments, and then one for the dot.
        // The shape of the other kind gets the same outline.
        internal static int FromSegments(int segments, int segmentCount)
        {
            int most = (2 << segmentCount) - 1;
            if (segments < 0 || segments > most)
            {
                throw Guard.OutOfRange(nameof(segments), segments, 0, most);
            }

            int ring = segments & SegmentsAToF;
            bool hasBar = (segments & (segmentCount == 7 ? SegmentG : SegmentsG1G2)) != 0;
            int fourteen = segmentCount == 14 ? segments & Fourteen : ring | (hasBar ? SegmentsG1G2 : 0);
            return ring | (hasBar ? SegmentG | UndividedBar : 0) | (fourteen << FourteenShift) | (Bits.Has(segments, segmentCount) ? Dot : 0);
        }

        internal static int ToSegments(int cell, int segmentCount) =>
            (segmentCount == 7 ? cell & Seven : (cell >> FourteenShift) & Fourteen) | ((cell & Dot) == 0 ? 0 : 1 << segmentCount);
    }
}
