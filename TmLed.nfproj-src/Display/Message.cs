using System;

namespace TmLed
{
    // A text that covers the digits for a while. It has cells and a RAM image of its own, and the chip is sent that image
    // in place of the content's. So the content is drawn just as it would be without a message, and nothing has to be restored.
    internal sealed class Message
    {
        // Null while no message shows.
        internal string Text;

        // How long messages have shown altogether. A scroll waits beneath them, so its clock is behind by this much.
        internal long TotalMilliseconds;

        private const int StepMilliseconds = 300;
        private const long NotStarted = long.MinValue;

        private readonly Protocol _chip;
        private readonly RamImage _content;
        private readonly RamImage _covered;
        private readonly Field _field;

        // Where the picture is put together: the cells as the wiring can show them, and the RAM bytes.
        private readonly int[] _visible;
        private readonly byte[] _picture;

        private int _restMilliseconds;

        // The next character to come in, which is past the text once its end shows.
        private int _next;

        // When the text next moves, or the message ends.
        private long _dueAt;
        private long _steppedAt = NotStarted;

        internal Message(Protocol chip, Field digits)
        {
            _chip = chip;
            _content = chip.Ram;
            _covered = _content.Blank();
            _field = new Field(digits.Cells.Length, digits.Font);
            _visible = new int[digits.Cells.Length];
            _picture = new byte[_content.Lit.Length];
        }

        internal void Begin(string text, int milliseconds)
        {
            if (Text == null)
            {
                Array.Copy(_content.Shown, _covered.Lit, _picture.Length);
                SwitchChipTo(_covered);
            }

            // On a panel without digits there is nothing to move.
            _next = text.Length - (_visible.Length == 0 ? 0 : TextLayout.Write(_field.Select(start: 0, length: 0), text, 0, Alignment.Left));
            _restMilliseconds = milliseconds;
            _dueAt = NotStarted;
            Text = text;
        }

        internal void End()
        {
            if (Text != null)
            {
                // This marks the bytes in which the content differs from what the chip has.
                _covered.Put(_content.Shown);
                SwitchChipTo(_content);
                _steppedAt = NotStarted;
                Text = null;
            }
        }

        // Tells whether the text has moved or the message has ended.
        internal bool Step(long now)
        {
            TotalMilliseconds += _steppedAt == NotStarted ? 0 : now - _steppedAt;
            _steppedAt = now;
            if (_dueAt == NotStarted)
            {
                _dueAt = now + _restMilliseconds;
            }

            if (now < _dueAt)
            {
                return false;
            }

            if (_next == Text.Length)
            {
                End();
                return true;
            }

            _next = Text.Length - TextLayout.MoveLeft(_field, 0, _visible.Length, Text, _next);
            _dueAt = _next == Text.Length ? now + _restMilliseconds : Schedule.Taken(_dueAt, StepMilliseconds, now) + StepMilliseconds;
            return true;
        }

        // Lays the text over the content as that is now.
        internal void Draw(DigitMap map)
        {
            for (int digit = 0; digit < _visible.Length; digit++)
            {
                _visible[digit] = map.ColonAsDot(digit, _field.Cells[digit]);
            }

            Array.Copy(_content.Shown, _picture, _picture.Length);
            map.Draw(_picture, _visible, first: 0, Bits.Span(0, _visible.Length));
            _covered.Put(_picture);
        }

        // Whatever the chip had not been sent of the old image, it still needs.
        private void SwitchChipTo(RamImage image)
        {
            image.Unsent = _chip.Ram.Unsent;
            _chip.Ram = image;
        }
    }
}
