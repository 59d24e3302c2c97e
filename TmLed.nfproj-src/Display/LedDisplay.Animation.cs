using System;
using System.Runtime.CompilerServices;

namespace TmLed
{
    // What changes over time, as a service polls: scrolling, messages and blinking.
    public sealed partial class LedDisplay
    {
        /// <summary>Whether text is scrolling.</summary>
        public bool IsScrolling => _scroller.Text != null;

        /// <summary>Whether a message covers the digits.</summary>
        public bool IsShowingMessage => _message?.Text != null;

        /// <summary>The length of one blink, lit and dark together, from 20 ms. The default is 1,000.</summary>
        public int BlinkMilliseconds
        {
            get => _blinker.Milliseconds;
            set => _blinker.Milliseconds = Guard.Time(value, 20);
        }

        // Read without the lock, which a poll may have to wait for behind a busy writer.
        internal bool IsAnimated => _blinker.IsBlinking || _scroller.Text != null || _message?.Text != null;

        /// <summary>
        /// Shows the start of the text and returns. A <see cref="DisplayService"/> or <see cref="ButtonService"/> then moves
        /// it left until it has gone. Showing anything else on the digits ends the scrolling; the same text again carries on.
        /// </summary>
        /// <param name="text">The text, as for <see cref="Show"/>.</param>
        /// <param name="milliseconds">The time for each step.</param>
        /// <param name="repeat">Whether the text then comes in again from the right.</param>
#pragma warning disable RS0027 // The longer overload has no optional parameter, so no call is ambiguous.
        public void Scroll(string text, int milliseconds = 300, bool repeat = true) => Scroll(text, milliseconds, repeat, 0, 0);
#pragma warning restore RS0027

        /// <summary>Scrolls text in a field. Writes outside the field leave it running. One text scrolls at a time.</summary>
        /// <param name="text">The text, as for <see cref="Show"/>.</param>
        /// <param name="milliseconds">The time for each step.</param>
        /// <param name="repeat">Whether the text then comes in again from the right.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Scroll(string text, int milliseconds, bool repeat, int start, int length)
        {
            _scroller.Begin(Select(start, length), text, Guard.Time(milliseconds, 1), repeat);
            Commit(Change.Cells);
        }

        /// <summary>
        /// Covers the digits, dots and colons with a left-aligned text for a while, and then shows what is beneath again.
        /// Other calls change only what is beneath, where a scroll waits. A message does not blink, replaces any other, and
        /// stays until a <see cref="DisplayService"/> or <see cref="ButtonService"/> has polled for its time. A display's first one allocates.
        /// </summary>
        /// <param name="text">The text, as for <see cref="Show"/>. If it is too long, it moves at 300 ms a step until its end shows.</param>
        /// <param name="milliseconds">How long it rests, from 0. One that is too long rests this long on its start, and again on its end.</param>
        /// <exception cref="ArgumentNullException">The text is null.</exception>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void ShowMessage(string text, int milliseconds = 1000)
        {
            CheckOpen();
            if (text == null)
            {
                throw new ArgumentNullException(nameof(text), "text is null; a message needs a text, which may be empty.");
            }

            Guard.Time(milliseconds, 0);
            (_message ?? CreateMessage()).Begin(text, milliseconds);
            Commit(Change.Content);
        }

        /// <summary>Ends the message at once, if there is one, and shows what is beneath.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void EndMessage()
        {
            CheckOpen();
            _message?.End();
            Commit(Change.None);
        }

        /// <summary>
        /// Makes digits and their dots blink, whatever they show, while a <see cref="DisplayService"/> or
        /// <see cref="ButtonService"/> is polling. Other digits stay as they are. It starts with a whole lit half, unless
        /// something blinks already.
        /// </summary>
        /// <param name="on">Whether they blink.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Blink(bool on, int start = 0, int length = 0)
        {
            Field field = Select(start, length);
            _blinker.Set(Bits.With(_blinker.Digits, Bits.Span(field.Start, field.End), on), _blinker.Colons, _blinker.HasIndicators);
            Commit(Change.Digits);
        }

        /// <summary>Makes a colon, or the dot that stands in for it, blink whenever it is lit, in step with the digits.</summary>
        /// <param name="digit">The digit to the left of the colon.</param>
        /// <param name="on">Whether it blinks.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void BlinkColon(int digit, bool on)
        {
            SelectDigit(digit);
            _blinker.Set(_blinker.Digits, Bits.With(_blinker.Colons, 1 << digit, on), _blinker.HasIndicators);
            Commit(Change.Digits);
        }

        /// <summary>Makes an indicator blink whenever it is lit, in step with the digits.</summary>
        /// <param name="indicator">Its number, from 0.</param>
        /// <param name="on">Whether it blinks.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void BlinkIndicator(int indicator, bool on)
        {
            CheckIndicator(indicator);
            _blinker.Set(_blinker.Digits, _blinker.Colons, _indicators.SetBlinking(indicator, on));
            Commit(Change.None);
        }

        /// <summary>Lights everything that blinks at once, for a whole half. Call it when a blinking value changes, to keep it readable.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void RestartBlink()
        {
            CheckOpen();
            _darkHalfMustEnd = false;
            _blinker.Restart();
            Commit(Change.Digits);
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Animate(long now)
        {
            if (IsDisposed)
            {
                return;
            }

            bool blinked = _blinker.IsBlinking && _blinker.Step(now);
            bool messageChanged = _message?.Text != null && _message.Step(now);
            bool scrolled = _scroller.Text != null && !IsShowingMessage
                && _scroller.Step(Digits.Field, _message == null ? now : now - _message.TotalMilliseconds);
            if (blinked || scrolled || messageChanged)
            {
                Commit(blinked || scrolled ? Change.Digits : Change.None);
            }
        }

        // It waits for no update, as a service that is stopping must not. One that is open does this as it ends.
        internal void EndDarkHalf()
        {
            _darkHalfMustEnd = _blinker.IsDark;
            if (!_darkHalfMustEnd || _openUpdates != 0)
            {
                return;
            }

            lock (this)
            {
                if (!IsDisposed)
                {
                    RestartBlink();
                }
            }
        }

        // A display that never shows a message is spared its memory.
        private Message CreateMessage() => _message = new Message(_chip, Digits.Field);
    }
}
