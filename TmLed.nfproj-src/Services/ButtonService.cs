using System;

namespace TmLed
{
    /// <summary>
    /// Reads a panel's keys and raises button events, on the thread that polls. Handlers may write to the display and
    /// may stop or dispose the service. Keys held together make one gesture, which carries all of them;
    /// rolling from one key to the next gives each its own.
    /// </summary>
    public sealed class ButtonService : DisplayService, IButtonListener
    {
#if DESKTOP
        // TestPanel's chip finds a key at once.
        internal int FirstScanMilliseconds = Protocol.RescanMilliseconds;
#else
        private const int FirstScanMilliseconds = Protocol.RescanMilliseconds;
#endif

        private readonly Keypad _keypad;
        private bool _faulted;

        /// <summary>Creates a service that is not yet polling.</summary>
        /// <param name="display">The display whose wiring has the keys. The service does not dispose it.</param>
        /// <exception cref="ArgumentException">The wiring has no keys.</exception>
        public ButtonService(LedDisplay display)
            : base(display)
        {
            int keyCount = display.Wiring.KeyCount;
            _keypad = keyCount > 0 ? new Keypad(keyCount, this) : throw Guard.Error("This {0} panel has no keys.", display.Wiring.Spec.Name);
        }

        /// <summary>A key went down. Raised for each key separately.</summary>
        public event KeysHandler ButtonDown;

        /// <summary>A key came up, or was released by a fault or by <see cref="DisplayService.Stop()"/>. Raised for each key separately.</summary>
        public event KeysHandler ButtonUp;

        /// <summary>
        /// Keys were released, and no subscriber got <see cref="Holding"/> or <see cref="Repeat"/> for them. It is delayed by
        /// <see cref="DoublePressMilliseconds"/> only for <see cref="DoublePressKeys"/>, and only while <see cref="DoublePress"/> has a subscriber.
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
        public Keys HeldKeys => (Keys)_keypad.Held;

        /// <summary>
        /// The latest key's taps in a row, counted as it goes down: 3 for the third. Another key, or a pause longer than
        /// <see cref="DoublePressMilliseconds"/>, starts again at 1.
        /// </summary>
        public int PressCount => _keypad.PressCount;

        /// <summary>
        /// The time since a key was last down, since <see cref="ResetIdle"/>, or since the first poll, as of the poll under way
        /// or the last. It is 0 while a key is down.
        /// </summary>
        public long IdleMilliseconds => _keypad.Idle.Milliseconds(PolledAt);

        /// <summary>
        /// Once <see cref="IdleMilliseconds"/> has reached this, the next touch only ends the idle time. It raises no key event, and
        /// lasts until no key has been down for 200 ms; <see cref="HeldKeys"/> still has its keys. The default, 0, is never.
        /// </summary>
        public int WakeOnlyAfterMilliseconds
        {
            get => _keypad.Idle.WakeOnlyAfterMilliseconds;
            set => _keypad.Idle.WakeOnlyAfterMilliseconds = Guard.Time(value, 0);
        }

        /// <summary>The keys that have <see cref="Holding"/>; a chord has it if all its keys do. The default is all.</summary>
        public Keys HoldingKeys
        {
            get => (Keys)_keypad.Gestures.HoldingKeys;
            set => _keypad.Gestures.HoldingKeys = (int)value;
        }

        /// <summary>The keys that have <see cref="Repeat"/>; a chord has it if all its keys do. The default is all.</summary>
        public Keys RepeatKeys
        {
            get => (Keys)_keypad.Gestures.RepeatKeys;
            set => _keypad.Gestures.RepeatKeys = (int)value;
        }

        /// <summary>The keys that have <see cref="DoublePress"/>; the others' presses are never delayed. The default is all.</summary>
        public Keys DoublePressKeys
        {
            get => (Keys)_keypad.Gestures.DoublePressKeys;
            set => _keypad.Gestures.DoublePressKeys = (int)value;
        }

        /// <summary>
        /// Whether keys held together make one gesture, as by default. If not, every key has its own whatever the others do.
        /// A change takes effect once no gesture is under way.
        /// </summary>
        public bool AllowChords
        {
            get => _keypad.Gestures.AllowChords;
            set => _keypad.Gestures.AllowChords = value;
        }

        /// <summary>
        /// Whether the keys cannot be read: DIO is stuck high, the panel is unplugged, or the bus throws. It is already true
        /// in the <see cref="ButtonUp"/> that a fault causes.
        /// </summary>
        public bool IsFaulted => _faulted;

        /// <summary>How long a key must stay changed to count. The default is 20.</summary>
        public int DebounceMilliseconds
        {
            get => _keypad.Debouncer.Milliseconds;
            set => _keypad.Debouncer.Milliseconds = Guard.Time(value, 0);
        }

        /// <summary>The longest pause between the two presses of a <see cref="DoublePress"/>. The default is 300.</summary>
        public int DoublePressMilliseconds
        {
            get => _keypad.Gestures.DoublePressMilliseconds;
            set => _keypad.Gestures.DoublePressMilliseconds = Guard.Time(value, 1);
        }

        /// <summary>The time until <see cref="Holding"/>. The default is 1,000. A <see cref="ButtonDown"/> handler may set it for its key.</summary>
        public int HoldMilliseconds
        {
            get => _keypad.Gestures.HoldMilliseconds;
            set => _keypad.Gestures.HoldMilliseconds = Guard.Time(value, 1);
        }

        /// <summary>The time until the first <see cref="Repeat"/>. The default is 500. A <see cref="ButtonDown"/> handler may set it for its key.</summary>
        public int RepeatDelayMilliseconds
        {
            get => _keypad.Gestures.RepeatDelayMilliseconds;
            set => _keypad.Gestures.RepeatDelayMilliseconds = Guard.Time(value, 1);
        }

        /// <summary>The time from one <see cref="Repeat"/> to the next. The default is 100.</summary>
        public int RepeatMilliseconds
        {
            get => _keypad.Gestures.RepeatMilliseconds;
            set => _keypad.Gestures.RepeatMilliseconds = Guard.Time(value, 1);
        }

        /// <summary>Tells how long a key has been down as of the last poll or, in its <see cref="ButtonUp"/> handler, how long it was.</summary>
        /// <param name="key">The key. Of several, the lowest counts.</param>
        /// <returns>The milliseconds, or 0 for a key that is up.</returns>
        public int DownMilliseconds(Keys key) => key == Keys.None ? 0 : _keypad.DownMilliseconds(Guard.Key(key.Number(), _keypad.KeyCount) - 1);

        /// <summary>
        /// Takes away any further gesture of the keys that are down, and any <see cref="Press"/> that is waiting for a second
        /// one. <see cref="ButtonUp"/> still comes. Call it in a handler.
        /// </summary>
        public void CancelGestures() => _keypad.Gestures.Cancel(_keypad.Held);

        /// <summary>Starts <see cref="IdleMilliseconds"/> again from 0, as a key does: for an alarm that lights the panel, say.</summary>
        public void ResetIdle() => _keypad.Idle.Reset(PolledAt);

        bool IButtonListener.Wants(ButtonEvent kind) => HandlerOf(kind) != null;

        void IButtonListener.Raise(ButtonEvent kind, int keys)
        {
            if (!Poller.MayRaiseEvents)
            {
                return;
            }

            try
            {
                HandlerOf(kind)?.Invoke((Keys)keys);
            }
            catch (Exception exception)
            {
                Report(exception);
            }
        }

        private protected override void Release()
        {
            _keypad.Stop();
            base.Release();
        }

        private protected override void Scan(long now, long pollBefore)
        {
            int keys;
            try
            {
                keys = Display.ReadKeys();
            }
            catch (Exception exception)
            {
                Fail(exception, now);
                return;
            }

            if (keys == 0 && _keypad.IsAtRest)
            {
                return;
            }

            if (keys == Protocol.Fault)
            {
                Fail(cause: null, now);
                return;
            }

            if (keys == Protocol.NotScanned)
            {
                _keypad.DropGestures(_keypad.Held, rescannedAt: now + Protocol.RescanMilliseconds);
                keys = 0;
            }
            else if ((keys & Protocol.JustStarted) != 0)
            {
                _keypad.DropGestures(Bits.Span(0, _keypad.KeyCount), rescannedAt: now + FirstScanMilliseconds);
                keys &= ~Protocol.JustStarted;
            }

            if (_keypad.Sample(keys, now, pollBefore) && _faulted)
            {
                Recover();
            }
        }

        // IsFaulted turns true before any handler runs, so that none takes the keys' release for the user's.
        private void Fail(Exception cause, long now)
        {
            bool isNew = !_faulted;
            _faulted = true;
            if (isNew && cause != null)
            {
                Report(cause);
            }

            _keypad.Fail(now);
            if (isNew)
            {
                RaiseFaultChanged();
            }
        }

        // The chip may have lost its picture. A refresh that fails must not cost this poll its Polled.
        private void Recover()
        {
            _faulted = false;
            try
            {
                RaiseFaultChanged();
                Display.Resend();
            }
            catch (Exception exception)
            {
                Report(exception);
            }
        }

        private KeysHandler HandlerOf(ButtonEvent kind)
        {
            switch (kind)
            {
                case ButtonEvent.Down: return ButtonDown;
                case ButtonEvent.Up: return ButtonUp;
                case ButtonEvent.Press: return Press;
                case ButtonEvent.DoublePress: return DoublePress;
                case ButtonEvent.Holding: return Holding;
                default: return Repeat;
            }
        }

        private void RaiseFaultChanged()
        {
            if (!Poller.MayRaiseEvents)
            {
                return;
            }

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
