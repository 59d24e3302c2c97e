namespace TmLed
{
    // What the digits were given, and its drawing into RAM.
    internal sealed class Digits
    {
        internal readonly Field Field;
        internal readonly DigitMap Map;

        private const int Unknown = -1;

        // The cell that each digit's LEDs show now.
        private readonly int[] _drawn;

        internal Digits(Wiring wiring, RamImage ram)
        {
            Map = new DigitMap(wiring, ram);
            _drawn = new int[wiring.DigitCount];
            bool hasSeven = false;
            bool hasFourteen = false;
            bool hasColons = false;
            for (int digit = 0; digit < _drawn.Length; digit++)
            {
                hasSeven |= wiring.Digits.SegmentCount(digit) == 7;
                hasFourteen |= wiring.Digits.SegmentCount(digit) == 14;
                hasColons |= wiring.Digits[digit, DigitLeds.Colon] != Led.None;
            }

            Field = new Field(_drawn.Length, new Font(hasSeven, hasFourteen, hasColons));
        }

        internal void SetShape(int digit, int cell) => Field.Cells[digit] = (Field.Cells[digit] & Cell.Colon) | cell;

        internal void SetDot(int digit, bool on) => Field.Cells[digit] = Bits.With(Field.Cells[digit], Cell.Dot, on);

        // Whether a number in the field can have that many decimals. A point left of the field only means that it does not fit.
        internal bool HasPoint(int decimals)
        {
            int point = Field.End - 1 - decimals;
            if (point >= Field.Start)
            {
                return Map.HasDot(point);
            }

            for (int digit = 0; digit < _drawn.Length; digit++)
            {
                if (Map.HasDot(digit))
                {
                    return true;
                }
            }

            return false;
        }

        // Whether the field's digits have every segment that their cells need.
        internal bool HaveSegments()
        {
            int[] cells = Field.Cells;
            int[] missing = Map.Missing;
            int lacking = 0;
            for (int digit = Field.Start, end = Field.End; digit < end; digit++)
            {
                lacking |= cells[digit] & missing[digit];
            }

            return (lacking & ~Cell.Marks) == 0;
        }

        // RAM was changed behind the digits' back.
        internal void Forget()
        {
            for (int digit = 0; digit < _drawn.Length; digit++)
            {
                _drawn[digit] = Unknown;
            }
        }

        // Returns a bit for each digit that lacks an LED for its cell.
        internal int Draw(Blinker blinker)
        {
            int[] cells = Field.Cells;
            int[] missing = Map.Missing;
            int[] drawn = _drawn;
            int hidden = blinker.IsDark ? blinker.Digits : 0;
            int incomplete = 0;
            for (int digit = 0, count = cells.Length; digit < count; digit++)
            {
                int cell = cells[digit];
                if ((cell & missing[digit]) != 0 || (hidden != 0 && Bits.Has(hidden, digit)))
                {
                    incomplete |= Map.CanShow(digit, cell) ? 0 : 1 << digit;
                    cell = Map.StandIn(digit, Bits.Has(hidden, digit) ? cell & Cell.Colon : cell);
                }

                if (cell != drawn[digit])
                {
                    Map.Draw(digit, cell);
                    drawn[digit] = cell;
                }
            }

            return incomplete;
        }
    }
}
