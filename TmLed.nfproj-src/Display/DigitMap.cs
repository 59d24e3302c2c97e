namespace TmLed
{
    // Puts cells on the LEDs that the wiring names, with reversal and flipping worked out once.
    internal sealed class DigitMap
    {
        // A bit for each digit that has a dot after it, and for each that has a colon.
        internal readonly int Dots;
        internal readonly int Colons;

        private const int Unknown = 0x1FFFF;

        private readonly ChipState _chip;
        private readonly bool _anode;
        private readonly int _lines;

        // For each digit: its SEG pin (anode) or RAM address (cathode), its dot's LED and its colon's LED.
        private readonly byte[] _places;
        private readonly int[] _drawn;

        internal DigitMap(Wiring wiring, ChipState chip, int lines)
        {
            _chip = chip;
            _anode = wiring.Anode;
            _lines = lines;
            int count = wiring.DigitCount;
            _drawn = new int[count];
            _places = new byte[3 * count];
            int step = wiring.IsReversed == wiring.IsFlipped ? 1 : -1;
            for (int digit = 0; digit < count; digit++)
            {
                int own = step > 0 ? digit : count - 1 - digit;
                int next = own + step;
                bool last = digit == count - 1;

                // Upside down, a digit's dot is on its left, so the one to its right belongs to the next digit.
                byte dot = !wiring.IsFlipped ? wiring.Leds[2 * own] : last ? (byte)0 : wiring.Leds[2 * next];
                byte colon = last ? (byte)0 : wiring.Leds[(2 * (step > 0 ? own : next)) + 1];
                _places[3 * digit] = (byte)(_anode ? wiring.Digits[own] : 2 * (wiring.Digits[own] - 1));
                _places[(3 * digit) + 1] = dot;
                _places[(3 * digit) + 2] = colon;
                Dots |= (dot == 0 ? 0 : 1) << digit;
                Colons |= (colon == 0 ? 0 : 1) << digit;
            }
        }

        // RAM was changed behind this map's back.
        internal void Forget()
        {
            for (int digit = 0; digit < _drawn.Length; digit++)
            {
                _drawn[digit] = Unknown;
            }
        }

        // Returns a bit for each digit whose dot or colon has no LED. Hidden digits keep only their colon.
        internal int Draw(ushort[] cells, int hidden)
        {
            int[] drawn = _drawn;
            int lost = 0;
            for (int digit = 0, count = cells.Length; digit < count; digit++)
            {
                int cell = cells[digit];
                int visible = hidden == 0 || ((hidden >> digit) & 1) == 0 ? cell : cell & Cell.Colon;
                if (cell >= Cell.Dot)
                {
                    // The dots that this cell needs: its own, and one for a colon that has no LED.
                    int dots = (cell & Cell.Dot) == 0 ? 0 : 1;
                    if (cell >= Cell.Colon && ((Colons >> digit) & 1) == 0)
                    {
                        visible = (visible ^ Cell.Colon) | Cell.Dot;
                        dots++;
                    }

                    if (dots > ((Dots >> digit) & 1))
                    {
                        lost |= 1 << digit;
                    }
                }

                int old = drawn[digit];
                if (visible == old)
                {
                    continue;
                }

                drawn[digit] = visible;
                int place = 3 * digit;
                int common = _places[place];
                if (_anode)
                {
                    int lines = old == Unknown ? _lines : _lines & (visible ^ old);
                    for (int led = 0x10 | common, on = visible; lines != 0; lines >>= 1, on >>= 1, led += 0x10)
                    {
                        if ((lines & 1) != 0)
                        {
                            _chip.PutLed(led, (on & 1) != 0);
                        }
                    }
                }
                else
                {
                    _chip.Put(common, _lines & 0xFF, visible);
                    if (_lines > 0xFF)
                    {
                        _chip.Put(common + 1, _lines >> 8, visible >> 8);
                    }
                }

                if ((visible ^ old) >= Cell.Dot)
                {
                    PutMark(place + 1, visible & Cell.Dot);
                    PutMark(place + 2, visible & Cell.Colon);
                }
            }

            return lost;
        }

        private void PutMark(int place, int on)
        {
            int led = _places[place];
            if (led != 0)
            {
                _chip.PutLed(led, on != 0);
            }
        }
    }
}
