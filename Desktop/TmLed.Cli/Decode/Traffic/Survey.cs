namespace TmLed.Cli.Decode;

/// <summary>A first reading of the whole file: it finds what is wrong with it before anything is printed, and measures it.</summary>
internal sealed class Survey
{
    // Gaps up to this many nanoseconds give away the sample period.
    private const int LongestTellingGap = 100_000;

    // Analysers sample at one of these times a power of ten.
    private static readonly double[] UsualRates = [1, 1.2, 1.25, 1.6, 2, 2.4, 2.5, 3, 4, 4.8, 5, 6, 6.25, 8];

    public Survey(Capture capture)
    {
        Edges = new long[capture.Channels.Count];
        HashSet<long> gaps = [];
        (Sample? previous, long? lastEdge) = (null, null);
        foreach (Sample sample in capture.Samples())
        {
            Sample before = previous ?? sample;
            ulong changed = (sample.Levels ^ before.Levels) & ~(sample.Unknown | before.Unknown | capture.Analogue);
            if (changed != 0 && sample.Nanoseconds - lastEdge is < LongestTellingGap and long gap)
            {
                gaps.Add(gap);
            }

            for (int channel = 0; changed != 0; channel++, changed >>= 1)
            {
                Edges[channel] += (long)(changed & 1);
                lastEdge = sample.Nanoseconds;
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

    // Times are rounded to whole nanoseconds, so a period of a few fits any gaps and says nothing.
    private static double CoarsestPeriod(HashSet<long> gaps) =>
        (from power in Enumerable.Range(5, 4) from rate in UsualRates select Math.Round(1e9 / (rate * Math.Pow(10, power)), 6))
            .FirstOrDefault(period => period >= 4 && gaps.All(gap => Math.Abs(Math.IEEERemainder(gap, period)) < 0.99), 1);
}
