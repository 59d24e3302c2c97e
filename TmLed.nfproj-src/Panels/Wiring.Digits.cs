using System;

namespace TmLed
{
    // The ways to start a wiring.
    public sealed partial class Wiring
    {
        /// <summary>
        /// The usual common-cathode panel: digits from GRID1 up, and a to g and dp on the usable SEG pins in rising
        /// order. There is no dp where only seven pins are left.
        /// </summary>
        /// <param name="chip">The chip.</param>
        /// <param name="digits">The number of digits.</param>
        /// <returns>The wiring.</returns>
        public static Wiring CommonCathode(Chip chip, int digits) => Cathode(chip, digits, 7);

        /// <summary>A common-cathode panel in any order.</summary>
        /// <param name="chip">The chip.</param>
        /// <param name="digitGrids">The GRID of each digit, from the left.</param>
        /// <param name="segmentSegs">The SEG of each segment: a to g and then dp if there is one, or the fourteen.</param>
        /// <returns>The wiring.</returns>
        public static Wiring CommonCathode(Chip chip, int[] digitGrids, int[] segmentSegs) => Custom(chip, false, digitGrids, segmentSegs);

        /// <summary>
        /// The usual common-anode panel: a to g on GRID1 to GRID7, dp on GRID8 where there is one, and the digits on
        /// the usable SEG pins in rising order.
        /// </summary>
        /// <param name="chip">The chip; it needs seven grids.</param>
        /// <param name="digits">The number of digits.</param>
        /// <returns>The wiring.</returns>
        public static Wiring CommonAnode(Chip chip, int digits)
        {
            var spec = ChipSpec.Of(chip);
            int segs = spec.SegPins(spec.Grids);
            Guard.Range(Arg.Digits, digits, 1, Bits.Count(segs));
            return Custom(chip, true, Pins(segs, digits), Pins(0xFF, spec.Grids < 8 ? 7 : 8));
        }

        /// <summary>A common-anode panel in any order.</summary>
        /// <param name="chip">The chip.</param>
        /// <param name="digitSegs">The SEG of each digit, from the left.</param>
        /// <param name="segmentGrids">The GRID of each segment: a to g, then dp if there is one.</param>
        /// <returns>The wiring.</returns>
        public static Wiring CommonAnode(Chip chip, int[] digitSegs, int[] segmentGrids) => Custom(chip, true, digitSegs, segmentGrids);

        /// <summary>Fourteen-segment common-cathode digits from GRID1 up, with their segments on SEG1 to SEG14.</summary>
        /// <param name="chip">The chip; TM1623 and TM1624 are wide enough.</param>
        /// <param name="digits">The number of digits.</param>
        /// <returns>The wiring.</returns>
        public static Wiring FourteenSegment(Chip chip, int digits) => Cathode(chip, digits, 14);

        /// <summary>A panel without digits, for <see cref="LedDisplay.SetLed"/>, indicators or keys alone.</summary>
        /// <param name="chip">The chip.</param>
        /// <param name="grids">The grids in use, or 0 for all that the chip has. Each one above four costs a SEG pin.</param>
        /// <returns>The wiring.</returns>
        public static Wiring Matrix(Chip chip, int grids = 0)
        {
            var spec = ChipSpec.Of(chip);
            Guard.Range(Arg.Grids, grids, 0, spec.Grids);
            int[] none = new int[0];
            return new Wiring(spec, grids == 0 ? spec.Grids : grids, false, none, none);
        }

        // The lowest pins of a mask.
        private static int[] Pins(int mask, int count)
        {
            int[] pins = new int[count];
            for (int i = 0; i < count; i++, mask &= mask - 1)
            {
                pins[i] = Bits.Highest(mask & -mask) + 1;
            }

            return pins;
        }

        private static Wiring Cathode(Chip chip, int digits, int segments)
        {
            var spec = ChipSpec.Of(chip);
            int most = spec.Grids;
            while (Bits.Count(spec.SegPins(most)) < segments)
            {
                if (--most < 4)
                {
                    throw Guard.Error("{0} has {1} SEG pins, not {2}.", spec.Name, Bits.Count(spec.SegPins(4)), segments);
                }
            }

            Guard.Range(Arg.Digits, digits, 1, most);
            int segs = spec.SegPins(spec.GridsFor(digits));
            return Custom(chip, false, Pins(0xFF, digits), Pins(segs, Bits.Count(segs) > segments ? segments + 1 : segments));
        }

        private static Wiring Custom(Chip chip, bool anode, int[] digits, int[] segments)
        {
            if (digits == null || segments == null)
            {
                throw new ArgumentNullException(digits == null ? nameof(digits) : nameof(segments));
            }

            Guard.Range(Arg.Digits, digits.Length, 1, 14);
            int count = segments.Length;
            return count is 7 or 8 or 14
                ? new Wiring(ChipSpec.Of(chip), 1, anode, digits, segments)
                : throw Guard.Error("{0} segments given; a digit has 7, 8 with dp, or 14.", count);
        }
    }
}
