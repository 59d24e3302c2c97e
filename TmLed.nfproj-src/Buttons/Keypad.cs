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
        internal bool IsIdle;

        private const long Unset = long.MinValue;

        private readonly IButtonListener _listener;
        private readonly long[] _downAt;
        private long _now;

        // Keys found down before this time were not seen going down, and are stale.
        private long _settledAt = Unset;

        // Until then a stale key may read as up only because the chip has not found it again.
        private long _rescannedAt;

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
            Gestures = new Gestures(_downAt, listener);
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
            Gestures.Stale = _counted = 0;
            _settledAt = _rescannedAt = Unset;
            IsIdle = false;
            Debouncer.Reset();
            Gestures.Reset();
            RaiseUps(Held);
        }

        // The chip has not been scanning, and these keys may be down. If it finds them again in time, that is no gesture.
        internal void DropGestures(int keys, long rescannedAt)
        {
            Gestures.Stale |= keys;
            _rescannedAt = rescannedAt;
            Gestures.Reset();
        }

        // Returns whether the start-up period is over.
        internal bool Sample(int keys, long now)
        {
            _now = now;
            if (_settledAt == Unset)
            {
                _settledAt = now + Debouncer.Milliseconds;
                Gestures.Stale |= keys;
            }

            bool settled = now >= _settledAt;
            int changed = Debouncer.Accept(keys ^ Held, now);
            int released = changed & Held;
            int pressed = changed & keys;
            if (released != 0)
            {
                RaiseUps(released);
            }

            if (!settled)
            {
                Gestures.Stale |= keys;
            }
            else if (Gestures.Stale != 0 && now >= _rescannedAt)
            {
                Gestures.Stale &= keys | Held;
            }

            Gestures.Step(released, pressed, Held, keys, now);
            if (pressed != 0)
            {
                RaiseDowns(pressed);
            }

            IsIdle = settled && (keys | Held | Gestures.Stale | Gestures.Waiting) == 0;
            return settled;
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
