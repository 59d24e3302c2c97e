using System;

namespace TmLed
{
    /// <summary>
    /// Says which LEDs and keys a panel has and where they are on its chip. GRID, SEG, K and KS numbers are the
    /// datasheet's and start at 1; digits and indicators start at 0, digits from the left.
    /// A wiring never changes: each <c>With</c> method returns a new one. The chip's mode follows from the wiring.
    /// Whatever the chip cannot drive is refused with an <see cref="ArgumentException"/> that names the pin.
    /// </summary>
    public sealed partial class Wiring
    {
        internal readonly ChipSpec Spec;
        internal readonly bool Anode;

        // The pin of each digit, and of each segment but the decimal point.
        internal readonly byte[] Digits;
        internal readonly byte[] Segments;

        // LEDs as GRID << 4 | SEG: for each digit its dot and the colon after it (0 for none), then the indicators.
        internal byte[] Leds;
        internal bool IsReversed;
        internal bool IsFlipped;

        // For each GRID, the SEG pins with an LED on them. Entry 0 gathers all of them.
        private ushort[] _taken = new ushort[9];
        private int _grids;

        private Wiring(ChipSpec spec, int grids, bool anode, int[] digits, int[] segments)
        {
            Spec = spec;
            Anode = anode;
            _grids = spec.GridsFor(grids);
            Digits = new byte[digits.Length];
            Segments = new byte[segments.Length < 14 ? 7 : 14];
            Leds = new byte[2 * digits.Length];
            for (int digit = 0; digit < digits.Length; digit++)
            {
                int common = digits[digit];
                Digits[digit] = (byte)common;
                for (int segment = 0; segment < segments.Length; segment++)
                {
                    int line = segments[segment];
                    byte led = anode ? Take(line, common) : Take(common, line);
                    if (segment < Segments.Length)
                    {
                        Segments[segment] = (byte)line;
                    }
                    else
                    {
                        Leds[2 * digit] = led;
                    }
                }
            }
        }

        /// <summary>The number of digits.</summary>
        public int DigitCount => Digits.Length;

        /// <summary>The number of grids that the chip scans.</summary>
        public int GridCount => _grids;

        /// <summary>The number of indicators.</summary>
        public int IndicatorCount => Leds.Length - (2 * Digits.Length);

        /// <summary>Tells whether the chip can light an LED between two pins in this wiring's mode.</summary>
        /// <param name="grid">The GRID pin.</param>
        /// <param name="seg">The SEG pin.</param>
        /// <returns>Whether <see cref="LedDisplay.SetLed"/> accepts them.</returns>
        public bool CanLight(int grid, int seg) => Spec.HasLed(grid, seg, _grids);

        /// <summary>Gives a digit a decimal point that is wired apart from its segments.</summary>
        /// <param name="digit">The digit to the left of the point.</param>
        /// <param name="grid">The LED's GRID pin.</param>
        /// <param name="seg">The LED's SEG pin.</param>
        /// <returns>The new wiring.</returns>
        public Wiring WithDot(int digit, int grid, int seg) => WithMark(digit, 0, grid, seg);

        /// <summary>Adds a colon between two digits.</summary>
        /// <param name="digit">The digit to the left of the colon.</param>
        /// <param name="grid">The LED's GRID pin.</param>
        /// <param name="seg">The LED's SEG pin.</param>
        /// <returns>The new wiring.</returns>
        public Wiring WithColon(int digit, int grid, int seg) => WithMark(digit, 1, grid, seg);

        /// <summary>Adds an LED or icon for <see cref="LedDisplay.SetIndicator"/>. They are numbered from 0 as they are added.</summary>
        /// <param name="grid">The LED's GRID pin.</param>
        /// <param name="seg">The LED's SEG pin.</param>
        /// <returns>The new wiring.</returns>
        public Wiring WithIndicator(int grid, int seg) => WithLed(Leds.Length, 1, grid, seg);

        /// <summary>Reverses the order of the digits. <c>With</c> methods keep counting in the original order.</summary>
        /// <returns>The new wiring.</returns>
        public Wiring Reversed()
        {
            var copy = (Wiring)MemberwiseClone();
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
            var copy = (Wiring)MemberwiseClone();
            copy.IsFlipped = !IsFlipped;
            return copy;
        }

        private static byte[] Grow(byte[] items, int extra)
        {
            byte[] grown = new byte[items.Length + extra];
            Array.Copy(items, grown, items.Length);
            return grown;
        }

        private Wiring WithMark(int digit, int colon, int grid, int seg)
        {
            int slot = (2 * Guard.Range(Arg.Digit, digit, 0, Digits.Length - 1 - colon)) + colon;
            return Leds[slot] == 0
                ? WithLed(slot, 0, grid, seg)
                : throw Guard.Error("Digit {0} has its {1} already.", digit, colon == 0 ? "dot" : "colon");
        }

        private Wiring WithLed(int slot, int extra, int grid, int seg)
        {
            var copy = (Wiring)MemberwiseClone();
            copy._taken = (ushort[])_taken.Clone();
            copy.Leds = Grow(Leds, extra);
            copy.Leds[slot] = copy.Take(grid, seg);
            return copy;
        }

        private byte Take(int grid, int seg)
        {
            if (grid > _grids || grid < 1)
            {
                _grids = grid < 1 || grid > Spec.Grids ? Spec.Grids : grid;
            }

            // A larger mode may have turned a pin that is already in use into a grid.
            int lost = _taken[0] & ~Spec.SegPins(_grids);
            if (lost != 0 || !CanLight(grid, seg))
            {
                throw Spec.NoSuchLed(grid, lost == 0 ? seg : Bits.Highest(lost) + 1, _grids);
            }

            ushort bit = (ushort)(1 << (seg - 1));
            if ((_taken[grid] & bit) != 0)
            {
                throw Guard.Error("The LED at GRID{0}, SEG{1} is used twice.", grid, seg);
            }

            _taken[grid] |= bit;
            _taken[0] |= bit;
            return (byte)((grid << 4) | seg);
        }
    }
}
