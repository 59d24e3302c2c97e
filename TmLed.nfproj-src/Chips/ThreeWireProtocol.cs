namespace TmLed
{
    // The chips with STB: two bytes of RAM a grid, and an answer with a bit for each key, two KS pins to a byte.
    internal sealed class ThreeWireProtocol : AddressedProtocol
    {
        // Where each key is in the answer, which is clocked in only as far as the byte of the last one.
        private readonly byte[] _keyBits;
        private readonly int _answerBytes;
        private readonly long _wanted;

        // A stuck or open line reads as all ones. To tell that from held keys, the last bit that holds no key is read too.
        // Where a chip does not promise that this bit is 0, the line is at fault only if every key's bit is set with it.
        private readonly long _check;
        private readonly bool _checkMayBeOne;

        internal ThreeWireProtocol(ChipBus bus, ChipSpec spec, int grids, byte[] keys)
            : base(bus, spec, grids, bytesPerGrid: 2)
        {
            if (keys.Length == 0)
            {
                return;
            }

            int[] kPins = PinList.Parse(spec.K);
            int[] oddBits = PinList.Parse(spec.OddBits);
            int[] evenBits = PinList.Parse(spec.EvenBits);
            _keyBits = new byte[keys.Length];
            for (int key = 0; key < keys.Length; key++)
            {
                int ks = KeyPins.Ks(keys[key]);
                int keyByte = (ks - 1) / 2;
                _keyBits[key] = (byte)((8 * keyByte) + (ks % 2 == 1 ? oddBits : evenBits)[PinList.IndexOf(kPins, KeyPins.K(keys[key]))]);
                _wanted |= 1L << _keyBits[key];
                _answerBytes = keyByte < _answerBytes ? _answerBytes : keyByte + 1;
            }

            int unusedBit = 7;
            while (PinList.IndexOf(evenBits, unusedBit) >= 0)
            {
                unusedBit--;
            }

            _check = 1L << ((8 * (_answerBytes - 1)) + unusedBit);
            _checkMayBeOne = spec.Has(Quirks.UnusedKeyBitsUnknown);
        }

        internal override int ReadKeys()
        {
            long answer = Bus.ReadChecked(ReadKeyData, _answerBytes, _wanted, _check);
            if (answer == 0)
            {
                return 0;
            }

            if ((answer & _check) != 0 && (!_checkMayBeOne || (answer & _wanted) == _wanted))
            {
                return Fault;
            }

            int keys = 0;
            for (int key = 0; answer != 0 && key < _keyBits.Length; key++)
            {
                long bit = 1L << _keyBits[key];
                if ((answer & bit) != 0)
                {
                    keys |= 1 << key;
                    answer -= bit;
                }
            }

            return keys;
        }
    }
}
