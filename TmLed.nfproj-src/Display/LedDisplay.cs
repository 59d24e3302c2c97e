using System;
using System.Runtime.CompilerServices;
using System.Threading;

namespace TmLed
{
    /// <summary>
    /// A chip with its panel. Each call sends only the bytes that changed, allocates nothing and may come from any thread.
    /// A call that throws for a bad argument has changed nothing.
    /// </summary>
    public sealed partial class LedDisplay : IDisposable
    {
        internal readonly Digits Digits;

        // A service that is stopping subscribes here until it has raised its last ButtonUp, whose handlers may need the display.
        internal Action BeforeDispose;

        // What calls throw once the display is disposed, and null until then. A service knows it from any other exception.
        internal ObjectDisposedException DisposedError;

        // Synchronized methods lock this object, as a lock statement would, but take no room in the assembly.
        // Key reads take the lock too: one must not come between a data command and its data.
        private readonly Protocol _chip;
        private readonly RamImage _content;
        private readonly Scroller _scroller = new();
        private readonly Blinker _blinker = new();

        // Null on a panel without any.
        private readonly Indicators _indicators;

        // Null until the first message.
        private Message _message;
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
                _content = _chip.Ram;
                Digits = new Digits(wiring, _content);
                _indicators = wiring.IndicatorCount == 0 ? null : new Indicators(wiring.Indicators, _content);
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

            // Both: the application has written to the digits.
            Cells = Content | Digits,
        }

        /// <summary>The panel that this display drives, turned as <see cref="IsFlipped"/> says.</summary>
        public Wiring Wiring => _wiring;

        /// <summary>The brightness, rising from 0 to 7 in uneven steps. 0 is still lit.</summary>
        public int Brightness
        {
            get => _chip.Brightness;

            [MethodImpl(MethodImplOptions.Synchronized)]
            set => SetControl(
                _chip.IsOn, value is >= 0 and <= Protocol.Brightest ? value : throw Guard.OutOfRange(nameof(Brightness), value, 0, Protocol.Brightest));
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
                    Digits.Rewire(_wiring);
                    Commit(Change.Digits);
                }
            }
        }

        internal bool IsDisposed => DisposedError != null;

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

        /// <summary>Turns off every LED, colons and indicators included, and ends scrolling, blinking and any message.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Clear()
        {
            CheckOpen();
            _blinker.Set(0, 0, false);
            _indicators?.StopBlinking();
            Digits.SteadyColons = 0;
            _content.Clear();
            _message?.End();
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

        private void CheckOpen()
        {
            if (DisposedError != null)
            {
                throw DisposedError;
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

        // The one way from a change to the chip. If it is handed a field that was written, a text that scrolls there ends,
        // and the result tells whether all that is in the field has LEDs.
        private bool Commit(Change change, Field written = null)
        {
            if (_scroller.Text != null && written != null)
            {
                _scroller.GiveWayTo(written);
            }

            bool isComplete = (change & Change.Digits) == 0 || Digits.Draw(_blinker, written);
            if (_blinker.HasIndicators)
            {
                _indicators.Draw(_blinker.IsDark);
            }

            if (_message?.Text != null)
            {
                _message.Draw(Digits.Map);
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
