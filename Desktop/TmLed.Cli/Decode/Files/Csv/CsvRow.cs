using System.Globalization;
using System.Text.RegularExpressions;

namespace TmLed.Cli.Decode;

/// <summary>A line of a CSV file, split into fields, and the ways to read a field.</summary>
internal readonly ref partial struct CsvRow
{
    /// <summary>Room for a time, the most channels, and enough more to tell that there are too many.</summary>
    public const int MostFields = Capture.MostChannels + 8;

    private readonly ReadOnlySpan<char> _line;
    private readonly ReadOnlySpan<Range> _fields;

    /// <summary>Keeps the fields' places in <paramref name="room"/>, so that a row allocates nothing.</summary>
    public CsvRow(ReadOnlySpan<char> line, char separator, Span<Range> room)
    {
        _line = line;
        _fields = room[..Split(line, separator, room)];
    }

    /// <summary>Empty fields at the end are not counted.</summary>
    public int Count => _fields.Length;

    public ReadOnlySpan<char> this[int column] => column < Count ? _line[_fields[column]] : [];

    /// <summary>A comma comes late, because beside another separator it is a decimal mark.</summary>
    public static char SeparatorOf(string line) => "\t;|,".FirstOrDefault(line.Contains, ' ');

    public static string[] Fields(string line, char separator)
    {
        var fields = new Range[MostFields];
        return [.. fields[..Split(line, separator, fields)].Select(field => line[field])];
    }

    /// <summary>X is how Saleae Logic and WaveForms mark a gap.</summary>
    public static bool IsGap(ReadOnlySpan<char> field) => field is ['X' or 'x'];

    public static bool IsLevel(ReadOnlySpan<char> field) => field is ['0' or '1'] || IsGap(field) || Number(field) is 0 or 1;

    public static bool IsTime(ReadOnlySpan<char> field) => (Number(field) ?? Timestamp(field)) != null;

    /// <summary>Whether the field is a level, a time or any other number.</summary>
    public static bool IsValue(ReadOnlySpan<char> field) => IsGap(field) || IsTime(field);

    /// <summary>A number with a decimal point or a decimal comma.</summary>
    public static decimal? Number(ReadOnlySpan<char> field) =>
        decimal.TryParse(field.Contains(',') ? field.ToString().Replace(',', '.') : field, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            ? number
            : null;

    /// <summary>An ISO 8601 time as seconds since the year 1. Its fraction is read apart, as it is finer than a DateTime.</summary>
    public static decimal? Timestamp(ReadOnlySpan<char> field) =>
        IsoTime().Match(field.ToString()) is { Success: true } match
            && DateTimeOffset.TryParse(match.Result("${whole}${zone}"), CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time)
            ? (time.UtcTicks / TimeSpan.TicksPerSecond) + Number("0" + match.Groups["fraction"].Value)
            : null;

    // Finds the fields, without the empty ones at the end, and returns their number.
    private static int Split(ReadOnlySpan<char> line, char separator, Span<Range> fields)
    {
        (int count, int filled, int start, bool quoted) = (0, 0, 0, false);
        for (int at = 0; at <= line.Length && count < fields.Length; at++)
        {
            if (at < line.Length && (quoted || line[at] != separator))
            {
                quoted ^= line[at] == '"';
                continue;
            }

            Range field = Trimmed(line, start, at);
            if (!line[field].IsEmpty || separator != ' ')
            {
                fields[count++] = field;
                filled = line[field].IsEmpty ? filled : count;
            }

            start = at + 1;
        }

        return filled;
    }

    private static Range Trimmed(ReadOnlySpan<char> line, int start, int end)
    {
        static bool IsPadding(char c) => char.IsWhiteSpace(c) || c is '"' or '\u001A';
        while (start < end && IsPadding(line[start]))
        {
            start++;
        }

        while (start < end && IsPadding(line[end - 1]))
        {
            end--;
        }

        return start..end;
    }

    [GeneratedRegex("^(?<whole>[0-9]{4}-[0-9]{2}-[0-9]{2}[T ][0-9:]{8})(?<fraction>[.,][0-9]+)?(?<zone>Z|[-+][0-9:]+)?$", RegexOptions.IgnoreCase)]
    private static partial Regex IsoTime();
}
