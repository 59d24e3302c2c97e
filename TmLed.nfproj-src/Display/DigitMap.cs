namespace TmLed
{
    // The one step that knows where each digit's LEDs are in RAM, and where a dot stands in for a colon.
    //
    // A digit is a list of runs. A run is those bits of its cell that reach one RAM byte by one shift: a usual
    // common-cathode digit is one or two runs, and a common-anode one has a run for each segment.
    internal sealed class DigitMap
    {
        // For each digit as the viewer counts them, the bits of a cell that have no LED there.
        internal readonly int[] Missing;

        // Whether any digit lacks more than a dot or a colon.
        internal readonly bool LacksSegments;

        // The set of the digits that have a dot.
        internal readonly int Dots;

        // A cell is first moved up this far, so that every run's shift is one to the right.
        private const int Headroom = 7;

        // The runs of digit n are those from _firstRun[n] up to _firstRun[n + 1]. A run's mask selects its bits in RAM.
        private readonly byte[] _firstRun;
        private byte[] _addresses = new byte[0];
        private byte[] _shifts = new byte[0];
        private byte[] _masks = new byte[0];

        internal DigitMap(Wiring wiring, RamImage ram)
        {
            Missing = new int[wiring.DigitCount];
            _firstRun = new byte[Missing.Length + 1];
            for (int digit = 0; digit < Missing.Length; digit++)
            {
                ConnectSegments(ram, wiring, digit);
                LacksSegments |= Missing[digit] != 0;
                Connect(ram, digit, Cell.Dot, View.LedOf(wiring, digit, DigitLeds.Dot));
                Missing[digit] |= HasDot(digit) ? 0 : Cell.Point;
                Dots = Bits.With(Dots, 1 << digit, HasDot(digit));
                Connect(ram, digit, Cell.Colon, View.LedOf(wiring, digit, DigitLeds.Colon));
                int secondColon = View.LedOf(wiring, digit, DigitLeds.SecondColon);
                if (secondColon != Led.None)
                {
                    Connect(ram, digit, Cell.Colon, secondColon);
                }

                _firstRun[digit + 1] = (byte)_masks.Length;
            }
        }

        internal bool HasDot(int digit) => (Missing[digit] & Cell.Dot) == 0;

        internal bool HasColon(int digit) => (Missing[digit] & Cell.Colon) == 0;

        // Turns a colon that has no LED into a dot.
        internal int ColonAsDot(int digit, int cell) => (cell & Missing[digit] & Cell.Colon) == 0 ? cell : (cell & ~Cell.Colon) | Cell.Dot;

        // Whether all of a cell can be seen. One dot cannot be both itself and a colon.
        internal bool CanShow(int digit, int cell)
        {
            int shown = ColonAsDot(digit, cell);
            return (shown & Missing[digit]) == 0 && (shown == cell || (cell & Cell.Dot) == 0);
        }

        // Draws the cells of a set of digits, in which bit 0 stands for the first. Returns the addresses whose bytes have changed.
        internal int Draw(byte[] lit, int[] cells, int first, int digits)
        {
            byte[] addresses = _addresses;
            byte[] shifts = _shifts;
            byte[] masks = _masks;
            int changed = 0;
            for (int digit = first; digits != 0; digit++, digits >>= 1)
            {
                if ((digits & 1) == 0)
                {
                    continue;
                }

                int cell = cells[digit] << Headroom;
                for (int run = _firstRun[digit], end = _firstRun[digit + 1]; run < end; run++)
                {
                    int address = addresses[run];
                    int wrong = (lit[address] ^ (cell >> shifts[run])) & masks[run];
                    if (wrong != 0)
                    {
                        lit[address] = (byte)(lit[address] ^ wrong);
                        changed |= 1 << address;
                    }
                }
            }

            return changed;
        }

        private void ConnectSegments(RamImage ram, Wiring wiring, int digit)
        {
            int count = View.SegmentCount(wiring, digit);
            int firstBit = count == 7 ? 1 : 1 << Cell.FourteenShift;
            int bar = View.LedOf(wiring, digit, DigitLeds.G1);
            bool undivided = count == 14 && bar != Led.None && bar == View.LedOf(wiring, digit, DigitLeds.G2);
            for (int segment = 0; segment < count; segment++)
            {
                bool isBar = undivided && segment is DigitLeds.G1 or DigitLeds.G2;
                Connect(ram, digit, isBar ? Cell.UndividedBar : firstBit << segment, View.LedOf(wiring, digit, segment));
            }
        }

        private void Connect(RamImage ram, int digit, int cellBit, int led)
        {
            if (led == Led.None)
            {
                Missing[digit] |= cellBit;
                return;
            }

            int position = ram.PositionOf(Led.Grid(led), Led.Seg(led));
            int shift = Headroom + Bits.Lowest(cellBit) - (position % 8);
            int run = _masks.Length - 1;
            if (run < _firstRun[digit] || _addresses[run] != position / 8 || _shifts[run] != shift)
            {
                run++;
                _masks = Lists.Grow(_masks, 1);
                _addresses = Lists.Grow(_addresses, 1);
                _shifts = Lists.Grow(_shifts, 1);
                _addresses[run] = (byte)(position / 8);
                _shifts[run] = (byte)shift;
            }

            _masks[run] |= (byte)(1 << (position % 8));
        }
    }
}
