namespace TmLed
{
    // Where a chip departs from its family.
    [System.Flags]
    internal enum Quirks
    {
        // The GRID pins drive anodes, so a panel with a grid for each digit is common anode.
        GridsAreAnodes = 1,

        // It has no command 44.
        LacksFixedAddress = 2,

        // Nothing says what the bits of its answer that hold no key read as.
        UnusedKeyBitsUnknown = 4,

        // Its control byte counts the brightness downwards, in bits 1 to 3.
        ReversedBrightness = 8,
    }

    // What one chip's datasheet says. It is read while setting up, and nothing keeps it afterwards.
    internal sealed class ChipSpec
    {
        internal readonly string Name;
        internal readonly int RamBytes;

        // From the fewest grids to the most.
        internal readonly Mode[] Modes;

        internal Framing Framing = Framing.ThreeWire;

        // The key matrix, as pin lists.
        internal string K;
        internal string Ks;

        // On a three-wire chip, for each K pin, its bit in a key byte: for the byte's odd KS pin, and for its even one.
        internal string OddBits;
        internal string EvenBits;

        private Quirks _quirks;

        internal ChipSpec(string name, int ramBytes, params Mode[] modes)
        {
            Name = name;
            RamBytes = ramBytes;
            Modes = modes;
        }

        internal Mode LargestMode => Modes[Modes.Length - 1];

        internal bool Has(Quirks quirk) => (_quirks & quirk) != 0;

        internal ChipSpec On(Framing framing)
        {
            Framing = framing;
            return this;
        }

        internal ChipSpec With(Quirks quirks)
        {
            _quirks = quirks;
            return this;
        }

        internal ChipSpec WithKeys(string k, string ks, string oddBits = null, string evenBits = null)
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
