namespace TmLed
{
    // Moves a text leftwards through the cells.
    internal sealed class Scroller
    {
        // Null while nothing scrolls.
        internal string Text;

        private const long NotStarted = long.MinValue;

        // The next character to come in. Past the end of the text, it counts the blank cells that push the text out.
        private int _next;
        private int _milliseconds;
        private bool _repeats;
        private long _due;

        internal void Begin(Field field, string text, int milliseconds, bool repeat)
        {
            int leftOver = TextLayout.Write(field, text, 0, Alignment.Left);
            _next = text == null ? 0 : text.Length - leftOver;
            Text = _next == 0 ? null : text;
            _milliseconds = milliseconds;
            _repeats = repeat;
            _due = NotStarted;
        }

        // Tells whether the cells have changed.
        internal bool Step(Field field, long now)
        {
            if (Text == null || now < _due)
            {
                return false;
            }

            bool moves = _due != NotStarted;
            _due = Schedule.Taken(_due, _milliseconds, now) + _milliseconds;
            if (moves)
            {
                MoveOneCell(field);
            }

            return moves;
        }

        private void MoveOneCell(Field field)
        {
            int[] cells = field.Cells;
            int last = cells.Length - 1;
            for (int digit = 0; digit < last; digit++)
            {
                cells[digit] = cells[digit + 1];
            }

            int size = Text.Length;
            int leftOver = TextLayout.Write(field.Select(last, 1), Text, _next, Alignment.Left);
            _next = _next < size ? size - leftOver : _next + 1;
            if (_next > size + last)
            {
                _next = 0;
                Text = _repeats ? Text : null;
            }
        }
    }
}
