namespace TmLed
{
    // The LEDs that are no part of a digit. Their lit set is the RAM image itself, whichever call lit them. In a blink's
    // dark half the chip is sent a copy of it without the blinking set.
    internal sealed class Indicators
    {
        private readonly RamImage _ram;
        private readonly byte[] _addresses;
        private readonly byte[] _bits;
        private readonly bool[] _blinks;
        private readonly byte[] _darkCopy;
        private int _blinkingCount;

        internal Indicators(byte[] leds, RamImage ram)
        {
            _ram = ram;
            _addresses = new byte[leds.Length];
            _bits = new byte[leds.Length];
            _blinks = new bool[leds.Length];
            _darkCopy = new byte[ram.Lit.Length];
            for (int indicator = 0; indicator < leds.Length; indicator++)
            {
                int position = ram.PositionOf(Led.Grid(leds[indicator]), Led.Seg(leds[indicator]));
                _addresses[indicator] = (byte)(position / 8);
                _bits[indicator] = (byte)(1 << (position % 8));
            }
        }

        // Sets the indicators from next up to end, by the bits of the mask from bit 0 on.
        internal void Set(int next, int end, int mask)
        {
            byte[] lit = _ram.Lit;
            for (; next < end; next++, mask >>= 1)
            {
                int address = _addresses[next];
                int value = (mask & 1) == 0 ? lit[address] & ~_bits[next] : lit[address] | _bits[next];
                if (value != lit[address])
                {
                    lit[address] = (byte)value;
                    _ram.Unsent |= 1 << address;
                }
            }
        }

        // Returns whether any indicator blinks now.
        internal bool SetBlinking(int indicator, bool blinks, bool isDark)
        {
            if (blinks != _blinks[indicator])
            {
                _blinks[indicator] = blinks;
                _blinkingCount += blinks ? 1 : -1;
                _ram.Unsent |= isDark ? AddressIfLit(indicator) : 0;
            }

            return _blinkingCount != 0;
        }

        internal void StopBlinking()
        {
            System.Array.Clear(_blinks, 0, _blinks.Length);
            _blinkingCount = 0;
        }

        internal void Draw(bool isDark)
        {
            byte[] shown = isDark && _blinkingCount != 0 ? _darkCopy : _ram.Lit;
            bool hasTurned = shown != _ram.Shown;
            if (!hasTurned && (shown != _darkCopy || _ram.Unsent == 0))
            {
                return;
            }

            _ram.Shown = shown;
            System.Array.Copy(_ram.Lit, _darkCopy, _darkCopy.Length);
            for (int indicator = 0, left = _blinkingCount; left != 0; indicator++)
            {
                if (_blinks[indicator])
                {
                    _darkCopy[_addresses[indicator]] &= (byte)~_bits[indicator];
                    _ram.Unsent |= hasTurned ? AddressIfLit(indicator) : 0;
                    left--;
                }
            }
        }

        // The set of just that indicator's address, or the empty set.
        private int AddressIfLit(int indicator) => (_ram.Lit[_addresses[indicator]] & _bits[indicator]) == 0 ? 0 : 1 << _addresses[indicator];
    }
}
