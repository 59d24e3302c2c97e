using System.Text.RegularExpressions;

namespace TmLed.Cli.Decode;

/// <summary>A column for each channel. Those with voltages, notes or a decoder's output are passed over.</summary>
internal sealed partial class ChannelColumns : ILevelColumns
{
    private readonly int[] _columns;
    private ulong _hadLevel;

    public ChannelColumns(int[] columns, CsvHeader header)
    {
        // sigrok lists its channels in a comment. One more column after them is its trigger.
        bool endsWithTrigger = header.ListedNames.Length > 0
            && columns.Length == header.ListedNames.Length + 1
            && header.Labels[columns[^1]].ToUpperInvariant() is "" or "TRIGGER";
        _columns = endsWithTrigger ? columns[..^1] : columns;
        string[] labels = [.. _columns.Select(column => header.Labels[column])];
        bool areUnits = labels.Any(CsvHeader.IsLogicUnit);
        Names = [.. labels.Select((label, n) => areUnits || label == "" ? header.ListedNames.ElementAtOrDefault(n) ?? $"D{n}" : label)];
    }

    public string[] Names { get; }

    public ulong PassedOver { get; private set; }

    public bool HaveLevel(CsvRow row)
    {
        foreach (int column in _columns)
        {
            if (CsvRow.IsLevel(row[column]))
            {
                return true;
            }
        }

        return false;
    }

    public (ulong Levels, ulong Unknown) Read(CsvRow row, TextScanner text)
    {
        (ulong levels, ulong unknown) = (0, 0);
        for (int channel = 0; channel < _columns.Length; channel++)
        {
            bool? level = Level(row[_columns[channel]], channel, text);
            levels |= level == true ? 1UL << channel : 0;
            unknown |= level == null ? 1UL << channel : 0;
        }

        _hadLevel |= ~unknown;
        return (levels, unknown);
    }

    // Such as h40, 0x40 or b0101.
    [GeneratedRegex("^((h|0x)[0-9A-F]+|0?b[01]+)$", RegexOptions.IgnoreCase)]
    private static partial Regex DecodedValue();

    private bool? Level(ReadOnlySpan<char> field, int channel, TextScanner text)
    {
        ulong bit = 1UL << channel;
        if (field is ['0' or '1'])
        {
            return field[0] == '1';
        }

        if (CsvRow.IsGap(field) || (PassedOver & bit) != 0)
        {
            return null;
        }

        decimal? number = CsvRow.Number(field);
        if (number is 0 or 1)
        {
            return number == 1;
        }

        // Where there have been levels, words are damage. Passing over that channel would hide it.
        if (number == null && (_hadLevel & bit) != 0 && !DecodedValue().IsMatch(field))
        {
            throw text.Error(field.IsEmpty
                ? $"{TextScanner.Shortened(Names[channel])} has no value"
                : $"'{TextScanner.Shortened(field)}' is not a level or a voltage");
        }

        PassedOver |= bit;
        return null;
    }
}
