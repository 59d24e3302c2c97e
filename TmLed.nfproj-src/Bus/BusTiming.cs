using System.Device.Gpio;

namespace TmLed
{
    // Turns a minimum time into a count of idle turns, and spends them. A wait never looks at the time, so neither
    // pre-emption nor the time being set can shorten it. docs/timing.md explains the margins.
    internal sealed class BusTiming
    {
        internal const int MinFrequency = 1000;
        internal const int MaxFrequency = 1_000_000;

        // Null for the system's clocks.
        internal readonly MicrosecondClock Clock;

        internal int Frequency = MaxFrequency;

        // Half a period of 1 Hz in nanoseconds, with a margin of a sixteenth.
        private const int HalfSecondWithMargin = 500_000_000 + (500_000_000 / 16);

        // Lower bounds in nanoseconds: from edge to edge with no wait, the same with Wait(1), and each further turn.
        private int _bareEdge;
        private int _pacedEdge;
        private int _turn;

        internal BusTiming(MicrosecondClock clock) => Clock = clock;

        internal bool IsMeasured => _turn != 0;

        // Toggles CLK, which no chip may be heeding.
        internal void Measure(GpioPin clk)
        {
            var meter = new SpeedMeter(this, clk);
            _bareEdge = meter.BareEdge();
            _pacedEdge = meter.PacedEdge();
            _turn = meter.Turn();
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

            if (Clock == null)
            {
                while (--turns != 0)
                {
                    // The loop's own instructions are the delay.
                }

                return;
            }

            // A given clock may be a simulated one, for which only being read takes time.
            do
            {
                Clock();
            }
            while (--turns != 0);
        }
    }
}
