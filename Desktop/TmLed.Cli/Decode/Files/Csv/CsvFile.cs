namespace TmLed.Cli.Decode;

/// <summary>A table with a row for each sample or each change.</summary>
internal sealed class CsvFile : Capture
{
    // Where labels leave a column's meaning open, this many lines decide it.
    private const int TellingLines = 1000;

    private readonly Func<TextScanner> _open;
    private readonly CsvHeader _header;
    private readonly CsvTimes _times;
    private readonly ILevelColumns _levels;
    private readonly Range[] _ranges = new Range[CsvRow.MostFields];

    public CsvFile(Func<TextScanner> open)
    {
        TextScanner text = open();
        (_open, _header) = (open, new CsvHeader(text));
        string[][] firstRows = [.. FirstRows(text)];
        SampleRate = _header.SampleRate;
        _times = new CsvTimes(_header, firstRows);
        int[] columns = [.. Enumerable.Range(0, _header.Labels.Length).Where(column => column != _times.Column)];
        _levels = (ILevelColumns?)PackedColumn.Among(columns, _header, firstRows) ?? new ChannelColumns(columns, _header);
        Array.ForEach(_levels.Names, name => AddChannel(name));
    }

    public override ulong PassedOver => _levels.PassedOver;

    public override IEnumerable<Sample> Samples()
    {
        TextScanner text = _open();
        _ = new CsvHeader(text);
        (long rows, long repeats) = (0, 0);
        Sample? before = null;
        do
        {
            if (SampleIn(text, rows) is { } sample)
            {
                repeats += sample.Levels == before?.Levels ? 1 : 0;
                before = sample.Nanoseconds < before?.Nanoseconds ? throw text.Error("the time goes backwards") : sample;
                rows++;
                yield return sample;
            }
        }
        while (text.NextLine());

        // Rows can stand for samples only if those that change nothing were kept.
        if (_times.AreAllZero && 100 * repeats < rows)
        {
            throw new InvalidDataException("lists only changes, and all its times are 0; export it without dedup");
        }
    }

    private IEnumerable<string[]> FirstRows(TextScanner text)
    {
        int lines = 0;
        do
        {
            string[] fields = CsvRow.Fields(text.Piece.ToString(), _header.Separator);
            if (lines == 0 || (fields.Length > 1 && !CsvHeader.IsComment(text.Piece) && CsvRow.IsValue(fields[0])))
            {
                yield return fields;
            }
        }
        while (++lines < TellingLines && text.NextLine());
    }

    // Null for a line with neither a time nor a level, such as a comment or sigrok's FRAME-END.
    private Sample? SampleIn(TextScanner text, long index)
    {
        var row = new CsvRow(text.Piece, _header.Separator, _ranges);
        if (CsvHeader.IsComment(text.Piece) || !(_levels.HaveLevel(row) || _times.HasTime(row)))
        {
            return null;
        }

        if (row.Count > _header.Labels.Length)
        {
            throw text.Error($"it has more than the header's {_header.Labels.Length} columns");
        }

        long time = _times.Of(row, index, text);
        (ulong levels, ulong unknown) = _levels.Read(row, text);
        return new(time, levels, unknown);
    }
}
