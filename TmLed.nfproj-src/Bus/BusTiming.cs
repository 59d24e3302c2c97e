using System.Device.Gpio;

namespace TmLed
{
    // Turns a minimum time into a count of idle turns, and spends them. A wait never looks at the time, so neither
    // pre-emption nor the time being set can shorten it. docs/timing.md explains the margins.
    internal sealed class BusTiming
    {
        internal const int MinFrequency = 1000;
        internal const int MaxFrequency = 1_000_000;

        internal int Frequency = MaxFrequency;

        // Half a period of 1 Hz in nanoseconds, with a margin of a sixteenth.
        private const int HalfSecondWithMargin = 500_000_000 + (500_000_000 / 16);

        // Null for the system's clocks.
        private readonly MicrosecondClock _clock;

        // On a simulated clock an idle loop takes no time, so there each turn is a reading of that clock.
        private bool _turnsReadClock;

        // Lower bounds in nanoseconds: from edge to edge with no wait, the same with Wait(1), and each further turn.
        private int _bareEdge;
        private int _pacedEdge;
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
            _pacedEdge = meter.PacedEdge();
            _turn = turn;
        }

        // The turns to put between two pin calls so that they are twice this far apart, or half a period if that is
        // more: long wires slow STB and DIO as much as CLK.
        internal int TurnsFor(int nanoseconds)
        {
            int halfPeriod = HalfSecondWithMargin / Frequency;
            int needed = 2 * nanoseconds > halfPeriod ? 2 * nanoseconds : halfPeriod;
            if (needed <= _bareEdge || !IsMeasured)
            {
                return 0;
            }

            return needed <= _pacedEdge ? 1 : 1 + ((needed - _pacedEdge + _turn - 1) / _turn);
        }

        internal void Wait(int turns)
        {
            if (turns == 0)
            {
                return;
            }

            if (!_turnsReadClock)
            {
                while (--turns != 0)
                {
                    // The loop's own instructions are the delay.
                }

                return;
            }

            do
            {
                _clock();
            }
            while (--turns != 0);
        }
    }
}
