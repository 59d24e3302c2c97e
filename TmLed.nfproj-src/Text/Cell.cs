namespace TmLed
{
    // What one digit is meant to show, as an int, with the segments in the order a, b, c and on. A cell can hold both a
    // seven-segment and a fourteen-segment shape, so that text moves freely along a panel that has both kinds of digit.
    internal static class Cell
    {
        internal const int Blank = 0;
        internal const int Seven = 0x7F;
        internal const int Dot = 1 << 7;
        internal const int Colon = 1 << 8;
        internal const int Marks = Dot | Colon;

        // Where the fourteen-segment shape starts.
        internal const int FourteenShift = 9;

        private const int Fourteen = (1 << 14) - 1;

        // segments is as in LedDisplay.SetSegments: a bit for each of the digit's segments, and then one for the dot.
        internal static int FromSegments(int segments, int segmentCount)
        {
            int most = (2 << segmentCount) - 1;
            if (segments < 0 || segments > most)
            {
                throw Guard.OutOfRange(nameof(segments), segments, 0, most);
            }

            return segmentCount == 7 ? segments : ((segments & Fourteen) << FourteenShift) | (segments > Fourteen ? Dot : 0);
        }
    }
}
