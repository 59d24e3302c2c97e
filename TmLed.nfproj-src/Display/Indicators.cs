namespace TmLed
{
    // The LEDs that are no part of a digit. A steady one's state is simply its bit in RAM.
    internal sealed class Indicators
    {
        private readonly RamImage _ram;
        private readonly byte[] _leds;
        private readonly byte[] _addresses;
        private readonly byte[] _bits;
        private readonly State[] _states;

        internal Indicators(byte[] leds, RamImage ram)
        {
            _ram = ram;
            _leds = leds;
            _addresses = new byte[leds.Length];
            _bits = new byte[leds.Length];
            _states = new State[leds.Length];
            for (int indicator = 0; indicator < leds.Length; indicator++)
            {
                int position = ram.PositionOf(Led.Grid(leds[indicator]), Led.Seg(leds[indicator]));
                _addresses[indicator] = (byte)(position / 8);
                _bits[indicator] = (byte)(1 << (position % 8));
            }
        }

        private enum State : byte
        {
            Steady,
            BlinksOff,
            BlinksOn,
        }

        // Sets the indicators from first up to end, by the bits of the mask from bit 0 on.
        internal void Set(int first, int end, int mask, Blinker blinker)
        {
            for (int indicator = first; blinker.HasIndicators && indicator < end; indicator++)
            {
                if (_states[indicator] != State.Steady)
                {
                    int own = 1 << (indicator - first);
                    _states[indicator] = (mask & own) == 0 ? State.BlinksOff : State.BlinksOn;
                    mask &= blinker.IsDark ? ~own : ~0;
                }
            }

            _ram.PutLeds(_addresses, _bits, first, end, mask);
        }

        // Returns whether any indicator blinks now.
        internal bool SetBlinking(int indicator, bool blinks, bool isDark)
        {
            bool on = _states[indicator] == State.Steady ? (_ram.Bytes[_addresses[indicator]] & _bits[indicator]) != 0 : _states[indicator] == State.BlinksOn;
            _states[indicator] = !blinks ? State.Steady : on ? State.BlinksOn : State.BlinksOff;
            Light(indicator, on && !(blinks && isDark));
            foreach (State state in _states)
            {
                blinks |= state != State.Steady;
            }

            return blinks;
        }

        // Some LEDs of a grid were set directly. The blinking indicators among them take that as their state.
        internal void Adopt(int grid, int segs, bool isDark)
        {
            for (int indicator = 0; indicator < _leds.Length; indicator++)
            {
                if (_states[indicator] != State.Steady && Led.Grid(_leds[indicator]) == grid && Bits.Has(segs, Led.Seg(_leds[indicator]) - 1))
                {
                    _states[indicator] = State.Steady;
                    SetBlinking(indicator, true, isDark);
                }
            }
        }

        internal void Blink(bool isDark)
        {
            for (int indicator = 0; indicator < _states.Length; indicator++)
            {
                if (_states[indicator] == State.BlinksOn)
                {
                    Light(indicator, !isDark);
                }
            }
        }

        internal void StopBlinking() => System.Array.Clear(_states, 0, _states.Length);

        private void Light(int indicator, bool on) => _ram.PutLeds(_addresses, _bits, indicator, indicator + 1, on ? 1 : 0);
    }
}
