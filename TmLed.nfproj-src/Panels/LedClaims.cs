using System;

namespace TmLed
{
    // The LEDs that a wiring uses, and the chip's mode that follows from them. It refuses what the chip cannot drive.
    internal sealed class LedClaims
    {
        internal readonly Chip Chip;
        internal int Grids;

        // Sets of SEG pins, with SEG n in bit n-1: those of the mode, and for each grid those that are claimed.
        internal int Segs;
        private ushort[] _claimed;

        internal LedClaims(Chip chip, int grids)
        {
            Chip = chip;
            _claimed = new ushort[0];
            GrowModeTo(grids);
        }

        internal LedClaims Copy()
        {
            var copy = (LedClaims)MemberwiseClone();
            copy._claimed = (ushort[])_claimed.Clone();
            return copy;
        }

        internal bool CanLight(int grid, int seg) => grid >= 1 && grid <= Grids && seg >= 1 && seg <= Led.LastSeg && Bits.Has(Segs, seg - 1);

        // Returns the LED.
        internal byte Claim(int grid, int seg)
        {
            if (grid < 1 || grid > Grids)
            {
                GrowModeTo(grid);
            }

            if (!CanLight(grid, seg))
            {
                throw NoSuchLed(grid, seg);
            }

            if (Bits.Has(_claimed[grid - 1], seg - 1))
            {
                throw Guard.Error("The LED at GRID{0}, SEG{1} is used twice.", grid, seg);
            }

            _claimed[grid - 1] |= (ushort)(1 << (seg - 1));
            return Led.Of(grid, seg);
        }

        // Names the pin that the mode lacks.
        internal Exception NoSuchLed(int grid, int seg)
        {
            ChipSpec spec = ChipTable.Row(Chip);
            if (grid < 1 || grid > Grids)
            {
                return Guard.Error("GRID{0} is not among {1}'s GRID1 to GRID{2}.", grid, spec.Name, Grids);
            }

            int[] allSegs = spec.Modes[0].Segs;
            foreach (Mode mode in spec.Modes)
            {
                // The first mode without the pin has it as its last grid.
                if (PinList.IndexOf(allSegs, seg) >= 0 && PinList.IndexOf(mode.Segs, seg) < 0)
                {
                    return Guard.Error("SEG{0} is GRID{1} when {2} grids are in use.", seg, mode.Grids, Grids);
                }
            }

            return Guard.Error("{0} has no SEG{1}, only SEG{2}.", spec.Name, seg, PinList.Join(allSegs));
        }

        private void GrowModeTo(int grid)
        {
            Mode mode = ChipTable.Row(Chip).ModeFor(grid);
            Grids = mode.Grids;
            Segs = PinList.ToSet(mode.Segs);
            _claimed = (ushort[])Lists.Resize(_claimed, new ushort[Grids]);

            // A larger mode may have turned a pin that is already in use into a grid.
            foreach (int claimed in _claimed)
            {
                if ((claimed & ~Segs) != 0)
                {
                    throw NoSuchLed(grid, Bits.Highest(claimed & ~Segs) + 1);
                }
            }
        }
    }
}
