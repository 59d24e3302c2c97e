namespace TmLed
{
    // The chips with STB: two bytes of RAM a grid, and an answer with a bit for each key, two KS pins to a byte.
    internal sealed class ThreeWireProtocol : AddressedProtocol
    {
        // Where each key is in the answer.
        private readonly byte[] _keyBits;
        private readonly int _answerBytes;
        private readonly long _wanted;

        // The answer's last bit. No chip sets it, so it is read to tell a stuck or open line from held keys.
        private readonly long _faultBit;

        internal ThreeWireProtocol(ChipBus bus, ChipSpec spec, int grids, byte[] keys)
            : base(bus, spec, grids, bytesPerGrid: 2)
        {
            if (keys.Length == 0)
            {
                return;
            }

            int[] kPins = PinList.Parse(spec.K);
            int[] ksPins = PinList.Parse(spec.Ks);
            int[] oddBits = PinList.Parse(spec.OddBits);
            int[] evenBits = PinList.Parse(spec.EvenBits);
            _answerBytes = (ksPins[ksPins.Length - 1] + 1) / 2;
            _wanted = _faultBit = 1L << ((8 * _answerBytes) - 1);
            _keyBits = new byte[keys.Length];
            for (int key = 0; key < keys.Length; key++)
            {
                int ks = KeyPins.Ks(keys[key]);
                int bitInByte = (ks % 2 == 1 ? oddBits : evenBits)[PinList.IndexOf(kPins, KeyPins.K(keys[key]))];
                _keyBits[key] = (byte)(((ks - 1) / 2 * 8) + bitInByte);
                _wanted |= 1L << _keyBits[key];
            }
        }

        internal override int ReadKeys()
        {
            long answer = Bus.Read(ReadKeyData, _answerBytes, _wanted);
            if (answer == 0)
            {
                return 0;
            }

            if ((answer & _faultBit) != 0)
            {
                return Fault;
            }

            int keys = 0;
            for (int key = _keyBits.Length - 1; key >= 0; key--)
            {
                keys = (keys << 1) | ((int)(answer >> _keyBits[key]) & 1);
            }

            return keys;
        }
    }
}
