namespace TmLed
{
    // TM1636, TM1637, TM1640 and TM1651: one byte of RAM a grid, and an answer that is the code of a single key.
    internal sealed class Tm1637Protocol : AddressedProtocol
    {
        // Inverted, a code has one of these and KS-1 in its low three bits. No key is FF.
        private const int OnK1 = 0x08;
        private const int OnK2 = 0x10;
        private const int KsBits = 0x07;

        private const int NoKey = 0xFF;
        private const int StuckLow = 0x00;

        private readonly byte[] _keys;

        // While no key is down, a bus that pays for each bit reads only those that would show one or a fault.
        private bool _glances;

        internal Tm1637Protocol(ChipBus bus, ChipSpec spec, int grids, byte[] keys)
            : base(bus, spec, grids, bytesPerGrid: 1) => _keys = keys;

        internal override int ReadKeys()
        {
            if (_glances && Read(OnK1 | OnK2) == (OnK1 | OnK2))
            {
                return 0;
            }

            int answer = Read(0xFF);
            _glances = answer == NoKey && Bus is TwoWireBus;
            if (answer == StuckLow || (answer & ChipBus.NoAcknowledge) != 0)
            {
                return Fault;
            }

            // Any other code is a bad read, and counts as no key: debouncing bridges a single one.
            int code = answer ^ NoKey;
            int line = code & ~KsBits;
            return line is OnK1 or OnK2 ? KeyPins.Find(_keys, line == OnK1 ? 1 : 2, (code & KsBits) + 1) : 0;
        }

        private int Read(int bits)
        {
            int answer = (int)Bus.Read(ReadKeyData, 1, bits | ChipBus.NoAcknowledge);

            // A held key has been seen to read as none unless another command comes between two reads.
            Bus.Write(WriteIncrementing, null, 0, 0);
            return answer;
        }
    }
}
