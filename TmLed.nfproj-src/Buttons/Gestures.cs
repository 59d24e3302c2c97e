namespace TmLed
{
    // Debouncing and gestures: key samples and times in, events out. It reads no clock and no pin.
    internal sealed class Gestures
    {
        internal int DebounceTime = 20;
        internal int DoublePressTime = 300;
        internal int HoldTime = 1000;
        internal int RepeatDelay = 500;
        internal int RepeatPeriod = 100;

        internal int Held;

        // True while a sample without keys would change nothing.
        internal bool Idle;

        private const long Unset = long.MinValue;
        private const long Never = long.MaxValue;

        private readonly IButtonListener _events;

        // The keys that have differed from Held in every sample since _changedAt.
        private int _changing;
        private long _changedAt;

        // Keys found down before this time were not seen going down, and make no gesture until released.
        private long _settledAt = Unset;
        private int _stale;

        // The keys of the gesture under way. It starts again when a key joins, and ends when one is released.
        private int _chord;
        private bool _isShort;
        private long _holdAt;
        private long _repeatAt;

        // A press that is kept back in case a second one follows.
        private int _first;
        private long _firstAt;

        internal Gestures(IButtonListener events) => _events = events;

        // Releases every key without a gesture, and starts over.
        internal void Reset()
        {
            _chord = _changing = _stale = 0;
            _settledAt = Unset;
            Idle = false;
            PressFirst();
            Toggle(Held, ButtonEvent.Up);
        }

        // Returns whether the start-up period is over.
        internal bool Sample(int keys, long now)
        {
            if (_settledAt == Unset)
            {
                _settledAt = now + DebounceTime;
                _stale = keys;
            }

            bool settled = now >= _settledAt;
            _stale = settled ? _stale & (keys | Held) : _stale | keys;

            _changing &= keys ^ Held;
            if (_changing == 0)
            {
                _changedAt = now;
                _changing = keys ^ Held;
            }

            if (_changing != 0 && now - _changedAt >= DebounceTime)
            {
                Accept(_changing & Held, _changing & keys, now);
                _changedAt = now;
                _changing = keys ^ Held;
            }

            // A sample with a key missing stops the clock, or a slow handler would turn a press into a hold.
            if (_chord != 0 && (_chord & ~keys) == 0)
            {
                if (now >= _holdAt)
                {
                    _holdAt = Never;
                    RaiseLong(ButtonEvent.Holding);
                }

                if (now >= _repeatAt && _events.Wants(ButtonEvent.Repeat))
                {
                    _repeatAt = Schedule.Next(_repeatAt, RepeatPeriod, now);
                    RaiseLong(ButtonEvent.Repeat);
                }
            }

            if (_chord == 0 && now - _firstAt >= DoublePressTime)
            {
                PressFirst();
            }

            Idle = settled && (keys | Held | _stale | _first) == 0;
            return settled;
        }

        private void Accept(int released, int pressed, long now)
        {
            int ended = (released & _chord) == 0 ? 0 : _chord;
            Toggle(released, ButtonEvent.Up);
            _stale &= ~released;
            if (ended != 0)
            {
                _chord = 0;
                if (_isShort)
                {
                    Tap(ended, now);
                }
            }

            if ((pressed & ~_stale) != 0)
            {
                _chord = (Held | pressed) & ~_stale;
                _isShort = true;
                _holdAt = now + HoldTime;
                _repeatAt = now + RepeatDelay;
                if ((_chord & ~_first) != 0 || now - _firstAt > DoublePressTime)
                {
                    PressFirst();
                }
            }

            Toggle(pressed, ButtonEvent.Down);
        }

        private void Tap(int keys, long now)
        {
            if (keys == _first)
            {
                _first = 0;
                _events.Raise(ButtonEvent.DoublePress, keys);
                return;
            }

            PressFirst();
            _first = keys;
            _firstAt = now;
            if (!_events.Wants(ButtonEvent.DoublePress))
            {
                PressFirst();
            }
        }

        private void RaiseLong(ButtonEvent gesture)
        {
            _isShort = false;
            PressFirst();
            _events.Raise(gesture, _chord);
        }

        private void PressFirst()
        {
            int keys = _first;
            if (keys != 0)
            {
                _first = 0;
                _events.Raise(ButtonEvent.Press, keys);
            }
        }

        private void Toggle(int keys, ButtonEvent gesture)
        {
            for (; keys != 0; keys &= keys - 1)
            {
                int key = keys & -keys;
                Held ^= key;
                _events.Raise(gesture, key);
            }
        }
    }
}
