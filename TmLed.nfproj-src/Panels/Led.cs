namespace TmLed
{
    // An LED's GRID pin and SEG pin in one number.
    internal static class Led
    {
        internal const int None = 0;

        internal static ushort Of(int grid, int seg) => (ushort)((grid << 8) | seg);

        internal static int Grid(int led) => led >> 8;

        internal static int Seg(int led) => led & 0xFF;

        // A copy of a list with room for more LEDs at its end.
        internal static ushort[] Grow(ushort[] leds, int extra) => (ushort[])Lists.Resize(leds, new ushort[leds.Length + extra]);
    }
}
