namespace TmLed
{
    // What blinks, and which half of the blink it is.
    internal sealed class Blinker
    {
        internal int Milliseconds = 1000;

        // Sets of digits: those that blink, and those whose colon does.
        internal int Digits;
        internal int Colons;
        internal bool HasIndicators;

        internal bool IsBlinking;
        internal bool IsDark;

        private const long NotStarted = long.MinValue;

        private long _halfBegan = NotStarted;

        // The first thing to blink gets a whole lit half; whatever joins it falls into step.
        internal void Set(int digits, int colons, bool hasIndicators)
        {
            Digits = digits;
            Colons = colons;
            HasIndicators = hasIndicators;
            IsBlinking = (digits | colons) != 0 || hasIndicators;
            if (!IsBlinking)
            {
                Restart();
            }
        }

        internal void Restart()
        {
            IsDark = false;
            _halfBegan = NotStarted;
        }

        // Tells whether the half has changed. It changes at most once a step, so even slow polls see both halves.
        internal bool Step(long now)
        {
            if (_halfBegan == NotStarted)
            {
                _halfBegan = now;
            }

            int half = (IsDark ? Milliseconds + 1 : Milliseconds) / 2;
            if (now < _halfBegan + half)
            {
                return false;
            }

            _halfBegan = Schedule.Taken(_halfBegan + half, half, now);
            IsDark = !IsDark;
            return true;
        }
    }
}
