namespace TmLed
{
    /// <summary>The wirings of ready-made modules. The TM1638 ones have eight digits, and their keys in printed order.</summary>
    public static class Boards
    {
        /// <summary>"LED&amp;KEY": eight keys; indicators 0 to 7 are LED1 to LED8.</summary>
        public static Wiring LedAndKey => WithLeds(Wiring.CommonCathode(Chip.TM1638, 8).WithKeys(k: 3, ks: Pins("1 3 5 7 2 4 6 8")), grids: "1-8", segs: "9");

        /// <summary>
        /// "JY-LKM1638": eight keys and eight two-colour LEDs. Indicators 0 to 7 are one colour and 8 to 15 the other;
        /// which is red depends on the revision.
        /// </summary>
        public static Wiring Lkm1638 => WithLeds(LedAndKey, grids: "1-8", segs: "10");

        /// <summary>"QYF-TM1638": common-anode digits and sixteen keys.</summary>
        public static Wiring Qyf => QyfWith(digitSegs: Pins("8 7 6 5 4 3 2 1"));

        /// <summary>The "QYF-TM1638" revision whose two blocks of four digits are swapped.</summary>
        public static Wiring QyfV1 => QyfWith(digitSegs: Pins("4 3 2 1 8 7 6 5"));

        /// <summary>The four-digit TM1637 module with a colon in the middle and no dots.</summary>
        public static Wiring Tm1637Clock =>
            Wiring.CommonAnode(Chip.TM1637, Pins("1-4"), Pins("1-7")).WithColon(digit: 1, grid: 2, seg: 8);

        /// <summary>The six-digit TM1637 module with dots, made of two blocks of three that are each wired from the right.</summary>
        public static Wiring Tm1637Six => Wiring.CommonAnode(Chip.TM1637, Pins("3 2 1 6 5 4"), Pins("1-8"));

        /// <summary>"JY-LM1640": a TM1640 with sixteen dotted digits.</summary>
        public static Wiring Lm1640 => Wiring.CommonCathode(Chip.TM1640, 16);

        /// <summary>The TM1651 battery gauge with ten bars. Indicators 0 to 6 are its seven steps, from the lowest.</summary>
        public static Wiring Tm1651Battery => WithLeds(Wiring.Matrix(Chip.TM1651), grids: "1", segs: "1-7");

        // An array initialiser takes over 100 bytes more in the assembly.
        private static int[] Pins(string list) => PinList.Parse(list);

        private static Wiring QyfWith(int[] digitSegs)
        {
            int[] rising = Pins("1-8");
            return Wiring.CommonAnode(Chip.TM1638, digitSegs, segmentGrids: rising).WithKeys(k: 1, ks: rising).WithKeys(k: 2, ks: rising);
        }

        private static Wiring WithLeds(Wiring wiring, string grids, string segs)
        {
            foreach (int grid in Pins(grids))
            {
                foreach (int seg in Pins(segs))
                {
                    wiring = wiring.WithIndicator(grid, seg);
                }
            }

            return wiring;
        }
    }
}
