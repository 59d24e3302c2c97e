namespace TmLed
{
    // Makes presses, double presses, holds and repeats of debounced downs and ups.
    //
    // A lane follows one gesture at a time. While chords are allowed, all keys share lane 0; otherwise each key has
    // the lane of its own index. A lane's scope is the set of its keys.
    internal sealed class Gestures
    {
        internal int DoublePressMilliseconds = 300;
        internal int HoldMilliseconds = 1000;
        internal int RepeatDelayMilliseconds = 500;
        internal int RepeatMilliseconds = 100;
        internal int DoublePressKeys;
        internal int HoldingKeys;
        internal int RepeatKeys;
        internal bool AllowChords = true;

        // The keys whose press is kept back in case a second one follows.
        internal int Waiting;

        private const int AllKeys = -1;
        private const int LongestRollOverlap = 99;
        private const long Never = long.MaxValue;

        private readonly IButtonListener _listener;
        private readonly StaleKeys _stale;
        private readonly long[] _downAt;

        // For each lane: when Holding is due, and when Repeat is or, once its keys are up, the waiting Press.
        private readonly long[] _holdAt;
        private readonly long[] _dueAt;

        // The keys of the gestures under way. A gesture starts again when a key joins it, and ends when one is released.
        private int _active;

        // The keys that have been in a finished or long gesture since they went down. Those alone make no press.
        private int _spent;

        // AllowChords, as it was when no gesture was under way.
        private bool _sharesLane;

        internal Gestures(long[] downAt, StaleKeys stale, IButtonListener listener)
        {
            _downAt = downAt;
            _stale = stale;
            _listener = listener;
            _holdAt = new long[downAt.Length];
            _dueAt = new long[downAt.Length];
            DoublePressKeys = HoldingKeys = RepeatKeys = Bits.Span(0, downAt.Length);
        }

        // Drops the gestures under way. A press that was only being kept back is delivered.
        internal void Reset()
        {
            _active = 0;
            for (int key = 1; Waiting != 0; key <<= 1)
            {
                PressWaiting(_sharesLane ? AllKeys : key);
            }
        }

        // Drops the gestures under way and the waiting presses. A handler may do so in the middle of a step.
        internal void Cancel(int held)
        {
            _stale.Add(held | _active);
            _active = Waiting = 0;
        }

        // held is what stays down from before, and sampled what was read just now, bounce and all.
        internal void Step(int released, int pressed, int held, int sampled, long now)
        {
            int busy = _active | Waiting;
            if (busy == 0)
            {
                _sharesLane = AllowChords;
            }

            pressed &= ~_stale.Keys;
            busy |= pressed;
            for (int lane = 0; busy != 0; lane++)
            {
                int scope = _sharesLane ? AllKeys : 1 << lane;
                busy &= ~scope;
                if ((released & _active & scope) != 0)
                {
                    End(lane, scope, released, now);
                }

                if ((pressed & scope) != 0)
                {
                    _spent &= ~(pressed & scope);
                    Begin(lane, scope, (held | pressed) & scope, now);
                }
                else if ((_active & scope) != 0)
                {
                    // A sample with a key missing stops the clock, or a slow handler would turn a press into a hold.
                    if ((_active & scope & ~sampled) == 0)
                    {
                        Continue(lane, _active & scope, now);
                    }
                }
                else if ((Waiting & scope) != 0 && now >= _dueAt[lane])
                {
                    PressWaiting(scope);
                }
            }
        }

        // Starts the times for Holding and Repeat. That waits until the key's ButtonDown is over, so that a handler can set them for its key.
        internal void StartTiming(int index, long now)
        {
            if (Bits.Has(_active, index))
            {
                int lane = _sharesLane ? 0 : index;
                _holdAt[lane] = now + HoldMilliseconds;
                _dueAt[lane] = now + RepeatDelayMilliseconds;
            }
        }

        private void Begin(int lane, int scope, int keys, long now)
        {
            if ((Waiting & scope) != 0 && ((keys & ~_stale.Keys & ~Waiting) != 0 || now > _dueAt[lane]))
            {
                PressWaiting(scope);
            }

            _active |= keys & ~_stale.Keys;
        }

        private void Continue(int lane, int keys, long now)
        {
            if (now >= _holdAt[lane] && (keys & ~HoldingKeys) == 0)
            {
                _holdAt[lane] = Never;
                RaiseLong(ButtonEvent.Holding, keys);
            }

            if (now >= _dueAt[lane] && (keys & ~RepeatKeys) == 0)
            {
                _dueAt[lane] = Schedule.Taken(_dueAt[lane], RepeatMilliseconds, now) + RepeatMilliseconds;
                RaiseLong(ButtonEvent.Repeat, keys);
            }
        }

        private void End(int lane, int scope, int released, long now)
        {
            int keys = _active & scope;
            int staying = keys & ~released;
            bool isRoll = staying != 0 && IsRoll(keys & released, staying, now);
            if (isRoll)
            {
                keys &= released;
            }

            bool isPress = (keys & ~_spent) != 0;
            if (isPress && keys != (Waiting & scope))
            {
                // An earlier press of other keys comes first, and its handler may cancel this one.
                PressWaiting(scope);
                isPress = (_active & keys) != 0;
            }

            _active &= ~keys;
            _spent |= keys;
            if (!isPress)
            {
                return;
            }

            if (keys == (Waiting & scope))
            {
                Waiting &= ~keys;
                _listener.Raise(ButtonEvent.DoublePress, keys);
                return;
            }

            // After a roll another key is down, so no second press can follow.
            if (!isRoll && _listener.Wants(ButtonEvent.DoublePress) && (keys & ~DoublePressKeys) == 0)
            {
                Waiting |= keys;
                _dueAt[lane] = now + DoublePressMilliseconds;
            }
            else
            {
                _listener.Raise(ButtonEvent.Press, keys);
            }
        }

        // A finger rolls on when the overlap is brief, and shorter than the time between the keys' going down.
        private bool IsRoll(int leaving, int staying, long now)
        {
            long leavingDownAt = long.MinValue;
            long stayingDownAt = now;
            for (int index = 0; index < _downAt.Length; index++)
            {
                if (Bits.Has(leaving, index) && _downAt[index] > leavingDownAt)
                {
                    leavingDownAt = _downAt[index];
                }

                if (Bits.Has(staying, index) && _downAt[index] < stayingDownAt)
                {
                    stayingDownAt = _downAt[index];
                }
            }

            long overlap = now - stayingDownAt;
            return overlap <= LongestRollOverlap && overlap < stayingDownAt - leavingDownAt;
        }

        // Only a gesture that somebody gets takes the place of the press.
        private void RaiseLong(ButtonEvent kind, int keys)
        {
            if (!_listener.Wants(kind))
            {
                return;
            }

            _spent |= keys;
            PressWaiting(_sharesLane ? AllKeys : keys);

            // An earlier handler of this step may have cancelled the gesture.
            if ((_active & keys) != 0)
            {
                _listener.Raise(kind, keys);
            }
        }

        private void PressWaiting(int scope)
        {
            int keys = Waiting & scope;
            if (keys != 0)
            {
                Waiting &= ~keys;
                _listener.Raise(ButtonEvent.Press, keys);
            }
        }
    }
}
