namespace TmLed
{
    // The LEDs that are no part of a digit. A steady one's state is simply its bit in RAM.
    internal sealed class Indicators
    {
        private readonly RamImage _ram;
        private readonly byte[] _positions;
        private readonly State[] _states;

        internal Indicators(byte[] leds, RamImage ram)
        {
            _ram = ram;
            _positions = new byte[leds.Length];
            _states = new State[leds.Length];
            for (int indicator = 0; indicator < leds.Length; indicator++)
            {
                _positions[indicator] = (byte)ram.PositionOf(Led.Grid(leds[indicator]), Led.Seg(leds[indicator]));
            }
        }

        private enum State : byte
        {
            Steady,
            BlinksOff,
            BlinksOn,
        }

        // Sets count indicators from the first on, each by a bit of the mask.
        internal void Set(int first, int count, int mask, bool isDark)
        {
            for (int indicator = first, end = first + count; indicator < end; indicator++, mask >>= 1)
            {
                bool on = (mask & 1) != 0;
                if (_states[indicator] != State.Steady)
                {
                    _states[indicator] = on ? State.BlinksOn : State.BlinksOff;
                    on &= !isDark;
                }

                _ram.PutLed(_positions[indicator], on);
            }
        }

        // Returns whether any indicator blinks now.
        internal bool SetBlinking(int indicator, bool blinks, bool isDark)
        {
            bool on = _states[indicator] == State.Steady ? _ram.IsLit(_positions[indicator]) : _states[indicator] == State.BlinksOn;
            _states[indicator] = blinks ? State.BlinksOff : State.Steady;
            Set(indicator, 1, on ? 1 : 0, isDark);
            foreach (State state in _states)
            {
                blinks |= state != State.Steady;
            }

            return blinks;
        }

        internal void Blink(bool isDark)
        {
            for (int indicator = 0; indicator < _states.Length; indicator++)
            {
                if (_states[indicator] == State.BlinksOn)
                {
                    _ram.PutLed(_positions[indicator], !isDark);
                }
            }
        }

        internal void StopBlinking() => System.Array.Clear(_states, 0, _states.Length);
    }
}
