using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace TmLed.Cli.Decode;

/// <summary>The levels from one time on, a bit for each channel. <paramref name="Unknown"/> marks those that have none.</summary>
internal readonly record struct Sample(long Nanoseconds, ulong Levels, ulong Unknown);

/// <summary>
/// An analyser's file. What is wrong with one is an <see cref="InvalidDataException"/>, whose message reads on from the
/// file's name.
/// </summary>
internal abstract partial class Capture
{
    public const int MostChannels = 64;

    // About three years either side of zero, which keeps every sum of times within a long.
    private const long MostNanoseconds = 100_000_000_000_000_000;

    // A sample each femtosecond, which is the finest unit of any format.
    private const decimal FastestRate = 1e15m;

    private readonly List<string> _channels = [];

    public IReadOnlyList<string> Channels => _channels;

    /// <summary>Samples a second, if the file says.</summary>
    public decimal? SampleRate { get; protected set; }

    /// <summary>The smallest step of the file's times, in nanoseconds.</summary>
    public decimal TimeStep { get; protected set; } = 1;

    /// <summary>A bit for each channel in which a voltage, or anything else that is no level, has been met so far.</summary>
    public virtual ulong PassedOver => 0;

    /// <summary>Reads the header. The content decides the format, whatever the file is called.</summary>
    public static Capture Open(Stream file)
    {
        if (!file.CanSeek)
        {
            throw new InvalidDataException("is a pipe, and decode reads a capture more than once; save it first");
        }

        byte[] start = new byte[4096];
        file.Position = 0;
        ReadOnlySpan<byte> head = start.AsSpan(0, file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        if (head.StartsWith("PK"u8))
        {
            return new SigrokSession(file);
        }

        if (head.StartsWith("<SALEAE>"u8))
        {
            throw new InvalidDataException("is a binary export of Saleae Logic; export it as CSV");
        }

        if (head is [0x7F, ..] && head.IndexOf("Data save"u8) >= 0)
        {
            throw new InvalidDataException("is a session of Saleae Logic 1; export the raw data as CSV");
        }

        Encoding encoding = TextScanner.EncodingOf(head);
        string text = encoding.GetString(head).TrimStart('\uFEFF').Trim();
        return text.Length == 0 && head.Length < start.Length ? throw new InvalidDataException("is empty")
            : text.Contains('\0', StringComparison.Ordinal) ? throw Foreign()
            : VcdKeyword().IsMatch(text) ? new VcdFile(() => new TextScanner(file, encoding))
            : new CsvFile(() => new TextScanner(file, encoding));
    }

    /// <summary>Reads the file from its start, one moment after another. A sample need not differ from the one before.</summary>
    public abstract IEnumerable<Sample> Samples();

    /// <summary>A channel's name in a sentence, where a bare number would be taken for a count.</summary>
    public string NameOf(int channel) => _channels[channel].All(char.IsAsciiDigit) ? $"channel {_channels[channel]}" : _channels[channel];

    internal static InvalidDataException Foreign(string sign = "") =>
        new($"is not a sigrok session, a VCD, or the CSV of a logic analyser{sign}; export the raw data as one of those");

    /// <summary>The first rate such as "2.5 MHz" or "2e+06Hz" in a text, or the whole text as a number of hertz.</summary>
    internal static decimal? RateIn(string text)
    {
        Match match = Rate().Match(text.Trim());
        if (!match.Success)
        {
            return null;
        }

        decimal number = decimal.Parse(match.Groups["number"].Value.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture);
        decimal rate = number * match.Groups["prefix"].Value.ToUpperInvariant() switch { "K" => 1e3m, "M" => 1e6m, "G" => 1e9m, _ => 1 };
        return rate is >= 1 and <= FastestRate ? rate : null;
    }

    /// <summary>The nanoseconds in a unit such as "us" or "microseconds".</summary>
    internal static decimal? UnitOf(string name) => name.ToLowerInvariant() switch
    {
        "s" or "sec" or "seconds" => 1e9m,
        "ms" or "milliseconds" => 1e6m,
        "us" or "\u00B5s" or "\u03BCs" or "\uFFFDs" or "microseconds" => 1e3m,
        "ns" or "nanoseconds" => 1,
        "ps" or "picoseconds" => 1e-3m,
        "fs" or "femtoseconds" => 1e-6m,
        _ => null,
    };

    /// <summary>A function from a count of this unit to nanoseconds. Decimals are slow, so it does without them where it can.</summary>
    internal static Func<ulong, long> Clock(decimal unit)
    {
        (ulong whole, ulong most) = decimal.IsInteger(unit) && unit <= MostNanoseconds ? ((ulong)unit, (ulong)(MostNanoseconds / unit)) : (0, 0);
        return count => count < most ? (long)(count * whole) : Nanoseconds(count, unit);
    }

    internal static long Nanoseconds(decimal count, decimal unit)
    {
        try
        {
            long time = (long)Math.Round(count * unit);
            return time is >= -MostNanoseconds and <= MostNanoseconds ? time : throw new OverflowException();
        }
        catch (OverflowException)
        {
            throw new InvalidDataException("has a time beyond the limit of 100,000,000 s");
        }
    }

    /// <summary>Returns the channel's bit. A name that is taken gets a number after it.</summary>
    protected ulong AddChannel(string name)
    {
        if (_channels.Count == MostChannels)
        {
            throw new InvalidDataException($"has more than {MostChannels} channels, which is the limit");
        }

        name = TextScanner.Shortened(name);
        _channels.Add(_channels.Contains(name, StringComparer.OrdinalIgnoreCase) ? $"{name}#{_channels.Count}" : name);
        return 1UL << (_channels.Count - 1);
    }

    [GeneratedRegex(@"(^|\s)\$(date|version|comment|timescale|scope|var)\b", RegexOptions.IgnoreCase)]
    private static partial Regex VcdKeyword();

    [GeneratedRegex(
        @"(?<![0-9]|[0-9]e[-+]?)(?<number>[0-9]{1,12}([.,][0-9]{1,9})?|[0-9]([.,][0-9]{1,9})?e\+?0?[0-9])\s*(?<prefix>[kMG]?)Hz"
            + @"|^(?<number>[0-9]{1,12}(\.[0-9]{1,9})?)\s*(?<prefix>[kMG]?)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Rate();
}
