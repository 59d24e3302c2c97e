using System.Globalization;
using System.IO.Compression;

namespace TmLed.Cli.Decode;

/// <summary>
/// A .sr file: a zip archive with settings in "metadata" and the logic samples in numbered chunks. A sample is a
/// little-endian word with probe n in bit n-1. Analogue channels have chunks of their own, which are not read.
/// </summary>
internal sealed class SigrokSession : Capture
{
    private const long MostSamples = 10_000_000_000;
    private const int MostMetadata = 65_536;
    private const int BlockSamples = 8192;

    private readonly Stream _file;
    private readonly string _chunkName;
    private readonly int _sampleBytes;
    private readonly List<int> _probeBits = [];

    public SigrokSession(Stream file)
    {
        _file = file;
        using ZipArchive zip = OpenZip();
        Dictionary<string, string> settings = Settings(zip);
        _chunkName = settings.GetValueOrDefault("capturefile") ?? throw new InvalidDataException("has no logic channels");
        SampleRate = RateIn(settings.GetValueOrDefault("samplerate", "")) ?? throw new InvalidDataException("states no sample rate");
        if (!int.TryParse(settings.GetValueOrDefault("unitsize"), CultureInfo.InvariantCulture, out _sampleBytes) || _sampleBytes is < 1 or > MostChannels / 8)
        {
            throw new InvalidDataException($"states no unitsize from 1 to {MostChannels / 8}; the limit is {MostChannels} channels");
        }

        // Probes that were switched off have no name, but keep their bit.
        for (int bit = 0; bit < 8 * _sampleBytes; bit++)
        {
            if (settings.TryGetValue($"probe{bit + 1}", out string? name))
            {
                AddChannel(name);
                _probeBits.Add(bit);
            }
        }
    }

    public override IEnumerable<Sample> Samples()
    {
        using ZipArchive zip = OpenZip();
        Func<ulong, long> clock = Clock(1e9m / SampleRate!.Value);
        byte[] block = new byte[_sampleBytes * BlockSamples];
        ulong before = 0;
        foreach (ZipArchiveEntry chunk in Chunks(zip))
        {
            using Stream stream = Unzipping(chunk.Open);
            long left = chunk.Length;
            while (left > 0)
            {
                int length = (int)Math.Min(left, block.Length);
                if (length % _sampleBytes != 0 || Unzipping(() => stream.ReadAtLeast(block.AsSpan(0, length), length, throwOnEndOfStream: false)) < length)
                {
                    throw Damaged();
                }

                for (int at = 0; at < length; at = NextChange(block.AsSpan(0, length), at))
                {
                    yield return new(clock(before + (ulong)(at / _sampleBytes)), Levels(block.AsSpan(at)), 0);
                }

                (before, left) = (before + (ulong)(length / _sampleBytes), left - length);
                yield return new(clock(before - 1), Levels(block.AsSpan(length - _sampleBytes)), 0);
            }
        }
    }

    private static InvalidDataException Damaged() => new("is a zip archive, as a sigrok session is, but is cut off or damaged");

    private static T Unzipping<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw Damaged();
        }
    }

    private static Dictionary<string, string> Settings(ZipArchive zip)
    {
        ZipArchiveEntry entry = zip.GetEntry("metadata") ?? throw new InvalidDataException(zip.GetEntry("meta.json") != null
            ? "is a session of Saleae Logic; export the raw data as CSV"
            : "is a zip archive, but not a sigrok session");
        using var reader = new StreamReader(Unzipping(entry.Open));
        char[] text = new char[Math.Clamp(entry.Length, 0, MostMetadata) + 1];
        int length = Unzipping(() => reader.ReadBlock(text));
        if (length > MostMetadata)
        {
            throw new InvalidDataException($"has more than {MostMetadata:N0} characters of metadata, which is the limit");
        }

        Dictionary<string, string> settings = new(StringComparer.OrdinalIgnoreCase);
        foreach (string line in new string(text, 0, length).Split('\r', '\n'))
        {
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is [string key, string value])
            {
                settings.TryAdd(key, value);
            }
        }

        return settings;
    }

    private ZipArchive OpenZip() => Unzipping(() =>
    {
        // The list of entries is read when it is first asked for.
        var zip = new ZipArchive(_file, ZipArchiveMode.Read, leaveOpen: true);
        _ = zip.Entries;
        return zip;
    });

    private ZipArchiveEntry[] Chunks(ZipArchive zip)
    {
        int count = zip.Entries.Count(entry => entry.FullName.StartsWith(_chunkName + "-", StringComparison.Ordinal));
        ZipArchiveEntry Chunk(int n) => zip.GetEntry($"{_chunkName}-{n}") ?? throw new InvalidDataException($"lacks chunk {n} of its samples");
        ZipArchiveEntry[] chunks = zip.GetEntry(_chunkName) is { } whole ? [whole] : [.. Enumerable.Range(1, count).Select(Chunk)];
        return chunks.Sum(chunk => (double)chunk.Length) / _sampleBytes <= MostSamples
            ? chunks
            : throw new InvalidDataException($"has more than {MostSamples:N0} samples, which is the limit");
    }

    // Comparing the block with itself one sample on passes over a quiet stretch many samples at a time.
    private int NextChange(ReadOnlySpan<byte> block, int at) =>
        at + (((block[at..].CommonPrefixLength(block[(at + _sampleBytes)..]) / _sampleBytes) + 1) * _sampleBytes);

    private ulong Levels(ReadOnlySpan<byte> sample)
    {
        ulong levels = 0;
        for (int channel = 0; channel < _probeBits.Count; channel++)
        {
            (int index, int bit) = Math.DivRem(_probeBits[channel], 8);
            levels |= (sample[index] & (1 << bit)) != 0 ? 1UL << channel : 0;
        }

        return levels;
    }
}
