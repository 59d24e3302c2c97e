namespace TmLed
{
    // What one digit shows, in 16 bits. The lines are already in the wiring's order (bit n-1 is SEG n on a
    // common-cathode panel and GRID n on a common-anode one), so that drawing need not shuffle bits.
    internal static class Cell
    {
        internal const int Lines = 0x3FFF;
        internal const int Dot = 0x4000;
        internal const int Colon = 0x8000;
    }
}
