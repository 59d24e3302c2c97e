using System;

namespace TmLed
{
    /// <summary>
    /// Reads a panel's keys and raises button events, on the thread that polls. Handlers may write to the display and
    /// may stop or dispose the service. Keys held together make one gesture, which carries all of them.
    /// </summary>
    public sealed class ButtonService : DisplayService, IButtonListener
    {
        private readonly Gestures _gestures;
        private bool _faulted;

        /// <summary>Creates a service that is not yet polling.</summary>
        /// <param name="display">The display whose wiring has the keys. The service does not dispose it.</param>
        /// <exception cref="ArgumentException">The wiring has no keys.</exception>
        public ButtonService(LedDisplay display)
            : base(display)
        {
            if (display.Wiring.KeyCount == 0)
            {
                throw Guard.Error("This {0} panel has no keys.", display.Wiring.Spec.Name);
            }

            _gestures = new Gestures(this);
        }

        /// <summary>A key went down. Raised for each key separately.</summary>
        public event KeysHandler ButtonDown;

        /// <summary>A key came up, or was released by a fault or by <see cref="DisplayService.Stop"/>. Raised for each key separately.</summary>
        public event KeysHandler ButtonUp;

        /// <summary>
        /// Keys were released before <see cref="Holding"/> or <see cref="Repeat"/>. It is delayed by
        /// <see cref="DoublePressMilliseconds"/> only while <see cref="DoublePress"/> has a subscriber.
        /// </summary>
        public event KeysHandler Press;

        /// <summary>The same keys were pressed twice in quick succession. It replaces both presses.</summary>
        public event KeysHandler DoublePress;

        /// <summary>Keys have been held for <see cref="HoldMilliseconds"/>. Raised once.</summary>
        public event KeysHandler Holding;

        /// <summary>Keys are still held: raised after <see cref="RepeatDelayMilliseconds"/> and then every <see cref="RepeatMilliseconds"/>.</summary>
        public event KeysHandler Repeat;

        /// <summary>
        /// <see cref="IsFaulted"/> has changed: raised once when the answers become impossible, and once when they are sound
        /// again. The display is refreshed then, since the chip may have lost power.
        /// </summary>
        public event Action FaultChanged;

        /// <summary>The keys that are down, after debouncing.</summary>
        public Keys HeldKeys => (Keys)_gestures.Held;

        /// <summary>Whether the keys cannot be read: DIO is stuck high, the panel is unplugged, or the bus throws.</summary>
        public bool IsFaulted => _faulted;

        /// <summary>How long a key must stay changed to count. The default is 20.</summary>
        public int DebounceMilliseconds
        {
            get => _gestures.DebounceTime;
            set => _gestures.DebounceTime = Guard.Time(value, 0);
        }

        /// <summary>The longest pause between the two presses of a <see cref="DoublePress"/>. The default is 300.</summary>
        public int DoublePressMilliseconds
        {
            get => _gestures.DoublePressTime;
            set => _gestures.DoublePressTime = Guard.Time(value, 1);
        }

        /// <summary>The time until <see cref="Holding"/>. The default is 1,000.</summary>
        public int HoldMilliseconds
        {
            get => _gestures.HoldTime;
            set => _gestures.HoldTime = Guard.Time(value, 1);
        }

        /// <summary>The time until the first <see cref="Repeat"/>. The default is 500.</summary>
        public int RepeatDelayMilliseconds
        {
            get => _gestures.RepeatDelay;
            set => _gestures.RepeatDelay = Guard.Time(value, 1);
        }

        /// <summary>The time from one <see cref="Repeat"/> to the next. The default is 100.</summary>
        public int RepeatMilliseconds
        {
            get => _gestures.RepeatPeriod;
            set => _gestures.RepeatPeriod = Guard.Time(value, 1);
        }

        bool IButtonListener.Wants(ButtonEvent kind) => HandlerOf(kind) != null;

        void IButtonListener.Raise(ButtonEvent kind, int keys)
        {
            try
            {
                HandlerOf(kind)?.Invoke((Keys)keys);
            }
            catch (Exception exception)
            {
                Report(exception);
            }
        }

        private protected override void Scan(long now)
        {
            int keys = Protocol.Fault;
            try
            {
                keys = Display.ReadKeys();
            }
            catch (ObjectDisposedException)
            {
                throw;
            }
            catch (Exception exception)
            {
                if (!_faulted)
                {
                    Report(exception);
                }
            }

            if (keys == 0 && _gestures.Idle)
            {
                return;
            }

            if (keys == Protocol.Fault)
            {
                _gestures.Reset();
                SetFaulted(true);
                return;
            }

            if (_gestures.Sample(keys, now) && _faulted)
            {
                SetFaulted(false);
                Display.Refresh();
            }
        }

        private protected override void ReleaseKeys() => _gestures.Reset();

        private KeysHandler HandlerOf(ButtonEvent kind) => Disposed ? null : kind switch
        {
            ButtonEvent.Down => ButtonDown,
            ButtonEvent.Up => ButtonUp,
            ButtonEvent.Press => Press,
            ButtonEvent.DoublePress => DoublePress,
            ButtonEvent.Holding => Holding,
            _ => Repeat,
        };

        private void SetFaulted(bool faulted)
        {
            if (faulted == _faulted || Disposed)
            {
                return;
            }

            _faulted = faulted;
            try
            {
                FaultChanged?.Invoke();
            }
            catch (Exception exception)
            {
                Report(exception);
            }
        }
    }
}
