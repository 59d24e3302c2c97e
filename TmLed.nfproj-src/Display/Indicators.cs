namespace TmLed
{
    // The LEDs that are no part of a digit. Their lit set is the RAM image itself, whichever call lit them. In a blink's
    // dark half the chip is sent a copy of it without the blinking set.
    internal sealed class Indicators
    {
        private readonly RamImage _ram;
        private readonly byte[] _addresses;
        private readonly byte[] _bits;
        private readonly byte[] _darkCopy;

        // The numbers of those that blink, in any order.
        private readonly byte[] _blinking;
        private int _blinkingCount;

        internal Indicators(byte[] leds, RamImage ram)
        {
            _ram = ram;
            _addresses = new byte[leds.Length];
            _bits = new byte[leds.Length];
            _blinking = new byte[leds.Length];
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
            int unsent = 0;
            for (; next < end; next++, mask >>= 1)
            {
                int address = _addresses[next];
                int old = lit[address];
                int value = (mask & 1) == 0 ? old & ~_bits[next] : old | _bits[next];
                if (value != old)
                {
                    lit[address] = (byte)value;
                    unsent |= 1 << address;
                }
            }

            _ram.Unsent |= unsent;
        }

        // Returns whether any indicator blinks now.
        internal bool SetBlinking(int indicator, bool blinks)
        {
            int place = 0;
            while (place < _blinkingCount && _blinking[place] != indicator)
            {
                place++;
            }

            if (blinks != place < _blinkingCount)
            {
                Draw(isDark: false);
                _blinkingCount += blinks ? 1 : -1;
                _blinking[place] = blinks ? (byte)indicator : _blinking[_blinkingCount];
            }

            return _blinkingCount != 0;
        }

        internal void StopBlinking()
        {
            Draw(isDark: false);
            _blinkingCount = 0;
        }

        internal void Draw(bool isDark)
        {
            RamImage ram = _ram;
            byte[] shown = isDark ? _darkCopy : ram.Lit;
            bool hasTurned = shown != ram.Shown;
            if (!hasTurned && !isDark)
            {
                return;
            }

            ram.Shown = shown;
            System.Array.Copy(ram.Lit, _darkCopy, shown.Length);
            for (int place = 0; place < _blinkingCount; place++)
            {
                int address = _addresses[_blinking[place]];
                int litBit = _darkCopy[address] & _bits[_blinking[place]];
                _darkCopy[address] -= (byte)litBit;
                if (hasTurned && litBit != 0)
                {
                    ram.Unsent |= 1 << address;
                }
            }
        }
    }
}
