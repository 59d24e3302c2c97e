using System;

namespace TmLed
{
    /// <summary>
    /// Says which LEDs and keys a panel has and where they are on its chip. GRID, SEG, K and KS numbers are the
    /// datasheet's; digits and indicators start at 0, digits from the left.
    /// A wiring never changes: each <c>With</c> method returns a new one. The chip's mode follows from the wiring.
    /// Whatever the chip cannot drive is refused with an <see cref="ArgumentException"/> that names the pin.
    /// </summary>
    public sealed class Wiring
    {
        internal LedClaims Claims;
        internal DigitLeds Digits = new();
        internal byte[] Indicators = new byte[0];
        internal bool IsReversed;
        internal bool IsFlipped;

        // Null stands for all of the chip's keys.
        private byte[] _keys;

        private Wiring(Chip chip, int grids)
        {
            Claims = new LedClaims(chip, grids);
            KeyCount = KeysInOrder.Length;
        }

        /// <summary>The number of digits.</summary>
        public int DigitCount => Digits.Count;

        /// <summary>The number of grids that the chip scans.</summary>
        public int GridCount => Claims.Grids;

        /// <summary>The number of indicators.</summary>
        public int IndicatorCount => Indicators.Length;

        /// <summary>The number of keys; 0 on a chip without any.</summary>
        public int KeyCount { get; private set; }

        // These two allocate, and are for setting up.
        internal ChipSpec Spec => ChipTable.Row(Claims.Chip);

        internal byte[] KeysInOrder => _keys ?? KeyOrder.All(Spec);

        /// <summary>
        /// The usual common-cathode panel: digits from GRID1 up, and a to g and dp on the usable SEG pins in rising
        /// order. There is no dp where only seven pins are left.
        /// </summary>
        /// <param name="chip">The chip.</param>
        /// <param name="digits">The number of digits.</param>
        /// <returns>The wiring.</returns>
        public static Wiring CommonCathode(Chip chip, int digits) => UsualWirings.DigitsOnGrids(WithCathodeGrids(chip), digits, segments: 7);

        /// <summary>A common-cathode panel in any order.</summary>
        /// <param name="chip">The chip.</param>
        /// <param name="digitGrids">The GRID of each digit, from the left.</param>
        /// <param name="segmentSegs">The SEG of each segment, as for <see cref="WithDigit(int, int[])"/>.</param>
        /// <returns>The wiring.</returns>
        public static Wiring CommonCathode(Chip chip, int[] digitGrids, int[] segmentSegs) =>
            Uniform(WithCathodeGrids(chip), digitsOnGrids: true, digitGrids, segmentSegs);

        /// <summary>
        /// The usual common-anode panel: a to g on GRID1 to GRID7, dp on GRID8 where there is one, and the digits on
        /// the usable SEG pins in rising order. TM1636, TM1637 and TM1651 drive anodes from GRID, so there the digits are on
        /// GRID1 up and the segments on SEG1 up.
        /// </summary>
        /// <param name="chip">The chip; any but those three needs seven grids.</param>
        /// <param name="digits">The number of digits.</param>
        /// <returns>The wiring.</returns>
        public static Wiring CommonAnode(Chip chip, int digits) =>
            GridsAreAnodes(chip) ? UsualWirings.DigitsOnGrids(chip, digits, segments: 7) : UsualWirings.DigitsOnSegs(chip, digits);

        /// <summary>A common-anode panel in any order.</summary>
        /// <param name="chip">The chip.</param>
        /// <param name="digitSegs">The SEG of each digit, from the left; on TM1636, TM1637 and TM1651, its GRID.</param>
        /// <param name="segmentGrids">The GRID of each segment, as for <see cref="WithDigit(int, int[])"/>; on TM1636, TM1637 and TM1651, its SEG.</param>
        /// <returns>The wiring.</returns>
        public static Wiring CommonAnode(Chip chip, int[] digitSegs, int[] segmentGrids) =>
            Uniform(chip, digitsOnGrids: GridsAreAnodes(chip), digitSegs, segmentGrids);

        /// <summary>Fourteen-segment common-cathode digits from GRID1 up, with their segments on SEG1 to SEG14, and dp on SEG15 if there is one.</summary>
        /// <param name="chip">The chip; TM1623, TM1624 and TM1629A to TM1629C are wide enough.</param>
        /// <param name="digits">The number of digits.</param>
        /// <returns>The wiring.</returns>
        public static Wiring FourteenSegment(Chip chip, int digits) => UsualWirings.DigitsOnGrids(chip, digits, segments: 14);

        /// <summary>A panel without digits, for single LEDs, indicators or keys alone, or to add digits to one by one.</summary>
        /// <param name="chip">The chip.</param>
        /// <param name="grids">The grids in use, or 0 for all that the chip has. On chips with modes, each one above four costs a SEG pin.</param>
        /// <returns>The wiring.</returns>
        public static Wiring Matrix(Chip chip, int grids = 0)
        {
            int all = ChipTable.Row(chip).LargestMode.Grids;
            return new Wiring(chip, grids == 0 ? all : Guard.Range(nameof(grids), grids, 0, all));
        }

        /// <summary>Tells whether the chip can light an LED between two pins in this wiring's mode.</summary>
        /// <param name="grid">The GRID pin.</param>
        /// <param name="seg">The SEG pin.</param>
        /// <returns>Whether <see cref="LedDisplay.SetLed"/> accepts them.</returns>
        public bool CanLight(int grid, int seg) => Claims.CanLight(grid, seg);

        /// <summary>Appends a digit whose segments share a GRID pin, in an order of its own. Start from <see cref="Matrix"/>.</summary>
        /// <param name="grid">The digit's GRID pin.</param>
        /// <param name="segs">
        /// The SEG pin of each of seven or fourteen segments from a on, and then of dp if there is one.
        /// 0 is a segment that the digit lacks. g1 and g2 may be the same.
        /// </param>
        /// <returns>The new wiring.</returns>
        public Wiring WithDigit(int grid, params int[] segs) => WithDigit(PinList.Repeat(grid, segs == null ? 0 : segs.Length), segs);

        /// <summary>Appends a digit with a GRID pin for each segment: one that shares a SEG pin, or is scattered.</summary>
        /// <param name="grids">The GRID pin of each segment, or 0 for one that the digit lacks.</param>
        /// <param name="segs">The SEG pin of each segment, as for <see cref="WithDigit(int, int[])"/>.</param>
        /// <returns>The new wiring.</returns>
        public Wiring WithDigit(int[] grids, int[] segs)
        {
            if (grids == null || segs == null)
            {
                throw new ArgumentNullException(segs == null ? nameof(segs) : nameof(grids));
            }

            if (grids.Length != segs.Length)
            {
                throw Guard.Error("{0} GRID pins and {1} SEG pins given; each segment has one of each.", grids.Length, segs.Length);
            }

            Guard.Range("digits", DigitCount + 1, 1, DigitLeds.MostDigits);
            Wiring copy = Copy();
            copy.Digits = new DigitLeds(Digits, 1);
            copy.Digits.Wire(DigitCount, grids, segs, copy.Claims);
            return copy;
        }

        /// <summary>Gives a digit a decimal point that is wired apart from its segments.</summary>
        /// <param name="digit">The digit to the left of the point.</param>
        /// <param name="grid">The LED's GRID pin.</param>
        /// <param name="seg">The LED's SEG pin.</param>
        /// <returns>The new wiring.</returns>
        public Wiring WithDot(int digit, int grid, int seg) =>
            Digits[Guard.Digit(digit, DigitCount), DigitLeds.Dot] == Led.None
                ? WithPart(digit, DigitLeds.Dot, grid, seg)
                : throw Guard.Error("Digit {0} has its dot already.", digit);

        /// <summary>Adds a colon between two digits. A second call for the same place adds the colon's other LED.</summary>
        /// <param name="digit">The digit to the left of the colon.</param>
        /// <param name="grid">The LED's GRID pin.</param>
        /// <param name="seg">The LED's SEG pin.</param>
        /// <returns>The new wiring.</returns>
        public Wiring WithColon(int digit, int grid, int seg)
        {
            if (digit < 0 || digit >= DigitCount - 1)
            {
                throw Guard.NoSuch(nameof(digit), digit, DigitCount - 1, "place between two digits");
            }

            int part = Digits[digit, DigitLeds.Colon] == Led.None ? DigitLeds.Colon : DigitLeds.SecondColon;
            return Digits[digit, part] == Led.None
                ? WithPart(digit, part, grid, seg)
                : throw Guard.Error("Digit {0} has both LEDs of its colon already.", digit);
        }

        /// <summary>Adds an LED or icon for <see cref="LedDisplay.SetIndicator"/>. They are numbered from 0 as they are added.</summary>
        /// <param name="grid">The LED's GRID pin.</param>
        /// <param name="seg">The LED's SEG pin.</param>
        /// <returns>The new wiring.</returns>
        public Wiring WithIndicator(int grid, int seg)
        {
            Wiring copy = Copy();
            copy.Indicators = Lists.Grow(Indicators, 1);
            copy.Indicators[IndicatorCount] = copy.Claims.Claim(grid, seg);
            return copy;
        }

        /// <summary>
        /// Lists keys on one K line. They become <see cref="Keys.S1"/>, <see cref="Keys.S2"/> and so on, continuing from
        /// earlier calls, and no other key is read. Without this call a wiring has all of its chip's keys: the lowest K line
        /// from the lowest KS up, then the next.
        /// </summary>
        /// <param name="k">The K pin.</param>
        /// <param name="ks">The KS pin of each key.</param>
        /// <returns>The new wiring.</returns>
        public Wiring WithKeys(int k, params int[] ks)
        {
            Wiring copy = Copy();
            copy._keys = KeyOrder.Append(_keys ?? new byte[0], Spec, k, ks ?? throw new ArgumentNullException(nameof(ks)));
            copy.KeyCount = copy._keys.Length;
            return copy;
        }

        /// <summary>Reverses the order of the digits. <c>With</c> methods keep counting in the original order.</summary>
        /// <returns>The new wiring.</returns>
        public Wiring Reversed()
        {
            Wiring copy = Copy();
            copy.IsReversed = !IsReversed;
            return copy;
        }

        /// <summary>
        /// Turns the picture for a panel mounted upside down. The dots are then at the top, and the last digit has none.
        /// <c>With</c> methods keep counting on the upright panel.
        /// </summary>
        /// <returns>The new wiring.</returns>
        public Wiring Flipped()
        {
            Wiring copy = Copy();
            copy.IsFlipped = !IsFlipped;
            return copy;
        }

        /// <summary>Names keys by their pins, such as <c>K2:KS5</c> or <c>K1:KS1+K1:KS2</c>. This allocates.</summary>
        /// <param name="keys">Keys of this wiring.</param>
        /// <returns>The names, joined with <c>+</c>; empty for <see cref="Keys.None"/>.</returns>
        public string NameOf(Keys keys)
        {
            byte[] order = KeysInOrder;
            string names = string.Empty;
            for (int rest = (int)keys; rest != 0; rest -= Bits.OnlyLowest(rest))
            {
                int key = order[Guard.Key(((Keys)rest).Number(), order.Length) - 1];
                names += (names.Length == 0 ? null : "+") + KeyOrder.Name(KeyPins.K(key), KeyPins.Ks(key));
            }

            return names;
        }

        // A panel whose digits each have a common pin, and all share the segments' pins.
        internal static Wiring Uniform(Chip chip, bool digitsOnGrids, int[] digits, int[] segments)
        {
            if (digits == null || segments == null)
            {
                throw new ArgumentNullException(digits == null ? nameof(digits) : nameof(segments));
            }

            var wiring = new Wiring(chip, 1);
            wiring.Digits = new DigitLeds(wiring.Digits, Guard.Range(nameof(digits), digits.Length, 1, DigitLeds.MostDigits));
            for (int digit = 0; digit < digits.Length; digit++)
            {
                int[] common = PinList.Repeat(digits[digit], segments.Length);
                wiring.Digits.Wire(digit, digitsOnGrids ? common : segments, digitsOnGrids ? segments : common, wiring.Claims);
            }

            return wiring;
        }

        private static bool GridsAreAnodes(Chip chip) => ChipTable.Row(chip).Has(Quirks.GridsAreAnodes);

        private static Chip WithCathodeGrids(Chip chip) => GridsAreAnodes(chip)
            ? throw Guard.Error("{0} drives anodes from its GRID pins, so its panel is CommonAnode, not CommonCathode.", ChipTable.Row(chip).Name)
            : chip;

        private Wiring WithPart(int digit, int part, int grid, int seg)
        {
            Wiring copy = Copy();
            copy.Digits = new DigitLeds(Digits, 0);
            copy.Digits[digit, part] = copy.Claims.Claim(grid, seg);
            return copy;
        }

        // The digits, indicators and keys are shared with the copy, which replaces whichever it changes.
        private Wiring Copy()
        {
            var copy = (Wiring)MemberwiseClone();
            copy.Claims = Claims.Copy();
            return copy;
        }
    }
}
