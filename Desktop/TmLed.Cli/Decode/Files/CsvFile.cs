namespace TmLed.Cli.Decode;

/// <summary>A table with a column for each channel, and a row for each sample or each change.</summary>
internal sealed class CsvFile : Capture
{
    private readonly Func<TextScanner> _open;
    private readonly CsvHeader _header;
    private readonly Range[] _fields = new Range[CsvRow.MostFields];
    private decimal? _firstTimestamp;
    private bool _hasZerosForTimes;

    public CsvFile(Func<TextScanner> open)
    {
        (_open, _header) = (open, new CsvHeader(open()));
        SampleRate = _header.SampleRate;
        Array.ForEach(_header.Names, name => AddChannel(name));
    }

    public override IEnumerable<Sample> Samples()
    {
        TextScanner text = _open();
        _ = new CsvHeader(text);
        (long rows, long repeats) = (0, 0);
        Sample? before = null;
        do
        {
            if (Row(text, rows) is { } sample)
            {
                repeats += sample.Levels == before?.Levels ? 1 : 0;
                before = sample.Nanoseconds < before?.Nanoseconds ? throw text.Error("the time goes backwards") : sample;
                rows++;
                yield return sample;
            }
        }
        while (text.NextLine());

        // Rows can stand for samples only if those that change nothing were kept.
        if (_hasZerosForTimes && 100 * repeats < rows)
        {
            throw new InvalidDataException("lists only changes, and all its times are 0; export it without dedup");
        }
    }

    private Sample? Row(TextScanner text, long index)
    {
        ReadOnlySpan<char> line = text.Piece;
        int count = CsvHeader.IsComment(line) ? 0 : CsvRow.Split(line, _header.Separator, _fields);
        int columns = Channels.Count + (_header.TimeColumn == null ? 0 : 1);
        if (count == 0)
        {
            return null;
        }

        if (count > columns)
        {
            throw text.Error($"it has more than the header's {columns} columns");
        }

        (long? time, ulong levels, ulong unknown, int channel) = (null, 0, 0, 0);
        for (int column = 0; column < columns; column++)
        {
            ReadOnlySpan<char> field = column < count ? line[_fields[column]] : [];
            if (column == _header.TimeColumn)
            {
                time = Time(field, text);
                continue;
            }

            bool? level = Level(field, channel, index == 0, text);
            levels |= level == true ? 1UL << channel : 0;
            unknown |= level == null ? 1UL << channel : 0;
            channel++;
        }

        _hasZerosForTimes = time == 0 && _header.IsRateLate;
        return new(time is { } stated && !_hasZerosForTimes ? stated : Nanoseconds(index, 1e9m / SampleRate!.Value), levels, unknown);
    }

    private long Time(ReadOnlySpan<char> field, TextScanner text)
    {
        if (CsvRow.Number(field) is { } number)
        {
            return Nanoseconds(number, _header.Unit);
        }

        decimal seconds = CsvRow.Timestamp(field) ?? throw text.Error($"'{TextScanner.Shortened(field)}' is not a time");
        _firstTimestamp ??= seconds;
        return Nanoseconds(seconds - _firstTimestamp.Value, 1e9m);
    }

    // X is Saleae's mark for a gap. A column of voltages, or one that begins with words or nothing, is passed over.
    private bool? Level(ReadOnlySpan<char> field, int channel, bool isFirstRow, TextScanner text)
    {
        if (field is ['0' or '1'])
        {
            return field[0] == '1';
        }

        if (field is ['X' or 'x'] || (Analogue & (1UL << channel)) != 0)
        {
            return null;
        }

        decimal? number = CsvRow.Number(field);
        if (number == null && !isFirstRow)
        {
            throw text.Error(field.IsEmpty ? $"{Channels[channel]} has no value" : $"'{TextScanner.Shortened(field)}' is not a level or a voltage");
        }

        Analogue |= number is 0 or 1 ? 0 : 1UL << channel;
        return number is 0 or 1 ? number == 1 : null;
    }
}
