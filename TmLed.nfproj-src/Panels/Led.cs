namespace TmLed
{
    // An LED's GRID pin and SEG pin in one byte. Each goes up to 16, but no chip has both GRID16 and SEG16.
    internal static class Led
    {
        internal const int None = 0;
        internal const int LastSeg = 16;

        internal static byte Of(int grid, int seg) => (byte)(((grid - 1) * LastSeg) + seg);

        internal static int Grid(int led) => ((led - 1) / LastSeg) + 1;

        internal static int Seg(int led) => ((led - 1) % LastSeg) + 1;
    }
}
