namespace TmLed
{
    /// <summary>The wirings of ready-made TM1638 modules. Each has eight digits, and its keys in printed order.</summary>
    public static class Boards
    {
        /// <summary>"LED&amp;KEY": eight keys; indicators 0 to 7 are LED1 to LED8.</summary>
        public static Wiring LedAndKey => WithLeds(Wiring.CommonCathode(Chip.TM1638, 8).WithKeys(3, Pins(0x1357_2468)), 9);

        /// <summary>
        /// "JY-LKM1638": eight keys and eight two-colour LEDs. Indicators 0 to 7 are one colour and 8 to 15 the other;
        /// which is red depends on the revision.
        /// </summary>
        public static Wiring Lkm1638 => WithLeds(LedAndKey, 10);

        /// <summary>"QYF-TM1638": common-anode digits and sixteen keys.</summary>
        public static Wiring Qyf => QyfWith(0x8765_4321);

        /// <summary>The "QYF-TM1638" revision whose two blocks of four digits are swapped.</summary>
        public static Wiring QyfV1 => QyfWith(0x4321_8765);

        private static Wiring QyfWith(uint digitSegs)
        {
            int[] rising = Pins(0x1234_5678);
            return Wiring.CommonAnode(Chip.TM1638, Pins(digitSegs), rising).WithKeys(1, rising).WithKeys(2, rising);
        }

        private static Wiring WithLeds(Wiring wiring, int seg)
        {
            for (int grid = 1; grid <= 8; grid++)
            {
                wiring = wiring.WithIndicator(grid, seg);
            }

            return wiring;
        }

        // Eight pin numbers, a hex digit each: far smaller in the assembly than array initialisers.
        private static int[] Pins(uint digits)
        {
            int[] pins = new int[8];
            for (int i = 7; i >= 0; i--, digits >>= 4)
            {
                pins[i] = (int)(digits & 0xF);
            }

            return pins;
        }
    }
}
