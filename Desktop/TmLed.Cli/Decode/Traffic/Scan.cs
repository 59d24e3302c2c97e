namespace TmLed.Cli.Decode;

/// <summary>Measures how long the firmware takes to refresh a picture, which is long if it writes one digit in each tick.</summary>
internal sealed class Scan(int ramBytes)
{
    /// <summary>In nanoseconds. Writes that are further apart are not one scan.</summary>
    public const long Longest = 500_000_000;

    // Ticks are uneven, so a sixteenth is added.
    private const int Slack = 16;

    private readonly long?[] _written = new long?[ramBytes];
    private long _changed = long.MinValue;

    /// <summary>The nanoseconds from the first write of a scan to its last; 0 until one has changed nothing.</summary>
    public long Length { get; private set; }

    public void Take(long now, int[] addresses, bool hasChanged)
    {
        _changed = hasChanged ? now : _changed;
        if (addresses is [int first, ..] && _written[first] is { } before && before >= _changed && now - before <= Longest)
        {
            // The round since this address was last written has one gap that is between scans: its longest.
            long[] times = [.. _written.OfType<long>().Where(time => time >= before).Order(), now];
            long length = now - before - times.Zip(times.Skip(1), (earlier, later) => later - earlier).Max();
            Length = length + (length / Slack);
        }

        Array.ForEach(addresses, address => _written[address] = now);
    }
}
