namespace TmLed
{
    // The display commands of the chips that take an address and then any number of bytes. The test-mode bit, 0x08 in a
    // data command, is never set.
    internal abstract class AddressedProtocol : Protocol
    {
        private protected const byte WriteIncrementing = 0x40;
        private protected const byte ReadKeyData = 0x42;

        private const byte WriteFixed = 0x44;
        private const byte DisplayOff = 0x80;
        private const byte DisplayOn = 0x88;
        private const byte FirstAddress = 0xC0;

        private readonly int _modeCommand;
        private readonly bool _lacksFixedAddress;
        private bool _modeUnsent;

        private protected AddressedProtocol(ChipBus bus, ChipSpec spec, int grids, int bytesPerGrid)
            : base(bus, new RamImage(spec.RamBytes, bytesPerGrid))
        {
            _modeCommand = spec.ModeFor(grids).Command;
            _lacksFixedAddress = spec.Has(Quirks.LacksFixedAddress);
        }

        internal override void MarkAllUnsent()
        {
            base.MarkAllUnsent();
            _modeUnsent = true;
        }

        internal override void Start()
        {
            SendMode();
            Send();
        }

        internal override void Send()
        {
            int unsent = Ram.Unsent;
            if (unsent != 0)
            {
                SendRam(unsent);
                Ram.Unsent = 0;
            }

            if (ControlUnsent)
            {
                // A mode command switches the display off, so it goes last but one: the dark gap is a single byte.
                if (_modeUnsent)
                {
                    SendMode();
                }

                Bus.Write((byte)((IsOn ? DisplayOn : DisplayOff) | Brightness), null, 0, 0);
                ControlUnsent = false;
            }
        }

        // One frame from the first address to the last, or a frame of two bytes for each address, whichever is shorter.
        // The data command goes every time: a key read leaves the chip in read mode.
        private void SendRam(int addresses)
        {
            int last = Bits.Highest(addresses);
            int first = addresses == 1 << last ? last : Bits.Highest(Bits.OnlyLowest(addresses));
            int span = last - first + 1;
            if (span == 1 || span < 2 * Bits.Count(addresses) || _lacksFixedAddress)
            {
                Bus.Write(WriteIncrementing, null, 0, 0);
                Bus.Write((byte)(FirstAddress + first), Ram.Shown, first, span);
                return;
            }

            Bus.Write(WriteFixed, null, 0, 0);
            for (; addresses != 0; addresses -= 1 << first)
            {
                first = Bits.Highest(Bits.OnlyLowest(addresses));
                Bus.Write((byte)(FirstAddress + first), Ram.Shown, first, 1);
            }
        }

        private void SendMode()
        {
            if (_modeCommand != Mode.NoCommand)
            {
                Bus.Write((byte)_modeCommand, null, 0, 0);
            }

            _modeUnsent = false;
        }
    }
}
