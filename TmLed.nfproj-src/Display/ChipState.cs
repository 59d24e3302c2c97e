namespace TmLed
{
    // What the chip should hold (RAM, mode, brightness), and the fewest frames that bring it there.
    internal sealed class ChipState
    {
        internal readonly ChipBus Bus;
        internal int Control = (int)(Command.Control | Command.ControlOn | Command.ControlLevel);

        // _unsent has a bit for each RAM address, and these two.
        private const int ModeUnsent = 1 << 16;
        private const int ControlUnsent = 1 << 17;

        private readonly byte[] _ram;
        private readonly int _mode;
        private int _unsent;

        // Start-up: mode, all RAM, and only then on, because RAM is random at power-on.
        internal ChipState(ChipBus bus, int mode, int ramSize)
        {
            Bus = bus;
            _mode = mode;
            _ram = new byte[ramSize];
            SendMode();
            MarkAllUnsent();
            _unsent &= ~ModeUnsent;
            Send();
        }

        internal void MarkAllUnsent() => _unsent = ((1 << _ram.Length) - 1) | ModeUnsent | ControlUnsent;

        internal void SetControl(Command field, int bits)
        {
            int change = (Control ^ bits) & (int)field;
            if (change != 0)
            {
                Control ^= change;
                _unsent |= ControlUnsent;
            }
        }

        // Sets the bits of one RAM byte that the mask selects.
        internal void Put(int address, int mask, int bits)
        {
            int old = _ram[address];
            int change = (old ^ bits) & mask;
            if (change != 0)
            {
                _ram[address] = (byte)(old ^ change);
                _unsent |= 1 << address;
            }
        }

        // led is GRID << 4 | SEG. SEG n is bit n-1 of the grid's little-endian word.
        internal void PutLed(int led, bool on)
        {
            led -= 0x11;
            Put(led >> 3, 1 << (led & 7), on ? 0xFF : 0);
        }

        internal void Clear()
        {
            for (int address = 0; address < _ram.Length; address++)
            {
                Put(address, 0xFF, 0);
            }
        }

        // Nothing counts as sent until all is, so whatever a throwing bus interrupts goes again next time.
        internal void Send()
        {
            int unsent = _unsent;
            int addresses = unsent & 0xFFFF;
            if (addresses != 0)
            {
                int first = Bits.Highest(addresses & -addresses);
                int span = Bits.Highest(addresses) - first + 1;

                // The data command goes every time: a key read leaves the chip in read mode.
                if (span < 2 * Bits.Count(addresses))
                {
                    Bus.Write((byte)Command.WriteIncrementing, null, 0, 0);
                    Bus.Write((byte)((int)Command.Address | first), _ram, first, span);
                }
                else
                {
                    Bus.Write((byte)Command.WriteFixed, null, 0, 0);
                    for (; addresses != 0; addresses &= addresses - 1)
                    {
                        first = Bits.Highest(addresses & -addresses);
                        Bus.Write((byte)((int)Command.Address | first), _ram, first, 1);
                    }
                }
            }

            // A mode command switches the display off, so it goes last but one: the dark gap is a single byte.
            if ((unsent & ModeUnsent) != 0)
            {
                SendMode();
            }

            if ((unsent & ControlUnsent) != 0)
            {
                Bus.Write((byte)Control, null, 0, 0);
            }

            _unsent = 0;
        }

        private void SendMode()
        {
            if (_mode != ChipSpec.NoMode)
            {
                Bus.Write((byte)_mode, null, 0, 0);
            }
        }
    }
}
