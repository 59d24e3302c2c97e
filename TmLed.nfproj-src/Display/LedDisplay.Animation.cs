using System.Runtime.CompilerServices;

namespace TmLed
{
    // Scrolling and blinking. The calls only note what is wanted; a service moves it on.
    public sealed partial class LedDisplay
    {
        private const long NotStarted = long.MinValue;

        private string _scrollText;
        private int _scrollNext;
        private int _scrollStep;
        private bool _scrollRepeats;
        private long _scrollDue;

        private int _blinking;
        private int _blinkPeriod = 1000;
        private bool _blinkDark;

        /// <summary>Whether text is scrolling.</summary>
        public bool IsScrolling => _scrollText != null;

        /// <summary>The length of one blink, lit and dark together, from 20 ms. The default is 1,000.</summary>
        public int BlinkMilliseconds
        {
            get => _blinkPeriod;
            set => _blinkPeriod = Guard.Time(value, 20);
        }

        /// <summary>
        /// Shows the start of the text and returns. A <see cref="DisplayService"/> or <see cref="ButtonService"/> then moves
        /// it left until it has gone. Showing anything else on the digits ends the scrolling.
        /// </summary>
        /// <param name="text">The text, as for <see cref="Show"/>.</param>
        /// <param name="milliseconds">The time for each step.</param>
        /// <param name="repeat">Whether the text then comes in again from the right.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Scroll(string text, int milliseconds = 300, bool repeat = true)
        {
            Guard.Time(milliseconds, 1);
            int size = text == null ? 0 : text.Length;
            _scrollNext = Lay(text, 0, size, 0, _cells.Length, Alignment.Left);
            _scrollText = _scrollNext == 0 ? null : text;
            _scrollStep = milliseconds;
            _scrollRepeats = repeat;
            _scrollDue = NotStarted;
            Draw();
        }

        /// <summary>
        /// Makes digits and their dots blink, whatever they show, while a <see cref="DisplayService"/> or
        /// <see cref="ButtonService"/> is polling. Other digits stay as they are.
        /// </summary>
        /// <param name="on">Whether they blink.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Blink(bool on, int start = 0, int length = 0)
        {
            int field = (1 << FieldEnd(start, length)) - (1 << start);

            // The first digit to blink starts lit, whatever phase the last one ended in.
            _blinkDark &= _blinking != 0;
            _blinking = on ? _blinking | field : _blinking & ~field;
            Draw();
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Animate(long now)
        {
            if (_disposed)
            {
                throw Guard.Disposed(this);
            }

            if (_blinking == 0 && _scrollText == null)
            {
                return;
            }

            bool dark = now % _blinkPeriod >= _blinkPeriod / 2;
            bool changed = dark != _blinkDark;
            _blinkDark = dark;
            if (_scrollText != null && now >= _scrollDue)
            {
                if (_scrollDue != NotStarted)
                {
                    ScrollOneCell();
                    changed = true;
                }

                _scrollDue = Schedule.Next(_scrollDue, _scrollStep, now);
            }

            if (changed)
            {
                Draw();
            }
        }

        // Past the end of the text, _scrollNext counts the blank cells that push it off the display.
        private void ScrollOneCell()
        {
            int last = _cells.Length - 1;
            for (int digit = 0; digit < last; digit++)
            {
                _cells[digit] = _cells[digit + 1];
            }

            int size = _scrollText.Length;
            int next = Lay(_scrollText, _scrollNext, size, last, last + 1, Alignment.Left);
            _scrollNext = _scrollNext < size ? next : next + 1;
            if (_scrollNext > size + last)
            {
                _scrollNext = 0;
                _scrollText = _scrollRepeats ? _scrollText : null;
            }
        }
    }
}
