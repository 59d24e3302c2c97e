namespace TmLed.Cli.Decode;

/// <summary>Measures how long the firmware takes to refresh a picture, which is long if it writes one digit in each tick.</summary>
internal sealed class Scan(int ramBytes)
{
    /// <summary>In nanoseconds. Writes that are further apart are not one scan.</summary>
    public const long Longest = 500_000_000;

    // Ticks are uneven, so a sixteenth is added.
    private const int Slack = 16;

    private readonly long?[] _written = new long?[ramBytes];

    /// <summary>The nanoseconds from the first write of a scan to its last; 0 until a write has been repeated.</summary>
    public long Length { get; private set; }

    public void Take(long now, int[] addresses, bool hasChanged)
    {
        if (!hasChanged && addresses is [int first, ..] && _written[first] is { } before && now - before <= Longest
            && Array.TrueForAll(addresses, address => _written[address] == before))
        {
            // The round since the same write has one gap that is between scans: its longest.
            long[] times = [.. _written.OfType<long>().Where(time => time >= before).Order(), now];
            long length = now - before - times.Zip(times.Skip(1), (earlier, later) => later - earlier).Max();
            Length = length + (length / Slack);
        }

        Array.ForEach(addresses, address => _written[address] = now);
    }
}
