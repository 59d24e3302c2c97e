namespace TmLed
{
    // Moves a text leftwards through one field.
    internal sealed class Scroller
    {
        // Null while nothing scrolls.
        internal string Text;

        private const long NotStarted = long.MinValue;

        private int _start;
        private int _end;
        private int _milliseconds;
        private bool _repeats;
        private long _movedAt;

        // The next character to come in. Past the end of the text, it counts the blank cells that push the text out.
        private int _next;

        // The text that is already scrolling there carries on, at the new pace.
        internal void Begin(Field field, string text, int milliseconds, bool repeat)
        {
            _milliseconds = milliseconds;
            _repeats = repeat;
            if (Text != null && Text == text && _start == field.Start && _end == field.End)
            {
                return;
            }

            int leftOver = TextLayout.Write(field, text, 0, Alignment.Left);
            _next = text == null ? 0 : text.Length - leftOver;
            Text = _next == 0 ? null : text;
            _start = field.Start;
            _end = field.End;
            _movedAt = NotStarted;
        }

        internal void GiveWayTo(Field field)
        {
            if (field.Start < _end && field.End > _start)
            {
                Text = null;
            }
        }

        // Tells whether the cells have changed.
        internal bool Step(Field field, long now)
        {
            if (_movedAt == NotStarted)
            {
                _movedAt = now;
            }

            long due = _movedAt + _milliseconds;
            if (now < due)
            {
                return false;
            }

            _movedAt = Schedule.Taken(due, _milliseconds, now);
            MoveOneCell(field);
            return true;
        }

        private void MoveOneCell(Field field)
        {
            int size = Text.Length;
            int leftOver = TextLayout.MoveLeft(field, _start, _end, Text, _next);
            _next = _next < size ? size - leftOver : _next + 1;
            if (_next >= size + _end - _start)
            {
                _next = 0;
                Text = _repeats ? Text : null;
            }
        }
    }
}
