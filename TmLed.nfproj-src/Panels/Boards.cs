namespace TmLed
{
    /// <summary>The wirings of ready-made TM1638 modules. Each has eight digits, and its keys in printed order.</summary>
    public static class Boards
    {
        /// <summary>"LED&amp;KEY": eight keys; indicators 0 to 7 are LED1 to LED8.</summary>
        public static Wiring LedAndKey => WithLedRow(Wiring.CommonCathode(Chip.TM1638, 8).WithKeys(k: 3, 1, 3, 5, 7, 2, 4, 6, 8), seg: 9);

        /// <summary>
        /// "JY-LKM1638": eight keys and eight two-colour LEDs. Indicators 0 to 7 are one colour and 8 to 15 the other;
        /// which is red depends on the revision.
        /// </summary>
        public static Wiring Lkm1638 => WithLedRow(LedAndKey, seg: 10);

        /// <summary>"QYF-TM1638": common-anode digits and sixteen keys.</summary>
        public static Wiring Qyf => QyfWith(digitSegs: new[] { 8, 7, 6, 5, 4, 3, 2, 1 });

        /// <summary>The "QYF-TM1638" revision whose two blocks of four digits are swapped.</summary>
        public static Wiring QyfV1 => QyfWith(digitSegs: new[] { 4, 3, 2, 1, 8, 7, 6, 5 });

        private static Wiring QyfWith(int[] digitSegs)
        {
            int[] rising = { 1, 2, 3, 4, 5, 6, 7, 8 };
            return Wiring.CommonAnode(Chip.TM1638, digitSegs, segmentGrids: rising).WithKeys(k: 1, ks: rising).WithKeys(k: 2, ks: rising);
        }

        private static Wiring WithLedRow(Wiring wiring, int seg)
        {
            for (int grid = 1; grid <= 8; grid++)
            {
                wiring = wiring.WithIndicator(grid, seg);
            }

            return wiring;
        }
    }
}
