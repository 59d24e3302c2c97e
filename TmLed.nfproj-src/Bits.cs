namespace TmLed
{
    // Sets of digits, keys, pins and addresses are ints with a bit for each member.
    internal static class Bits
    {
        internal static bool Has(int set, int member) => ((set >> member) & 1) != 0;

        // The set of the members from start up to end - 1.
        internal static int Span(int start, int end) => (1 << end) - (1 << start);

        // The set with the members added or taken out.
        internal static int With(int set, int members, bool added) => added ? set | members : set & ~members;

        // The set of the lowest member alone.
        internal static int OnlyLowest(int set) => set & -set;

        internal static int Lowest(int set) => Count(OnlyLowest(set) - 1);

        // The highest member of a set from 1 to 0xFFFF, found by halving.
        internal static int Highest(int set)
        {
            int member = 0;
            if (set > 0xFF)
            {
                member = 8;
                set >>= 8;
            }

            if (set > 0xF)
            {
                member += 4;
                set >>= 4;
            }

            return member + (set > 7 ? 3 : set > 3 ? 2 : set >> 1);
        }

        // The population count: the bits are added up in pairs, nibbles and bytes.
        internal static int Count(int set)
        {
            set -= (set >> 1) & 0x5555_5555;
            set = (set & 0x3333_3333) + ((set >> 2) & 0x3333_3333);
            return (((set + (set >> 4)) & 0x0F0F_0F0F) * 0x0101_0101) >> 24;
        }
    }
}
