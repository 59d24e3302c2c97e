namespace TmLed
{
    // Samples and times in; out come each key's down and up, and through Gestures the rest. It reads no clock and no pin.
    internal sealed class Keypad
    {
        internal readonly Debouncer Debouncer;
        internal readonly Gestures Gestures;
        internal int Held;
        internal int PressCount;

        // True while a sample without keys would change nothing.
        internal bool IsAtRest;

        private readonly IButtonListener _listener;
        private readonly StaleKeys _stale = new();
        private readonly long[] _downAt;
        private long _now;

        // The key whose ButtonUp is being raised.
        private int _leaving;

        // The key that PressCount counts, and when it last came up.
        private int _counted;
        private long _countedUpAt;

        internal Keypad(int keyCount, IButtonListener listener)
        {
            _listener = listener;
            _downAt = new long[keyCount];
            Debouncer = new Debouncer(keyCount);
            Gestures = new Gestures(_downAt, _stale, listener);
        }

        internal int KeyCount => _downAt.Length;

        // As of the last sample; 0 for a key that is up.
        internal int DownMilliseconds(int index)
        {
            long time = Bits.Has(Held | _leaving, index) ? _now - _downAt[index] : 0;
            return time < int.MaxValue ? (int)time : int.MaxValue;
        }

        // Releases every key without a gesture, and starts over.
        internal void Reset()
        {
            _counted = 0;
            IsAtRest = false;
            _stale.Reset();
            Debouncer.Reset();
            Gestures.Reset();
            RaiseUps(Held);
        }

        // The chip has not been scanning, and these keys may be down. If it finds them again in time, that is no gesture.
        internal void DropGestures(int keys, long rescannedAt)
        {
            _stale.AddUntil(keys, rescannedAt);
            Gestures.Reset();
        }

        // Returns whether the start-up period is over.
        internal bool Sample(int keys, long now)
        {
            _now = now;
            int changed = Debouncer.Accept(keys ^ Held, now);
            int released = changed & Held;
            int pressed = changed & keys;
            if (released != 0)
            {
                RaiseUps(released);
            }

            _stale.Sample(keys, Held, Debouncer.Milliseconds, now);
            Gestures.Step(released, pressed, Held, keys, now);
            if (pressed != 0)
            {
                RaiseDowns(pressed);
            }

            IsAtRest = _stale.HasSettled && (keys | Held | _stale.Keys | Gestures.Waiting) == 0;
            return _stale.HasSettled;
        }

        private void RaiseDowns(int keys)
        {
            for (int index = 0, key = 1; key <= keys; index++, key <<= 1)
            {
                if ((keys & key) != 0)
                {
                    PressCount = key == _counted && _now - _countedUpAt <= Gestures.DoublePressMilliseconds ? PressCount + 1 : 1;
                    _counted = key;
                    _downAt[index] = _now;
                    Held |= key;
                    _listener.Raise(ButtonEvent.Down, key);
                    Gestures.StartTiming(index, _now);
                }
            }
        }

        // Held is read afresh for each key, because a handler may stop the service and so release the others itself.
        private void RaiseUps(int keys)
        {
            for (int key = 1; key <= keys; key <<= 1)
            {
                if ((keys & Held & key) != 0)
                {
                    if (key == _counted)
                    {
                        _countedUpAt = _now;
                    }

                    Held &= ~key;
                    _leaving = key;
                    _listener.Raise(ButtonEvent.Up, key);
                    _leaving = 0;
                }
            }
        }
    }
}
