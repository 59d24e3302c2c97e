using System;
using System.Device.Gpio;

namespace TmLed
{
    // Finds lower bounds, in nanoseconds, for the things that a bus's delays are made of. It repeats a batch of work
    // from one change of the clock to a later one, so a clock that steps in 10 ms does as well as a fine one.
    internal sealed class SpeedMeter
    {
        // The least result, given for work that takes no time that the clock can show.
        internal const int Unmeasurable = 1;

        private const int Microsecond = 1000;
        private const int Millisecond = 1_000_000;

        // With a 10 ms clock a round is one tick, and of four in a row one lies inside a thread's 20 ms time slice.
        private const int LongestRound = 8 * Millisecond;
        private const int MinRounds = 4;
        private const int MinBatches = 16;

        // A round is long enough at this many steps of the clock, or this many batches.
        private const int EnoughSteps = 32;
        private const int EnoughBatches = 64;

        // Only a round this long asks whether the clock has stopped, as asking would blur every batch.
        private const int ManyBatches = 1000;

        private const int BareEdgesInBatch = 16;
        private const int TurnsInBatch = 32;

        // Longer than any clock's step. A jump of the time counts as this, backwards too.
        private const long Patience = 4000L * Millisecond;

        private readonly BusTiming _timing;
        private readonly GpioPin _clk;
        private readonly MicrosecondClock _clock;
        private readonly bool _dateTimeIsFine;

        // An upper bound for a batch of nothing: the loop, a wait of no turns, and one reading of the clock.
        private readonly long _overhead;

        // An upper bound for the clock's resolution: every time measured so far is a multiple of it.
        private long _step;

        internal SpeedMeter(BusTiming timing, GpioPin clk, MicrosecondClock clock)
        {
            _timing = timing;
            _clk = clk;
            _clock = clock;

            // On an RP2040, DateTime steps in whole seconds.
            long first = DateTime.UtcNow.Ticks;
            long second = DateTime.UtcNow.Ticks;
            _dateTimeIsFine = first != second && second != DateTime.UtcNow.Ticks;

            // The time being set back a little may shorten one of the two.
            long once = Time(Batch.Nothing);
            long again = Time(Batch.Nothing);
            _overhead = once > again ? once : again;
        }

        private enum Batch
        {
            Nothing,
            BareEdges,
            Turns,
        }

        internal int BareEdge() => Each(Batch.BareEdges, BareEdgesInBatch);

        internal int Turn() => Each(Batch.Turns, TurnsInBatch);

        private static long Min(long a, long b) => a < b ? a : b;

        private static long GreatestCommonDivisor(long a, long b) => b == 0 ? a : GreatestCommonDivisor(b, a % b);

        private int Each(Batch batch, int count)
        {
            long each = (Time(batch) - _overhead) / count;
            return each < Unmeasurable ? Unmeasurable : (int)each;
        }

        // One batch with its overhead: at least this long, or for Batch.Nothing at most.
        // Pre-emption and the time being set forward only lengthen a round, so the shortest counts.
        private long Time(Batch batch)
        {
            long shortest = long.MaxValue;
            for (int rounds = 0, allBatches = 0; rounds < MinRounds || allBatches < MinBatches; rounds++)
            {
                long elapsed = Round(batch, out int batches);
                allBatches += batches;

                // A change of the clock is seen up to a step late, and never more than a batch.
                _step = GreatestCommonDivisor(_step, elapsed);
                long doubt = Min(_step, elapsed / batches);
                shortest = Min(shortest, batch == Batch.Nothing ? ((elapsed + doubt) / batches) + 1 : (elapsed - doubt) / batches);
            }

            return shortest;
        }

        // Repeats the work until the clock has just changed and its step is small beside the time taken. The loop is
        // lean, and alike for every batch, so that its cost is the same with any work.
        private long Round(Batch batch, out int batches)
        {
            long deadline = Environment.TickCount64 + (Patience / Millisecond);
            long enough = Min(EnoughSteps * _step, LongestRound) / Microsecond;
            long start = Microseconds();
            long now = start;
            long before = start;
            for (batches = 0; (batches < EnoughBatches && now - start <= enough) || now == before; batches++)
            {
                Do(batch);
                before = now;
                now = Microseconds();
                if (batches > ManyBatches && now == before && Environment.TickCount64 > deadline)
                {
                    throw new InvalidOperationException("The microsecond clock stands still.");
                }
            }

            return now <= start ? Patience : Min(now - start, Patience / Microsecond) * Microsecond;
        }

        private void Do(Batch batch)
        {
            GpioPin clk = _clk;
            _timing.Wait(batch == Batch.Turns ? TurnsInBatch : 0);
            if (batch == Batch.BareEdges)
            {
#pragma warning disable IDE0055 // unrolled as in the bit loop, whose edges are this close
                clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle();
                clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle();
#pragma warning restore IDE0055
            }
        }

        private long Microseconds()
        {
            if (_clock != null)
            {
                return (long)_clock();
            }

            return _dateTimeIsFine ? DateTime.UtcNow.Ticks / 10 : Environment.TickCount64 * 1000;
        }
    }
}
