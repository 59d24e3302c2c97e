namespace TmLed
{
    // Samples and times in; out come each key's down and up, and through Gestures the rest. It reads no clock and no pin.
    // The keys of a waking touch are held and released like any others, but neither the listener nor Gestures hears of them.
    internal sealed class Keypad
    {
        internal readonly Debouncer Debouncer;
        internal readonly Gestures Gestures;
        internal readonly IdleTime Idle = new();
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

        // Polling has stopped.
        internal void Stop()
        {
            Idle.Stop();
            Reset();
        }

        // A poll could not read the keys.
        internal void Fail(long now)
        {
            Idle.Step(isKeyDown: false, mayMissKeys: true, now, pollBefore: now);
            Reset();
        }

        // The chip has not been scanning, and these keys may be down. If it finds them again in time, that is no gesture.
        internal void DropGestures(int keys, long rescannedAt)
        {
            _stale.AddUntil(keys, rescannedAt);
            Gestures.Reset();
        }

        // Returns whether the start-up period is over.
        internal bool Sample(int keys, long now, long pollBefore)
        {
            _now = now;
            int changed = Debouncer.Accept(keys ^ Held, now);
            int released = changed & Held;
            int pressed = changed & keys;
            Idle.Step(isKeyDown: (Held ^ changed) != 0, mayMissKeys: !_stale.HasSettled || _stale.Keys != 0, now, pollBefore);
            if (released != 0)
            {
                Release(released);
            }

            _stale.Sample(keys, Held, Debouncer.Milliseconds, now);
            Gestures.Step(released, Idle.IsWaking ? 0 : pressed, Held, keys, now);
            if (pressed != 0)
            {
                Hold(pressed);
            }

            IsAtRest = _stale.HasSettled && !Idle.IsWaking && (keys | Held | _stale.Keys | Gestures.Waiting) == 0;
            return _stale.HasSettled;
        }

        // Releases every key without a gesture, and starts over.
        private void Reset()
        {
            _counted = 0;
            IsAtRest = false;
            _stale.Reset();
            Debouncer.Reset();
            Gestures.Reset();
            Release(Held);
        }

        private void Hold(int keys)
        {
            for (int index = 0, key = 1; key <= keys; index++, key <<= 1)
            {
                if ((keys & key) == 0)
                {
                    continue;
                }

                _downAt[index] = _now;
                Held |= key;
                if (!Idle.IsWaking)
                {
                    PressCount = key == _counted && _now - _countedUpAt <= Gestures.DoublePressMilliseconds ? PressCount + 1 : 1;
                    _counted = key;
                    _listener.Raise(ButtonEvent.Down, key);
                    Gestures.StartTiming(index, _now);
                }
            }
        }

        // Held is read afresh for each key, because a handler may stop the service and so release the others itself.
        private void Release(int keys)
        {
            for (int key = 1; key <= keys; key <<= 1)
            {
                if ((keys & Held & key) == 0)
                {
                    continue;
                }

                Held &= ~key;
                if (!Idle.IsWaking)
                {
                    _countedUpAt = key == _counted ? _now : _countedUpAt;
                    _leaving = key;
                    _listener.Raise(ButtonEvent.Up, key);
                    _leaving = 0;
                }
            }
        }
    }
}
