using System;
using System.Device.Gpio;

namespace TmLed
{
    // Decides which of the datasheets' minimum times need a wait on this processor, and does the waiting.
    internal sealed class BusTiming
    {
        internal const int MaxFrequency = 1_000_000;

        // Microseconds to wait; 0 where one pin call lasts at least twice the minimum.
        internal int ClockWait; // PWCLK, 500 ns, which also covers tSETUP and tHOLD
        internal int StrobeWait; // PWSTB and tCLK-STB, 1 us
        internal int TurnWait; // tWAIT, 2 us

        internal int Frequency = MaxFrequency;

        private const int Unmeasured = -1;
        private const int Rounds = 3;

        private readonly MicrosecondClock _clock;
        private int _pinNanoseconds = Unmeasured;

        internal BusTiming(MicrosecondClock clock) => _clock = clock;

        internal void SetFrequency(int hertz)
        {
            Frequency = hertz;
            ClockWait = WaitFor(500);
            StrobeWait = WaitFor(1000);
            TurnWait = WaitFor(2000);
        }

        // Finds a lower bound for one pin call, the first time it is called. Every STB must be high.
        // Pre-emption and a clock being set can only spoil a round, so the shortest counts; a negative
        // difference is huge as an unsigned one and drops out too.
        internal void Measure(GpioPin clk)
        {
            if (_pinNanoseconds != Unmeasured)
            {
                return;
            }

            // The clock's resolution or the cost of reading it, whichever is more. The cap bounds the start-up time.
            ulong step = 20_000;
            long deadline = Environment.TickCount64 + 4000;
            for (int round = 0; round < Rounds; round++)
            {
                ulong start = Now();
                ulong elapsed;
                while ((elapsed = Now() - start) == 0)
                {
                    if (Environment.TickCount64 > deadline)
                    {
                        throw new InvalidOperationException("The microsecond clock stands still.");
                    }
                }

                step = elapsed < step ? elapsed : step;
            }

            int calls = (8 + (int)step) * 4;
            ulong shortest = ulong.MaxValue;
            for (int round = 0; round < Rounds; round++)
            {
                ulong start = Now();
                for (int left = calls; left > 0; left -= 4)
                {
                    clk.Toggle();
                    clk.Toggle();
                    clk.Toggle();
                    clk.Toggle();
                }

                ulong elapsed = Now() - start;
                shortest = elapsed < shortest ? elapsed : shortest;
            }

            long certain = (long)(shortest - (2 * step));
            _pinNanoseconds = certain < 0 ? 0 : (int)(certain * 1000 / calls);
            SetFrequency(Frequency);
        }

        // Adds up the clock's forward steps and leaves out the largest: that one is the time being set,
        // or the first tick of a coarse clock, most of which may have passed before the wait began.
        internal void Wait(int microseconds)
        {
            if (microseconds == 0)
            {
                return;
            }

            ulong last = Now();
            long counted = 0;
            long largest = 0;
            while (counted <= microseconds)
            {
                ulong now = Now();
                long step = (long)(now - last);
                last = now;
                if (step > largest)
                {
                    counted += largest;
                    largest = step;
                }
                else if (step > 0)
                {
                    counted += step;
                }
            }
        }

        // A slowed clock stretches every minimum to half its period: long wires slow STB and DIO as much as CLK.
        private int WaitFor(int nanoseconds)
        {
            int halfPeriod = (499_999_999 / Frequency) + 1;
            if (nanoseconds < halfPeriod)
            {
                nanoseconds = halfPeriod;
            }

            return _pinNanoseconds == Unmeasured || _pinNanoseconds >= 2 * nanoseconds ? 0 : (nanoseconds + 999) / 1000;
        }

        private ulong Now() => _clock == null ? (ulong)(DateTime.UtcNow.Ticks / 10) : _clock();
    }
}
