using System.Text.RegularExpressions;

namespace TmLed.Cli.Decode;

/// <summary>
/// What stands above a CSV file's first row of values. Saleae Logic has one line, "Time [s]" and the channels' names.
/// WaveForms puts its settings above that. sigrok has the names and the sample rate in comments, then a line of names, of
/// units or none. Where it converts another format, it learns the rate late, and gives it in a line that begins with META.
/// </summary>
internal sealed partial class CsvHeader
{
    private const int MostLines = 100;

    // Labels from the tables of Saleae's protocol analysers.
    private static readonly string[] DecodersLabels = ["Packet ID", "start_time", "Analyzer Name", "Framing Error"];

    private string _labelLine = "";

    // Labels that are clearly an analyser's make the next line with a level the first row, so that an error in it is reported.
    // Words between spaces are not clearly labels: any prose may have "time" or "logic" in it.
    private bool _hasKnownLabels;

    /// <summary>Reads up to the first row of values, and leaves that as the scanner's piece.</summary>
    public CsvHeader(TextScanner text)
    {
        string[] firstRow = FirstRow(text);
        string[] labels = CsvRow.Fields(_labelLine, Separator);
        Labels = _hasKnownLabels || labels.Length >= firstRow.Length ? labels : [.. firstRow.Select(_ => "")];
        if (Labels.Length == 0)
        {
            throw Capture.Foreign();
        }
    }

    public char Separator { get; private set; }

    /// <summary>One for each column; empty where it has none.</summary>
    public string[] Labels { get; }

    /// <summary>The channels' names from sigrok's comment.</summary>
    public string[] ListedNames { get; private set; } = [];

    public decimal? SampleRate { get; private set; }

    /// <summary>Whether the sample rate is stated in sigrok's way, so that the times are in its way too.</summary>
    public bool IsSigroks { get; private set; }

    /// <summary>Whether the rate is in a META line.</summary>
    public bool IsRateLate { get; private set; }

    public static bool IsComment(ReadOnlySpan<char> line) => line.TrimStart('"') is [';', not (>= '0' and <= '9'), ..] or ['#', ' ', ..] || IsMeta(line);

    public static bool IsLogicUnit(string label) => label.Equals("logic", StringComparison.OrdinalIgnoreCase);

    private static bool IsMeta(ReadOnlySpan<char> line) => line.TrimStart('"').StartsWith("META ", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"^\W*Channels[^:]*:(?<names>.*)", RegexOptions.IgnoreCase)]
    private static partial Regex ChannelList();

    [GeneratedRegex(@"^\W*(META )?Sample(?<space> ?)rate[^:]*:(?<rate>.*)", RegexOptions.IgnoreCase)]
    private static partial Regex RateSetting();

    private string[] FirstRow(TextScanner text)
    {
        for (int linesAbove = 0; text.NextLine(); linesAbove++)
        {
            if (linesAbove > MostLines)
            {
                throw Capture.Foreign($": it has no row of levels after {MostLines} lines, which is the limit for a CSV file's title");
            }

            string line = text.Piece.ToString();
            if (ReadSetting(line) || IsComment(line))
            {
                continue;
            }

            // Inside quotes, no character is the separator.
            Separator = CsvRow.SeparatorOf(string.Concat(line.Split('"').Where((_, part) => part % 2 == 0)));
            string[] fields = CsvRow.Fields(line, Separator);
            if (fields.Length > 1 && IsRow(fields))
            {
                return fields;
            }

            if (fields.Length > 1)
            {
                TakeLabels(line, fields);
            }
        }

        throw SampleRate != null || _hasKnownLabels ? new InvalidDataException("has a header, but no rows of levels after it") : Capture.Foreign();
    }

    private bool IsRow(string[] fields)
    {
        bool areValues = fields.All(field => field == "" || CsvRow.IsValue(field)) && !fields.SequenceEqual(ListedNames);
        bool hasLevel = fields.Any(field => CsvRow.IsLevel(field));
        string[] labels = CsvRow.Fields(_labelLine, Separator);
        bool hasLabelledTime = Separator != ' '
            && labels.Length >= fields.Length
            && labels.Zip(fields).Any(pair => CsvTimes.IsLabel(pair.First) && CsvRow.IsTime(pair.Second));
        return hasLabelledTime || (hasLevel && (_hasKnownLabels || areValues));
    }

    private void TakeLabels(string line, string[] fields)
    {
        if (fields.Intersect(DecodersLabels, StringComparer.OrdinalIgnoreCase).Any())
        {
            throw new InvalidDataException("is a protocol analyser's table of decoded bytes, and has no levels; export the raw data as CSV");
        }

        // A second line of words under an analyser's labels, such as a row of units, does not replace them.
        string[] above = CsvRow.Fields(_labelLine, Separator);
        bool isSecondLine = AreAnAnalysers(above) && !AreAnAnalysers(fields) && fields.Length <= above.Length && !fields.Any(field => CsvRow.IsValue(field));
        _labelLine = isSecondLine ? _labelLine : line;
        _hasKnownLabels = fields.Length > 2 && AreAnAnalysers(fields);
    }

    private bool AreAnAnalysers(string[] labels) => Separator != ' ' && labels.Any(label => CsvTimes.IsLabel(label) || IsLogicUnit(label));

    private bool ReadSetting(string line)
    {
        if (IsComment(line) && ChannelList().Match(line) is { Success: true } list)
        {
            ListedNames = [.. list.Groups["names"].Value.Split(',', ';', '\t', '|').Select(name => name.Trim(' ', '"')).Where(name => name != "")];
            return true;
        }

        if (RateSetting().Match(line) is { Success: true } setting)
        {
            SampleRate = Capture.RateIn(setting.Groups["rate"].Value.TrimEnd(',', ';', '\t', '|', '"'));
            IsSigroks = SampleRate != null && setting.Groups["space"].Value == "";
            IsRateLate = SampleRate != null && IsMeta(line);
            return true;
        }

        return false;
    }
}
