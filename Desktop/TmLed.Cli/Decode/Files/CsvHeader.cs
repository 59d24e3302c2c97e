using System.Text.RegularExpressions;

namespace TmLed.Cli.Decode;

/// <summary>
/// What stands above a CSV file's first row of values. Saleae Logic has one line, "Time [s]" and the channels' names.
/// sigrok has the names and the sample rate in comments, then a line of names, of units or none, and a time only if asked.
/// Where it converts another format, it learns the rate late, and gives it in a line that begins with META.
/// </summary>
internal sealed partial class CsvHeader
{
    private const int MostLines = 100;

    private string[] _listedNames = [];
    private string _labelLine = "";

    // Labels that are clearly an analyser's make the next line with a level the first row, so that an error in it is reported.
    // Words between spaces are not clearly labels: any prose may have "time" or "logic" in it.
    private bool _hasKnownLabels;

    /// <summary>Reads up to the first row of values, and leaves that as the scanner's piece.</summary>
    public CsvHeader(TextScanner text)
    {
        string[] firstRow = FirstRow(text);
        string[] labels = CsvRow.Fields(_labelLine, Separator);
        labels = _hasKnownLabels || labels.Length >= firstRow.Length ? labels : [.. firstRow.Select(_ => "")];
        int[] timeColumns = [.. Enumerable.Range(0, labels.Length).Where(column => TimeLabel().IsMatch(labels[column]))];
        if (timeColumns.Length > 1)
        {
            throw new InvalidDataException("has more than one time column; export the digital channels alone");
        }

        bool hasUnlabelledTime = labels[0] == "" && (SampleRate == null ? firstRow[0].Length > 1 : labels.Length == _listedNames.Length + 1);
        TimeColumn = timeColumns.Length > 0 ? timeColumns[0] : hasUnlabelledTime ? 0 : null;
        Unit = TimeColumn is { } time ? UnitOf(labels[time]) : SamplePeriod("has no time column");
        string[] others = [.. labels.Where((_, column) => column != TimeColumn)];
        bool areUnits = others.Any(IsLogicUnit);
        Names = [.. others.Select((label, n) => areUnits || label == "" ? _listedNames.ElementAtOrDefault(n) ?? $"D{n}" : label)];
    }

    public char Separator { get; private set; }

    public decimal? SampleRate { get; private set; }

    /// <summary>Whether the rate came too late for sigrok's time column, which is then 0 throughout.</summary>
    public bool IsRateLate { get; private set; }

    /// <summary>Without one, each row is a sample.</summary>
    public int? TimeColumn { get; }

    /// <summary>The nanoseconds in 1 of the time column, or in a row.</summary>
    public decimal Unit { get; }

    /// <summary>Those of all columns but the time.</summary>
    public string[] Names { get; }

    public static bool IsComment(ReadOnlySpan<char> line) => line.TrimStart('"') is [';', not (>= '0' and <= '9'), ..] or ['#', ' ', ..] || IsMeta(line);

    private static bool IsMeta(ReadOnlySpan<char> line) => line.TrimStart('"').StartsWith("META ", StringComparison.OrdinalIgnoreCase);

    private static bool IsLogicUnit(string label) => label.Equals("logic", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"^(time(stamp)?|samples?( ?(number|#))?|(?<unit>(milli|micro|nano|pico|femto)?seconds)|time[ _](?<unit>\w+)|.*[\[(](?<unit>\w?s|sec|\uFFFDs)[\])])$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeLabel();

    [GeneratedRegex(@"^\W*(META )?(?<key>Channels|Sample ?rate)[^:]*:(?<value>.*)", RegexOptions.IgnoreCase)]
    private static partial Regex Setting();

    private string[] FirstRow(TextScanner text)
    {
        for (int lines = 0; lines < MostLines && text.NextLine(); lines++)
        {
            string line = text.Piece.ToString();
            if (IsComment(line))
            {
                ReadComment(line);
                continue;
            }

            // Inside quotes, no character is the separator.
            Separator = CsvRow.SeparatorOf(string.Concat(line.Split('"').Where((_, part) => part % 2 == 0)));
            string[] fields = CsvRow.Fields(line, Separator);
            bool areValues = fields.All(field => field is "X" or "x" or "" || (CsvRow.Number(field) ?? CsvRow.Timestamp(field)) != null);
            bool hasLevel = fields.Any(field => field is "X" or "x" || CsvRow.Number(field) is 0 or 1);
            if (fields.Length > 1 && hasLevel && (_hasKnownLabels || (areValues && !fields.SequenceEqual(_listedNames))))
            {
                return fields;
            }

            if (fields.Length > 1)
            {
                _labelLine = line;
                _hasKnownLabels = Separator != ' ' && fields.Length > 2 && fields.Any(field => TimeLabel().IsMatch(field) || IsLogicUnit(field));
            }
        }

        throw SampleRate != null || _hasKnownLabels ? new InvalidDataException("has a header, but no rows of levels after it") : Capture.Foreign();
    }

    private void ReadComment(string line)
    {
        Match setting = Setting().Match(line);
        string value = setting.Groups["value"].Value;
        if (setting.Groups["key"].Value.Equals("Channels", StringComparison.OrdinalIgnoreCase))
        {
            _listedNames = [.. value.Split(',', ';', '\t', '|').Select(name => name.Trim(' ', '"')).Where(name => name != "")];
        }
        else if (setting.Success)
        {
            SampleRate = Capture.RateIn(value.TrimEnd(',', ';', '\t', '|', '"'));
            IsRateLate = SampleRate != null && IsMeta(line);
        }
    }

    private decimal UnitOf(string label)
    {
        if (Capture.UnitOf(TimeLabel().Match(label).Groups["unit"].Value) is { } stated)
        {
            return stated;
        }

        if (label.StartsWith("sample", StringComparison.OrdinalIgnoreCase))
        {
            return SamplePeriod("counts samples");
        }

        // sigrok counts in the largest of s, ms, µs and so on that is no longer than a sample. Others count seconds.
        decimal unit = 1e9m;
        while (unit > 1e9m / SampleRate)
        {
            unit /= 1000;
        }

        return unit;
    }

    private decimal SamplePeriod(string need) => 1e9m / SampleRate
        ?? throw new InvalidDataException($"{need} and states no sample rate; export it with times, or with its header");
}
