using System;
using System.Runtime.CompilerServices;
using System.Threading;

namespace TmLed
{
    /// <summary>
    /// A chip with its panel. Each call sends only the bytes that changed, allocates nothing and may come from any thread.
    /// A call that throws for a bad argument has changed nothing.
    /// </summary>
    public sealed class LedDisplay : IDisposable
    {
        internal readonly Digits Digits;

        // Has the services that are stopping and may still owe ButtonUp events, whose handlers may need the display.
        internal Action BeforeDispose;

        // What calls throw once the display is disposed, and null until then. A service knows it from any other exception.
        internal ObjectDisposedException DisposedError;

        // Synchronized methods lock this object, as a lock statement would, but take no room in the assembly.
        // Key reads take the lock too: one must not come between a data command and its data.
        private readonly Protocol _chip;
        private readonly Scroller _scroller = new();
        private readonly Blinker _blinker = new();

        // Null on a panel without any.
        private readonly Indicators _indicators;
        private Wiring _wiring;
        private int _openUpdates;

        // The thread whose update is open or was the last. While a field keeps it, CurrentThread allocates nothing.
        private Thread _updater;
        private bool _darkHalfMustEnd;

        // From Resume until the first change. The chip still shows its old picture, so nothing is sent.
        private bool _dormant;

        /// <summary>Starts the chip: blank, switched on, at brightness 7.</summary>
        /// <param name="bus">The chip's bus. The display disposes it, also when starting the chip fails.</param>
        /// <param name="wiring">The panel.</param>
        /// <exception cref="ArgumentException">The chip needs the other kind of bus. This one is left as it was.</exception>
        public LedDisplay(ChipBus bus, Wiring wiring)
            : this(bus, wiring, dormant: false)
        {
        }

        private LedDisplay(ChipBus bus, Wiring wiring, bool dormant)
        {
            if (bus == null || wiring == null)
            {
                throw new ArgumentNullException(bus == null ? nameof(bus) : nameof(wiring));
            }

            ChipSpec spec = wiring.Spec;
            bus.Connect(spec.Name, spec.Framing);
#if DESKTOP
            bus.Owner = this;
#endif

            // This stands outside the try because on nanoCLR a call directly before one counts as inside it.
            _wiring = wiring;
            try
            {
                _chip = Protocol.For(bus, spec, wiring.GridCount, wiring.KeysInOrder);
                Digits = new Digits(wiring, _chip.Ram);
                _indicators = wiring.IndicatorCount == 0 ? null : new Indicators(wiring.Indicators, _chip.Ram);
                _dormant = dormant;
                _chip.MarkAllUnsent();
                if (!dormant)
                {
                    _chip.Start();
                }
            }
            catch
            {
                bus.Dispose();
                throw;
            }
        }

        [Flags]
        private enum Change
        {
            None = 0,

            // The application has something new to show, so a resumed chip may lose its old picture.
            Content = 1,

            // The digits are to be drawn again, over any of their LEDs that were set singly.
            Digits = 2,

            // Both, for the field that was selected, where it ends any scrolling.
            Field = 4 | Content | Digits,
        }

        /// <summary>The panel that this display drives, turned as <see cref="IsFlipped"/> says.</summary>
        public Wiring Wiring => _wiring;

        /// <summary>The brightness, rising from 0 to 7 in uneven steps. 0 is still lit.</summary>
        public int Brightness
        {
            get => _chip.Brightness;

            [MethodImpl(MethodImplOptions.Synchronized)]
            set => SetControl(_chip.IsOn, value is >= 0 and <= Protocol.Brightest ? value : throw Guard.OutOfRange(nameof(Brightness), value, 0, Protocol.Brightest));
        }

        /// <summary>Whether the LEDs are lit at all. What is shown is kept, and can be changed, while they are off.</summary>
        public bool IsOn
        {
            get => _chip.IsOn;

            [MethodImpl(MethodImplOptions.Synchronized)]
            set => SetControl(value, _chip.Brightness);
        }

        /// <summary>
        /// Whether the digits are turned for a panel that is upside down, as by <see cref="Wiring.Flipped"/>. Changing it keeps
        /// the content, glyphs and brightness, and allocates. Indicators and single LEDs stay where they are.
        /// </summary>
        public bool IsFlipped
        {
            get => _wiring.IsFlipped;

            [MethodImpl(MethodImplOptions.Synchronized)]
            set
            {
                CheckOpen();
                if (value != _wiring.IsFlipped)
                {
                    _wiring = _wiring.Flipped();
                    Digits.Rewire(_wiring, _chip.Ram);
                    Commit(Change.Digits);
                }
            }
        }

        /// <summary>Whether text is scrolling.</summary>
        public bool IsScrolling => _scroller.Text != null;

        /// <summary>The length of one blink, lit and dark together, from 20 ms. The default is 1,000.</summary>
        public int BlinkMilliseconds
        {
            get => _blinker.Milliseconds;
            set => _blinker.Milliseconds = Guard.Time(value, 20);
        }

        internal bool IsDisposed => DisposedError != null;

        // Read without the lock, which a poll may have to wait for behind a busy writer.
        internal bool IsAnimated => _blinker.IsBlinking || _scroller.Text != null;

        /// <summary>
        /// Takes over a chip that is already showing something, as after deep sleep. Nothing is sent until the first change,
        /// and then everything, as by <see cref="Refresh"/>: so draw the whole picture in one call or one update.
        /// </summary>
        /// <param name="bus">The chip's bus. The display disposes it.</param>
        /// <param name="wiring">The panel.</param>
        /// <param name="brightness">The brightness from then on, 0 to 7.</param>
        /// <returns>The display.</returns>
        public static LedDisplay Resume(ChipBus bus, Wiring wiring, int brightness)
        {
            Guard.Range(nameof(brightness), brightness, 0, Protocol.Brightest);
            var display = new LedDisplay(bus, wiring, dormant: true);
            display._chip.Brightness = brightness;
            return display;
        }

        /// <summary>
        /// Shows text and blanks the rest of its field. <c>.</c> and <c>,</c> join the cell before them if its dot is free.
        /// <c>:</c> lights the colon after that cell, or acts as a dot where there is none. A character without a glyph
        /// shows as three bars.
        /// </summary>
        /// <param name="text">The text; null or empty blanks the field.</param>
        /// <param name="alignment">Where short text goes.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if the end of the text was cut off, or a segment, dot or colon has no LED.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool Show(string text, Alignment alignment = Alignment.Left, int start = 0, int length = 0)
        {
            if (alignment != Alignment.Left && alignment != Alignment.Right)
            {
                throw Guard.OutOfRange(nameof(alignment), (int)alignment, 0, 1);
            }

            int leftOver = TextLayout.Write(Select(start, length), text, 0, alignment);
            return Commit(Change.Field) && leftOver == 0;
        }

        /// <summary>Tells how many digits <see cref="Show"/> needs for all of a text, and changes nothing.</summary>
        /// <param name="text">The text; null needs none.</param>
        /// <returns>The digits, which may be more than the panel has.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public int DigitsFor(string text) => Digits.NeededFor(text);

        /// <summary>
        /// Shows a whole or floating-point number, right-aligned, with halves rounded away from zero.
        /// A double holds whole numbers only up to 2^53, so show a larger long with <see cref="ShowFixed"/>.
        /// NaN, infinity, and what does not fit after rounding or needs a segment that its digit lacks, show as dashes.
        /// </summary>
        /// <param name="value">The number.</param>
        /// <param name="decimals">The digits after the point, 0 to 15.</param>
        /// <param name="zeroPad">Whether zeros fill the field, after any minus sign.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit.</returns>
        /// <exception cref="System.ArgumentException">The wiring has no decimal point at that place, and had none before it was flipped.</exception>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool ShowNumber(double value, int decimals = 0, bool zeroPad = false, int start = 0, int length = 0) =>
            DrawNumber(SelectForDecimals(decimals, start, length) && NumberLayout.Rounded(Digits.Field, value, decimals, zeroPad));

        /// <summary>Shows a number as <see cref="ShowNumber"/> does, with as many decimals as fit and have a dot.</summary>
        /// <param name="value">The number.</param>
        /// <param name="maxDecimals">The most digits after the point, 0 to 15.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit even as a whole number, and dashes are shown.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool ShowFitted(double value, int maxDecimals, int start = 0, int length = 0)
        {
            if (maxDecimals is < 0 or > NumberLayout.MostDecimals)
            {
                throw Guard.OutOfRange(nameof(maxDecimals), maxDecimals, 0, NumberLayout.MostDecimals);
            }

            Field field = Select(start, length);
            bool fits = false;
            for (int decimals = maxDecimals; decimals >= 0 && !fits; decimals--)
            {
                fits = (decimals == 0 || Digits.HasPoint(decimals, otherWayUp: false))
                    && NumberLayout.Rounded(field, value, decimals, zeroPad: false)
                    && Digits.TakeNumber();
            }

            return DrawNumber(fits);
        }

        /// <summary>Shows a fixed-point number, right-aligned: 215 with one decimal is 21.5.</summary>
        /// <param name="value">The number in units of its last decimal.</param>
        /// <param name="decimals">The digits after the point, 0 to 15.</param>
        /// <param name="zeroPad">Whether zeros fill the field, after any minus sign.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit, and dashes are shown.</returns>
        /// <exception cref="System.ArgumentException">The wiring has no decimal point at that place, and had none before it was flipped.</exception>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool ShowFixed(long value, int decimals, bool zeroPad = false, int start = 0, int length = 0) =>
            DrawNumber(SelectForDecimals(decimals, start, length) && NumberLayout.Fixed(Digits.Field, value, decimals, zeroPad));

        /// <summary>Shows a number in hexadecimal, right-aligned; a negative one gets a minus sign.</summary>
        /// <param name="value">The number.</param>
        /// <param name="zeroPad">Whether zeros fill the field, after any minus sign.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit, and dashes are shown.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool ShowHex(long value, bool zeroPad = false, int start = 0, int length = 0) =>
            DrawNumber(NumberLayout.Whole(Select(start, length), value, radix: 16, fewestDigits: 1, zeroPad));

        /// <summary>Shows hours and minutes, or minutes and seconds, right-aligned.</summary>
        /// <param name="major">The number before the separator, from 0.</param>
        /// <param name="minor">The two digits after it, 0 to 59.</param>
        /// <param name="separator">Whether the colon is lit; the dot stands in where there is no colon.</param>
        /// <param name="zeroPad">Whether <paramref name="major"/> has at least two digits.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit and dashes are shown, or if the separator has no LED.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool ShowTime(int major, int minor, bool separator = true, bool zeroPad = true, int start = 0, int length = 0)
        {
            if (major < 0 || minor is < 0 or > 59)
            {
                throw major < 0 ? Guard.OutOfRange(nameof(major), major, 0, int.MaxValue) : Guard.OutOfRange(nameof(minor), minor, 0, 59);
            }

            return DrawNumber(NumberLayout.Time(Select(start, length), (major * 100L) + minor, separator, zeroPad));
        }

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
            Commit(Change.Content | Change.Digits);
        }

        /// <summary>Lights exactly the given segments of one digit.</summary>
        /// <param name="digit">The digit, from 0 at the left.</param>
        /// <param name="segments">a to g in bits 0 to 6 and the dot in bit 7; on fourteen segments the dot is bit 14.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetSegments(int digit, int segments)
        {
            SelectDigit(digit);
            Digits.SetShape(digit, Cell.FromSegments(segments, View.SegmentCount(_wiring, digit)));
            Commit(Change.Field);
        }

        /// <summary>Tells what a digit was given by text, numbers or segments, whether or not it is blinked off just now.</summary>
        /// <param name="digit">The digit, from 0 at the left.</param>
        /// <returns>Its segments and dot, as for <see cref="SetSegments"/>.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public int GetSegments(int digit) => Cell.ToSegments(Digits.Lit(Guard.Digit(digit, _wiring.DigitCount)), View.SegmentCount(_wiring, digit));

        /// <summary>Switches the dot after one digit, where it has one, and leaves the digit as it is.</summary>
        /// <param name="digit">The digit, from 0 at the left.</param>
        /// <param name="on">Whether the dot is lit.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetDot(int digit, bool on)
        {
            SelectDigit(digit);
            Digits.SetDot(digit, on);
            Commit(Change.Field);
        }

        /// <summary>
        /// Switches the colon after one digit; the dot stands in where there is none. Once on, it stays on under later text
        /// and numbers, until it is switched off or the display is cleared.
        /// </summary>
        /// <param name="digit">The digit to the left of the colon.</param>
        /// <param name="on">Whether the colon is lit.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetColon(int digit, bool on)
        {
            SelectDigit(digit);
            Digits.SetColon(digit, on);
            Commit(Change.Content | Change.Digits);
        }

        /// <summary>
        /// Gives a character a glyph for the text and numbers that follow. Any of printable ASCII and the degree sign can be
        /// redrawn, and eight other characters added.
        /// </summary>
        /// <param name="character">The character.</param>
        /// <param name="segments">Its segments, as for <see cref="SetSegments"/>.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void DefineGlyph(char character, int segments)
        {
            CheckOpen();
            Digits.Field.Font.Define(character, segments);
        }

        /// <summary>Switches one of the wiring's indicators. Text and numbers never change it.</summary>
        /// <param name="indicator">Its number, from 0.</param>
        /// <param name="on">Whether it is lit.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetIndicator(int indicator, bool on)
        {
            CheckIndicator(indicator);
            _indicators.Set(indicator, indicator + 1, on ? 1 : 0);
            Commit(Change.Content);
        }

        /// <summary>Switches all indicators at once, or the first 32 of a panel that has more.</summary>
        /// <param name="mask">Indicator n is lit if bit n is set.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetIndicators(int mask)
        {
            CheckOpen();
            int count = _wiring.IndicatorCount;
            if (count < 32 && (mask >> count) != 0)
            {
                throw Guard.NoSuch(nameof(mask), mask, count == 0 ? 0 : 1L << count, "indicators");
            }

            _indicators?.Set(0, count < 32 ? count : 32, mask);
            Commit(Change.Content);
        }

        /// <summary>Switches any one LED. If it is part of a digit, it stays so until the digits are next drawn.</summary>
        /// <param name="grid">Its GRID pin, from 1.</param>
        /// <param name="seg">Its SEG pin, from 1.</param>
        /// <param name="on">Whether it is lit.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetLed(int grid, int seg, bool on)
        {
            if (!_wiring.Claims.CanLight(grid, seg))
            {
                throw _wiring.Claims.NoSuchLed(grid, seg);
            }

            CheckOpen();
            _chip.Ram.PutLed(grid, seg, on);
            Digits.Forget();
            Commit(Change.Content);
        }

        /// <summary>Switches all LEDs of one grid, as <see cref="SetLed"/> does one: a row or column of a matrix.</summary>
        /// <param name="grid">The GRID pin, from 1.</param>
        /// <param name="segs">The LED on SEG n is lit if bit n-1 is set.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetGrid(int grid, int segs)
        {
            LedClaims mode = _wiring.Claims;
            int unusable = segs & ~mode.Segs;
            if (grid < 1 || grid > mode.Grids || unusable != 0)
            {
                throw mode.NoSuchLed(grid, Bits.Lowest(unusable) + 1);
            }

            CheckOpen();
            _chip.Ram.PutGrid(grid, segs);
            Digits.Forget();
            Commit(Change.Content);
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

        /// <summary>Turns off every LED, colons and indicators included, and ends scrolling and blinking.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Clear()
        {
            CheckOpen();
            _blinker.Set(0, 0, false);
            _indicators?.StopBlinking();
            Digits.SteadyColons = 0;
            _chip.Ram.Clear();
            Show(null);
        }

        /// <summary>
        /// Sends RAM, mode and brightness again. A chip cannot report that it was reset or disturbed; this mends it.
        /// A bus on GPIO pins first puts CLK and DIO back to known levels, so call it after other code has driven them.
        /// </summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Refresh()
        {
            CheckOpen();
            _chip.MarkAllUnsent();
            Commit(Change.Content);
        }

        /// <summary>
        /// Holds back changes until the matching <see cref="EndUpdate"/>, which sends them together. Other threads, key
        /// reads included, wait until then, so call that in a <c>finally</c> block. Updates may nest.
        /// </summary>
        public void BeginUpdate()
        {
            CheckOpen();
            Thread caller = Thread.CurrentThread;
            Monitor.Enter(this);
            _updater = caller;
            _openUpdates++;
        }

        /// <summary>Ends the update that this thread began with <see cref="BeginUpdate"/>.</summary>
        /// <exception cref="InvalidOperationException">This thread has no update open.</exception>
        public void EndUpdate()
        {
            if (_openUpdates == 0 || _updater != Thread.CurrentThread)
            {
                CheckOpen();
                throw new InvalidOperationException("EndUpdate without BeginUpdate on this thread.");
            }

            try
            {
                _openUpdates--;
                CheckOpen();
                if (_darkHalfMustEnd)
                {
                    RestartBlink();
                }

                Commit(Change.None);
            }
            finally
            {
                Monitor.Exit(this);
            }
        }

        /// <summary>Lights whatever is blinked off, and disposes the bus. The chip keeps its picture, as long as its lines have pull-ups.</summary>
        public void Dispose()
        {
            BeforeDispose?.Invoke();
            lock (this)
            {
                if (IsDisposed)
                {
                    return;
                }

                try
                {
                    EndDarkHalf();
                }
                catch
                {
                    // A chip that cannot be reached is no reason to keep its bus open.
                }

                DisposedError = Guard.Disposed(this);
                _chip.Bus.Dispose();
            }
        }

        // What a service calls does nothing on a disposed display, since that can happen in the middle of any poll.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal int ReadKeys() => DisposedError != null ? Protocol.NotScanned : _chip.ReadKeys();

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Animate(long now)
        {
            if (IsDisposed)
            {
                return;
            }

            bool blinked = _blinker.IsBlinking && _blinker.Step(now);
            bool moved = _scroller.Text != null && _scroller.Step(Digits.Field, now);
            if (blinked || moved)
            {
                Commit(Change.Digits);
            }
        }

        // A refresh that the application did not ask for itself, and that leaves a resumed chip its picture.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Resend()
        {
            if (!IsDisposed)
            {
                _chip.MarkAllUnsent();
                Commit(Change.None);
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

        private void CheckOpen()
        {
            if (DisposedError != null)
            {
                throw DisposedError;
            }
        }

        private void CheckIndicator(int indicator)
        {
            CheckOpen();
            if (indicator < 0 || indicator >= _wiring.Indicators.Length)
            {
                throw Guard.NoSuch(nameof(indicator), indicator, _wiring.IndicatorCount, "indicators");
            }
        }

        private void SetControl(bool on, int brightness)
        {
            CheckOpen();
            bool changes = on != _chip.IsOn || brightness != _chip.Brightness;
            if (changes)
            {
                _chip.SetControl(on, brightness);
            }

            Commit(changes ? Change.Content : Change.None);
        }

        private Field Select(int start, int length) => DisposedError != null ? throw DisposedError : Digits.Field.Select(start, length);

        private void SelectDigit(int digit) => Select(Guard.Digit(digit, Digits.Field.Cells.Length), 1);

        // Tells whether the field has the point. One that turning has taken away is no mistake of the caller's.
        private bool SelectForDecimals(int decimals, int start, int length)
        {
            Select(start, length);
            if (decimals is < 0 or > NumberLayout.MostDecimals)
            {
                throw Guard.OutOfRange(nameof(decimals), decimals, 0, NumberLayout.MostDecimals);
            }

            bool hasPoint = decimals == 0 || Digits.HasPoint(decimals, otherWayUp: false);
            return hasPoint || Digits.HasPoint(decimals, otherWayUp: true)
                ? hasPoint
                : throw Guard.Error("decimals is {0}, but the wiring has no decimal point there.", decimals);
        }

        // A number with a segment missing might be read as another, so it gets dashes too.
        private bool DrawNumber(bool fits)
        {
            fits = fits && Digits.TakeNumber();
            if (!fits)
            {
                NumberLayout.Dashes(Digits.Field);
            }

            return Commit(Change.Field) && fits;
        }

        // The one way from a change to the chip. Tells whether all that is in the field has LEDs.
        private bool Commit(Change change)
        {
            if (change == Change.Field && _scroller.Text != null)
            {
                _scroller.GiveWayTo(Digits.Field);
            }

            bool isComplete = (change & Change.Digits) == 0 || Digits.Draw(_blinker);
            if (_blinker.HasIndicators)
            {
                _indicators.Draw(_blinker.IsDark);
            }

            if (_dormant)
            {
                _dormant = (change & Change.Content) == 0;
            }

            if (_openUpdates == 0 && !_dormant)
            {
                _chip.Send();
            }

            return isComplete;
        }
    }
}
