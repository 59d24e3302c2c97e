using System.Device.Gpio;
using System.Diagnostics;

namespace TmLed
{
    // Turns a minimum time into a count of idle turns, and spends them. A wait never looks at the time, so neither
    // pre-emption nor the time being set can shorten it. docs/timing.md explains the margins.
    internal sealed class BusTiming
    {
        internal const int MinFrequency = 1000;
        internal const int MaxFrequency = 1_000_000;

        internal int Frequency = MaxFrequency;

        // Half a period of 1 Hz in nanoseconds, with a margin of a thirty-second.
        private const int HalfSecondWithMargin = 500_000_000 + (500_000_000 / 32);

        // Null for the system's clocks.
        private readonly MicrosecondClock _clock;

        // On a simulated clock an idle loop takes no time, so there each turn is a reading of that clock.
        private bool _turnsReadClock;

        // Lower bounds in nanoseconds: from edge to edge with no wait, and one idle turn.
        private int _bareEdge;
        private int _turn;

        internal BusTiming(MicrosecondClock clock) => _clock = clock;

        internal bool IsMeasured => _turn != 0;

        // Toggles CLK, which no chip may be heeding.
        internal void Measure(GpioPin clk)
        {
            var meter = new SpeedMeter(this, clk, _clock);
            int turn = meter.Turn();
            if (turn == SpeedMeter.Unmeasurable && _clock != null)
            {
                _turnsReadClock = true;
                turn = meter.Turn();
            }

            _bareEdge = meter.BareEdge();
            _turn = turn;
        }

        // The turns to put between two pin calls so that they are twice this far apart, or half a period if that is
        // more: long wires slow STB and DIO as much as CLK.
        internal int TurnsFor(int nanoseconds)
        {
            int halfPeriod = HalfSecondWithMargin / Frequency;
            int missing = (2 * nanoseconds > halfPeriod ? 2 * nanoseconds : halfPeriod) - _bareEdge;
            if (missing <= 0 || !IsMeasured)
            {
                return 0;
            }

            // The instructions that lead into a wait take as long as a turn, unless time is simulated.
            int turns = (missing + _turn - 1) / _turn;
            return turns == 1 || _turnsReadClock ? turns : turns - 1;
        }

        // This is the loop that is measured. The bit loops have copies of it, because a call takes as long as three turns.
        internal void Wait(int turns)
        {
            int left = turns;
            if (left == 0)
            {
                return;
            }

            do
            {
                Idle();
            }
            while (--left != 0);
        }

        // The compiler leaves the calls out for a device, where the loop's own instructions are the delay.
        [Conditional("DESKTOP")]
        internal void Idle()
        {
            if (_turnsReadClock)
            {
                _clock();
            }
        }
    }
}
