using System;

namespace TmLed
{
    /// <summary>
    /// Reads a panel's keys and raises button events, on the thread that polls. Handlers may write to the display and
    /// may stop or dispose the service. Keys held together make one gesture, which carries all of them.
    /// </summary>
    public sealed class ButtonService : DisplayService
    {
        private readonly Gestures _gestures;

        // Where each key is in the chip's answer.
        private readonly byte[] _keyBits;
        private readonly int _answerSize;
        private readonly long _wanted;

        // The answer's last bit. No chip sets it, so it is read to tell a stuck or open line from held keys.
        private readonly long _alwaysZero;
        private bool _faulted;

        /// <summary>Creates a service that is not yet polling.</summary>
        /// <param name="display">The display whose wiring has the keys. The service does not dispose it.</param>
        /// <exception cref="ArgumentException">The wiring has no keys.</exception>
        public ButtonService(LedDisplay display)
            : base(display)
        {
            ChipSpec spec = display.Wiring.Spec;
            byte[] keys = display.Wiring.KeyOrder();
            if (keys.Length == 0)
            {
                throw Guard.Error("This {0} panel has no keys.", spec.Name);
            }

            _gestures = new Gestures(this);
            _answerSize = spec.KeyBytes();
            _wanted = _alwaysZero = 1L << ((8 * _answerSize) - 1);
            _keyBits = new byte[keys.Length];
            for (int i = 0; i < keys.Length; i++)
            {
                int bit = spec.KeyBit(keys[i] >> 4, keys[i] & 0xF);
                _keyBits[i] = (byte)bit;
                _wanted |= 1L << bit;
            }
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

        internal bool Wants(Gesture gesture) => HandlerOf(gesture) != null;

        internal void Raise(Gesture gesture, int keys)
        {
            try
            {
                HandlerOf(gesture)?.Invoke((Keys)keys);
            }
            catch (Exception exception)
            {
                Report(exception);
            }
        }

        private protected override void Scan(long now)
        {
            long answer = _alwaysZero;
            try
            {
                answer = Display.ReadKeys(_answerSize, _wanted);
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

            if (answer == 0 && _gestures.Idle)
            {
                return;
            }

            if (answer >= _alwaysZero)
            {
                _gestures.Reset();
                SetFaulted(true);
                return;
            }

            int keys = 0;
            for (int i = answer == 0 ? 0 : _keyBits.Length; --i >= 0;)
            {
                keys = (keys << 1) | ((int)(answer >> _keyBits[i]) & 1);
            }

            if (_gestures.Sample(keys, now) && _faulted)
            {
                SetFaulted(false);
                Display.Refresh();
            }
        }

        private protected override void ReleaseKeys() => _gestures.Reset();

        private KeysHandler HandlerOf(Gesture gesture) => Disposed ? null : gesture switch
        {
            Gesture.Down => ButtonDown,
            Gesture.Up => ButtonUp,
            Gesture.Press => Press,
            Gesture.DoublePress => DoublePress,
            Gesture.Holding => Holding,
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
