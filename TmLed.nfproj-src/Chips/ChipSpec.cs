namespace TmLed
{
    // What one chip's datasheet says. It is read while setting up, and nothing keeps it afterwards.
    internal sealed class ChipSpec
    {
        internal readonly string Name;
        internal readonly int RamBytes;

        // From the fewest grids to the most.
        internal readonly Mode[] Modes;

        // The key matrix, as pin lists.
        internal string K;
        internal string Ks;

        // For each K pin, its bit in a key byte: for the byte's odd KS pin, and for its even one.
        internal string OddBits;
        internal string EvenBits;

        internal ChipSpec(string name, int ramBytes, params Mode[] modes)
        {
            Name = name;
            RamBytes = ramBytes;
            Modes = modes;
        }

        internal Mode LargestMode => Modes[Modes.Length - 1];

        internal ChipSpec WithKeys(string k, string ks, string oddBits, string evenBits)
        {
            K = k;
            Ks = ks;
            OddBits = oddBits;
            EvenBits = evenBits;
            return this;
        }

        // The smallest mode that has the grid, or else the largest.
        internal Mode ModeFor(int grid)
        {
            foreach (Mode mode in Modes)
            {
                if (grid >= 1 && grid <= mode.Grids)
                {
                    return mode;
                }
            }

            return LargestMode;
        }
    }
}
