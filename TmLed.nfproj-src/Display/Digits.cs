namespace TmLed
{
    // What the digits were given, and its drawing into RAM.
    internal sealed class Digits
    {
        internal readonly Field Field;
        internal DigitMap Map;

        // The digits whose colon stays on whatever they show.
        internal int SteadyColons;

        private const int Unknown = -1;

        // The cell that each digit's LEDs show now.
        private readonly int[] _drawn;

        // Lends its first cell for measuring text. Only a panel without digits needs a field of its own for that.
        private readonly Field _ruler;
        private readonly RamImage _ram;

        // The digits that had a dot before the picture was last turned.
        private int _dotsOtherWayUp;

        // The digits at which a number's field begins, or before which one ends.
        private int _numberEdges;

        // The digits of the numbers that flipping has robbed of a segment or a point. They are drawn as dashes.
        private int _unreadable;

        internal Digits(Wiring wiring, RamImage ram)
        {
            _ram = ram;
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

            Font font = hasFourteen ? new FourteenSegmentFont(hasSeven, hasColons) : new Font(SevenSegmentGlyphs.All(), hasColons);
            Field = new Field(_drawn.Length, font);
            _ruler = _drawn.Length > 0 ? Field : new Field(1, font);
        }

        internal int NeededFor(string text) => TextLayout.Measure(_ruler, text);

        // Moves the picture to other LEDs.
        internal void Rewire(Wiring wiring)
        {
            _ram.Unsent |= Map.Draw(_ram.Lit, new int[_drawn.Length], first: 0, Bits.Span(0, _drawn.Length));
            _dotsOtherWayUp = Map.Dots;
            Map = new DigitMap(wiring, _ram);
            _unreadable = UnreadableNumbers();
            Forget();
        }

        // The cell as the viewer sees it while nothing is blinked off.
        internal int Lit(int digit) => Visible(digit, Field.Cells[digit], blinker: null);

        // Replaces the segments and the dot.
        internal void SetShape(int digit, int cell)
        {
            SetDot(digit, false);
            Field.Cells[digit] = (Field.Cells[digit] & Cell.Colon) | cell;
        }

        // A dot that lights may be read as a number's point. One that stands in for a colon goes out like any other.
        internal void SetDot(int digit, bool on)
        {
            if (on)
            {
                Field.Cells[digit] |= Map.HasDot(digit) ? Cell.Dot | Cell.Point : Cell.Dot;
                return;
            }

            Field.Cells[digit] &= ~(Cell.Dot | Cell.Point);
            if (!Map.HasColon(digit))
            {
                SetColon(digit, false);
            }
        }

        internal void SetColon(int digit, bool on)
        {
            SteadyColons = Bits.With(SteadyColons, 1 << digit, on);
            Field.Cells[digit] &= ~Cell.Colon;
        }

        // Whether a number in the field can have that many decimals. A point left of the field only means that it does not fit.
        internal bool HasPoint(Field field, int decimals, bool otherWayUp)
        {
            int dots = otherWayUp ? _dotsOtherWayUp : Map.Dots;
            int point = field.End - 1 - decimals;
            return point >= field.Start ? Bits.Has(dots, point) : dots != 0;
        }

        // Notes that the field holds one number, and tells whether its digits have every segment for it.
        internal bool TakeNumber(Field field)
        {
            int start = 1 << field.Start;
            int end = 1 << field.End;
            int inside = end - start;
            _numberEdges = (_numberEdges & ~inside) | start | end;
            for (int digit = field.Start; Map.LacksSegments && digit < field.End; digit++)
            {
                if ((field.Cells[digit] & Map.Missing[digit] & ~Cell.Marks) != 0)
                {
                    return false;
                }
            }

            return true;
        }

        // RAM was changed behind the digits' back.
        internal void Forget()
        {
            for (int digit = 0; digit < _drawn.Length; digit++)
            {
                _drawn[digit] = Unknown;
            }
        }

        // Draws all digits, and tells whether those of a field that was written have an LED for every part of their cells.
        internal bool Draw(Blinker blinker, Field written)
        {
            // New content may have replaced what could not be shown.
            if (_unreadable != 0)
            {
                _unreadable = UnreadableNumbers();
            }

            int[] cells = Field.Cells;
            int[] missing = Map.Missing;
            int[] drawn = _drawn;
            int altered = SteadyColons | _unreadable | (blinker.IsDark ? blinker.Digits | blinker.Colons : 0);
            bool isComplete = true;
            int changed = 0;
            int first = 0;
            for (int digit = cells.Length - 1; digit >= 0; digit--)
            {
                int cell = cells[digit];
                if ((cell & missing[digit]) != 0)
                {
                    isComplete &= written == null || digit < written.Start || digit >= written.End || Map.CanShow(digit, cell);
                    cell = Visible(digit, cell, blinker);
                }
                else if (altered != 0 && (altered & (1 << digit)) != 0)
                {
                    cell = Visible(digit, cell, blinker);
                }

                if (cell != drawn[digit])
                {
                    drawn[digit] = cell;
                    changed |= 1 << digit;
                    first = digit;
                }
            }

            if (changed != 0)
            {
                _ram.Unsent |= Map.Draw(_ram.Lit, drawn, first, changed >> first);
            }

            return isComplete;
        }

        // A number that has lost a segment, or a point before its last figure, would be read as another.
        private int UnreadableNumbers()
        {
            int unreadable = 0;

            // The figures so far of the number at hand, from the right.
            int number = 0;
            for (int digit = _drawn.Length - 1; digit >= 0; digit--)
            {
                int cell = Field.Cells[digit];
                if ((cell & Cell.InNumber) == 0)
                {
                    number = 0;
                    continue;
                }

                bool isLastFigure = number == 0 || Bits.Has(_numberEdges, digit + 1);
                number = (isLastFigure ? 0 : number) | (1 << digit);
                int needed = cell & ~(isLastFigure ? Cell.Marks | Cell.Point : Cell.Marks);
                if ((needed & Map.Missing[digit]) != 0 || (number & unreadable) != 0)
                {
                    unreadable |= number;
                }
            }

            return unreadable;
        }

        private int Visible(int digit, int cell, Blinker blinker)
        {
            int own = 1 << digit;
            if (blinker != null && (_unreadable & own) != 0)
            {
                cell = Field.Font.CellOf('-');
            }

            cell |= (SteadyColons & own) == 0 ? 0 : Cell.Colon;
            if (blinker == null || !blinker.IsDark)
            {
                return Map.ColonAsDot(digit, cell);
            }

            // A dark digit keeps only a real colon.
            cell = Map.ColonAsDot(digit, (blinker.Colons & own) == 0 ? cell : cell & ~Cell.Colon);
            return (blinker.Digits & own) == 0 ? cell : cell & Cell.Colon;
        }
    }
}
