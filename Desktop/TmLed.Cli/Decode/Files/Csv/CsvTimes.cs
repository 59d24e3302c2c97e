using System.Text.RegularExpressions;

namespace TmLed.Cli.Decode;

/// <summary>Gives each row of a CSV file its time: from the time column, or else from the row's number and the sample rate.</summary>
internal sealed partial class CsvTimes
{
    private readonly CsvHeader _header;

    // The nanoseconds in 1 of the time column, or in a row.
    private readonly decimal _unit;

    // What sigrok's time column gains with each sample, where its unit does not divide the sample period. Otherwise null.
    private readonly decimal? _sigrokStep;
    private decimal? _firstTimestamp;

    public CsvTimes(CsvHeader header, string[][] firstRows)
    {
        _header = header;
        int[] labelled = [.. Enumerable.Range(0, header.Labels.Length).Where(column => IsLabel(header.Labels[column]))];
        if (labelled.Length > 1)
        {
            throw new InvalidDataException("has more than one time column; export the digital channels alone");
        }

        Column = labelled.Length > 0 ? labelled[0] : HasUnlabelledTimes(firstRows) ? 0 : null;
        if (Column is not { } column)
        {
            _unit = SamplePeriod("has no time column");
            return;
        }

        decimal[] firstTimes = [.. firstRows.Select(row => CsvRow.Number(row.ElementAtOrDefault(column))).OfType<decimal>()];
        AreAllZero = header.IsRateLate && firstTimes.All(time => time == 0);
        _unit = AreAllZero ? 1e9m / header.SampleRate!.Value : UnitOf(header.Labels[column]);
        _sigrokStep = header.IsSigroks ? SigrokStep(firstTimes) : null;
    }

    /// <summary>Without one, each row is a sample.</summary>
    public int? Column { get; }

    /// <summary>Whether sigrok learnt the rate too late for its time column. Then each row is taken for a sample too.</summary>
    public bool AreAllZero { get; }

    public static bool IsLabel(string label) => TimeLabel().IsMatch(label);

    public bool HasTime(CsvRow row) => Column is { } column && CsvRow.IsTime(row[column]);

    /// <summary>In nanoseconds.</summary>
    public long Of(CsvRow row, long index, TextScanner text)
    {
        if (Column is not { } column || AreAllZero)
        {
            return Capture.Nanoseconds(index, _unit);
        }

        if (CsvRow.Number(row[column]) is { } number)
        {
            return _sigrokStep is { } step ? Capture.Nanoseconds(SampleAt(number, step), 1e9m / _header.SampleRate!.Value) : Capture.Nanoseconds(number, _unit);
        }

        decimal seconds = CsvRow.Timestamp(row[column]) ?? throw text.Error($"'{TextScanner.Shortened(row[column])}' is not a time");
        _firstTimestamp ??= seconds;
        return Capture.Nanoseconds(seconds - _firstTimestamp.Value, 1e9m);
    }

    // The times are rounded down, so the sample is the next one. A step such as 125/3 is inexact, hence the inner rounding.
    private static decimal SampleAt(decimal time, decimal step) => Math.Ceiling(Math.Round(time / step, 6));

    [GeneratedRegex(
        @"^(time(stamp)?|samples?( ?(number|#))?|(?<unit>(milli|micro|nano|pico|femto)?seconds)|time[ _](?<unit>\w+)|.*[\[(](?<unit>\w?s|sec|\uFFFDs)[\])])$",
        RegexOptions.IgnoreCase)]
    private static partial Regex TimeLabel();

    // One column more than sigrok lists may be its time, which comes first, or its trigger, which comes last.
    private bool HasUnlabelledTimes(string[][] firstRows) =>
        _header.Labels[0] == "" && _header.Labels.Length > _header.ListedNames.Length
        && (firstRows.Any(row => row[0] is not ("0" or "1") && CsvRow.IsTime(row[0])) || (_header.IsRateLate && firstRows.All(row => row[0] == "0")));

    // libsigrok 0.5 rounds the period down to its unit and adds that up, starting with the first sample: 2, 4, 6 µs at
    // 400 kHz. Later versions start at 0 and round each time down: 0, 2, 5, 7.
    private decimal? SigrokStep(decimal[] firstTimes)
    {
        decimal period = 1e9m / _header.SampleRate!.Value / _unit;
        decimal roundedDown = Math.Floor(period);
        if (roundedDown == 0 || roundedDown == period || !firstTimes.All(decimal.IsInteger))
        {
            return null;
        }

        return firstTimes is [> 0, ..] && firstTimes.All(time => time % roundedDown == 0) ? roundedDown : period;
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
        while (_header.IsSigroks && unit > 1e9m / _header.SampleRate)
        {
            unit /= 1000;
        }

        return unit;
    }

    private decimal SamplePeriod(string need) => 1e9m / _header.SampleRate
        ?? throw new InvalidDataException($"{need} and states no sample rate; export it with times, or with its header");
}
