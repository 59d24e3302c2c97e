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

        private const int Fourteen = (1 << 14) - 1;
        private const int SegmentsAToF = (1 << 6) - 1;
        private const int SegmentG = 1 << 6;
        private const int SegmentsG1G2 = 3 << 6;

        // segments is as in LedDisplay.SetSegments: a bit for each of the digit's segments, and then one for the dot.
        // A fourteen-segment shape also gives the seven-segment one that has its outline.
        internal static int FromSegments(int segments, int segmentCount)
        {
            int most = (2 << segmentCount) - 1;
            if (segments < 0 || segments > most)
            {
                throw Guard.OutOfRange(nameof(segments), segments, 0, most);
            }

            if (segmentCount == 7)
            {
                return segments;
            }

            int outline = (segments & SegmentsAToF) | ((segments & SegmentsG1G2) == 0 ? 0 : SegmentG | UndividedBar);
            return outline | ((segments & Fourteen) << FourteenShift) | (segments > Fourteen ? Dot : 0);
        }
    }
}
