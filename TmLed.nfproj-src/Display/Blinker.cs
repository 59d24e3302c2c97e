namespace TmLed
{
    // What blinks, and which half of the blink it is.
    internal sealed class Blinker
    {
        internal int Milliseconds = 1000;
        internal int Digits;
        internal bool IsDark;

        internal void SetDigits(int digits, bool on)
        {
            // The first digit to blink starts lit, whatever half the last one ended in.
            IsDark &= Digits != 0;
            Digits = Bits.With(Digits, digits, on);
        }

        // Tells whether the half has changed.
        internal bool Step(long now)
        {
            bool wasDark = IsDark;
            IsDark = now % Milliseconds >= Milliseconds / 2;
            return IsDark != wasDark;
        }
    }
}
