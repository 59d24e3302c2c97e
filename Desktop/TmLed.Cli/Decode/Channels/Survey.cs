using System.Numerics;

namespace TmLed.Cli.Decode;

/// <summary>A first reading of the whole file: it finds what is wrong with it before anything is printed, and measures it.</summary>
internal sealed class Survey
{
    public const string SampleFinely = "sample at 10 MHz or faster";

    // Gaps up to this many nanoseconds give away the sample period.
    private const int LongestTellingGap = 100_000;

    // A clock whose shortest pulse is this many nanoseconds is rare in firmware, but usual in times of the wrong unit.
    private const long SuspectPulse = 1_000_000;

    // A sample period of this many nanoseconds loses no pulse that a datasheet allows, be it of CLK or of STB.
    private const long FinePeriod = 100;

    // Analysers sample at one of these times a power of ten.
    private static readonly double[] UsualRates = [1, 1.2, 1.25, 1.6, 2, 2.4, 2.5, 3, 4, 4.8, 5, 6, 6.25, 8];

    private readonly Capture _capture;
    private readonly long[] _shortestPulses;
    private readonly long[] _shortestPeriods;

    // For each channel, those that have changed in a sample in which it rose.
    private readonly ulong[] _changedAsItRose;

    public Survey(Capture capture)
    {
        _capture = capture;
        Edges = new long[capture.Channels.Count];
        _shortestPulses = Array.ConvertAll(Edges, _ => long.MaxValue);
        _shortestPeriods = [.. _shortestPulses];
        _changedAsItRose = new ulong[Edges.Length];
        long?[] lastEdges = new long?[Edges.Length];
        long?[] lastRises = new long?[Edges.Length];
        bool[] hasGap = new bool[LongestTellingGap];
        (Sample? previous, long? lastEdge) = (null, null);
        foreach (Sample sample in capture.Samples())
        {
            Sample before = previous ?? sample;
            ulong changed = (sample.Levels ^ before.Levels) & ~(sample.Unknown | before.Unknown | capture.PassedOver);
            if (changed != 0 && sample.Nanoseconds - lastEdge is >= 0 and < LongestTellingGap and long gap)
            {
                hasGap[gap] = true;
            }

            for (ulong rest = changed; rest != 0;)
            {
                int channel = BitOperations.TrailingZeroCount(rest);
                rest ^= Probes.Bit(channel);
                Edges[channel]++;
                _shortestPulses[channel] = Math.Min(_shortestPulses[channel], sample.Nanoseconds - lastEdges[channel] ?? long.MaxValue);
                lastEdge = lastEdges[channel] = sample.Nanoseconds;
                if ((sample.Levels & Probes.Bit(channel)) != 0)
                {
                    _shortestPeriods[channel] = Math.Min(_shortestPeriods[channel], sample.Nanoseconds - lastRises[channel] ?? long.MaxValue);
                    _changedAsItRose[channel] |= changed;
                    lastRises[channel] = sample.Nanoseconds;
                }
            }

            (previous, End) = (sample, sample.Nanoseconds);
        }

        if (previous == null)
        {
            throw new InvalidDataException("has no samples");
        }

        decimal period = 1e9m / capture.SampleRate ?? (decimal)CoarsestPeriod([.. Enumerable.Range(0, LongestTellingGap).Where(gap => hasGap[gap])]);
        SamplePeriod = (long)Math.Ceiling(Math.Max(1, Math.Max(period, capture.TimeStep)));
    }

    /// <summary>How often each channel changes.</summary>
    public long[] Edges { get; }

    /// <summary>The time of the last sample.</summary>
    public long End { get; }

    /// <summary>In nanoseconds: as the file states it, or else the longest usual one on which all edges fall.</summary>
    public long SamplePeriod { get; }

    /// <summary>Whether the other channel ever changes in a sample in which the clock rises.</summary>
    public bool ChangesAsItRises(int clock, int other) => (_changedAsItRose[clock] & Probes.Bit(other)) != 0;

    /// <summary>What to do about frames that make no sense with this channel as their clock.</summary>
    public string Advice(int clock) => ShortPulses(clock) is { } pulses
        ? $"The signal on {pulses}: {SampleFinely}, and check the probes"
        : $"Check that each probe is on its pin, with ground close by, and {SampleFinely}";

    /// <summary>Null unless the channel has pulses so short that others may have been lost.</summary>
    public string? ShortPulses(int? channel) => channel is { } number && SamplePeriod > FinePeriod && _shortestPulses[number] <= SamplePeriod
        ? $"{_capture.NameOf(number)} has pulses of a single sample, so {1e6m / SamplePeriod:0.###} kHz may be too slow"
        : null;

    /// <summary>Null unless the clock is too slow to be believed.</summary>
    public string? SlowClock(int clock) => _shortestPulses[clock] >= SuspectPulse && _shortestPeriods[clock] < long.MaxValue
        ? $"a clock period of {_shortestPeriods[clock] / 1e9m:0.####} s is unlikely; "
            + "if the file's times are in another unit, name it, as in the CSV label \"Time [us]\""
        : null;

    // Times are rounded to whole nanoseconds, so a period of a few fits any gaps and says nothing.
    private static double CoarsestPeriod(int[] gaps) =>
        (from power in Enumerable.Range(5, 4) from rate in UsualRates select Math.Round(1e9 / (rate * Math.Pow(10, power)), 6))
            .FirstOrDefault(period => period >= 4 && gaps.All(gap => Math.Abs(Math.IEEERemainder(gap, period)) < 0.99), 1);
}
