namespace TmLed.Cli.Decode;

/// <summary>A first reading of the whole file: it finds what is wrong with it before anything is printed, and measures it.</summary>
internal sealed class Survey
{
    // Gaps up to this many nanoseconds give away the sample period.
    private const int LongestTellingGap = 100_000;

    // Analysers sample at one of these times a power of ten.
    private static readonly double[] UsualRates = [1, 1.2, 1.25, 1.6, 2, 2.4, 2.5, 3, 4, 4.8, 5, 6, 6.25, 8];

    private readonly Capture _capture;
    private readonly long[] _shortestPulses;

    public Survey(Capture capture)
    {
        _capture = capture;
        Edges = new long[capture.Channels.Count];
        _shortestPulses = Array.ConvertAll(Edges, _ => long.MaxValue);
        long?[] lastEdges = new long?[Edges.Length];
        HashSet<long> gaps = [];
        (Sample? previous, long? lastEdge) = (null, null);
        foreach (Sample sample in capture.Samples())
        {
            Sample before = previous ?? sample;
            ulong changed = (sample.Levels ^ before.Levels) & ~(sample.Unknown | before.Unknown | capture.PassedOver);
            if (changed != 0 && sample.Nanoseconds - lastEdge is < LongestTellingGap and long gap)
            {
                gaps.Add(gap);
            }

            for (int channel = 0; changed != 0; channel++, changed >>= 1)
            {
                if ((changed & 1) != 0)
                {
                    Edges[channel]++;
                    _shortestPulses[channel] = Math.Min(_shortestPulses[channel], sample.Nanoseconds - lastEdges[channel] ?? long.MaxValue);
                    lastEdge = lastEdges[channel] = sample.Nanoseconds;
                }
            }

            (previous, End) = (sample, sample.Nanoseconds);
        }

        if (previous == null)
        {
            throw new InvalidDataException("has no samples");
        }

        decimal period = 1e9m / capture.SampleRate ?? (decimal)CoarsestPeriod(gaps);
        SamplePeriod = (long)Math.Ceiling(Math.Max(1, Math.Max(period, capture.TimeStep)));
    }

    /// <summary>How often each channel changes.</summary>
    public long[] Edges { get; }

    /// <summary>The time of the last sample.</summary>
    public long End { get; }

    /// <summary>In nanoseconds: as the file states it, or else the longest usual one on which all edges fall.</summary>
    public long SamplePeriod { get; }

    /// <summary>What to do about frames that make no sense with this channel as their clock.</summary>
    public string Advice(int clock) => _shortestPulses[clock] <= SamplePeriod
        ? $"{_capture.Channels[clock]} has pulses of a single sample, so {1e6m / SamplePeriod:0.###} kHz may be too slow: sample at four times the clock's rate or more, and check the probes"
        : "Check that each probe is on its pin, with ground close by, and sample at four times the clock's rate or more";

    // Times are rounded to whole nanoseconds, so a period of a few fits any gaps and says nothing.
    private static double CoarsestPeriod(HashSet<long> gaps) =>
        (from power in Enumerable.Range(5, 4) from rate in UsualRates select Math.Round(1e9 / (rate * Math.Pow(10, power)), 6))
            .FirstOrDefault(period => period >= 4 && gaps.All(gap => Math.Abs(Math.IEEERemainder(gap, period)) < 0.99), 1);
}
