namespace TmLed
{
    internal static class Bits
    {
        // The position of the highest set bit of a value from 1 to 0xFFFF.
        internal static int Highest(int value)
        {
            int position = 0;
            if (value > 0xFF)
            {
                position = 8;
                value >>= 8;
            }

            if (value > 0xF)
            {
                position += 4;
                value >>= 4;
            }

            return position + (value > 3 ? (value > 7 ? 3 : 2) : value >> 1);
        }

        // The number of set bits, added up in pairs, nibbles and bytes. A loop costs more from three bits on.
        internal static int Count(int value)
        {
            value -= (value >> 1) & 0x5555_5555;
            value = (value & 0x3333_3333) + ((value >> 2) & 0x3333_3333);
            return (((value + (value >> 4)) & 0x0F0F_0F0F) * 0x0101_0101) >> 24;
        }
    }
}
