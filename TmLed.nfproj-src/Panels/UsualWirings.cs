namespace TmLed
{
    // Panels whose digits and segments take a chip's pins in rising order.
    internal static class UsualWirings
    {
        // Each digit has a GRID pin, and each segment a SEG pin.
        internal static Wiring DigitsOnGrids(Chip chip, int digits, int segments)
        {
            ChipSpec spec = ChipTable.Row(chip);
            int mostDigits = 0;
            foreach (Mode mode in spec.Modes)
            {
                mostDigits = mode.Segs.Length >= segments ? mode.Grids : mostDigits;
            }

            if (mostDigits == 0)
            {
                throw Guard.Error("{0} has {1} SEG pins, not {2}.", spec.Name, spec.Modes[0].Segs.Length, segments);
            }

            int[] segs = spec.ModeFor(Guard.Range(nameof(digits), digits, 1, mostDigits)).Segs;
            bool hasDot = segs.Length > segments;
            return Wiring.Uniform(chip, digitsOnGrids: true, Grids(digits), PinList.First(segs, hasDot ? segments + 1 : segments));
        }

        // Each digit has a SEG pin, and each segment a GRID pin.
        internal static Wiring DigitsOnSegs(Chip chip, int digits)
        {
            ChipSpec spec = ChipTable.Row(chip);
            Mode mode = spec.LargestMode;
            int[] digitSegs = PinList.First(mode.Segs, Guard.Range(nameof(digits), digits, 1, mode.Segs.Length));
            if (mode.Grids < 7)
            {
                throw Guard.Error("Common anode needs seven grids, and GRID{0} is not among {1}'s GRID1 to GRID{2}.", mode.Grids + 1, spec.Name, mode.Grids);
            }

            bool hasDot = mode.Grids > 7;
            return Wiring.Uniform(chip, digitsOnGrids: false, digitSegs, Grids(hasDot ? 8 : 7));
        }

        private static int[] Grids(int count) => PinList.First(PinList.Parse("1-16"), count);
    }
}
