using System.Globalization;

namespace TmLed.Cli.Decode;

/// <summary>
/// All channels in one number, with channel n in bit n. Saleae Logic 1 names the base in the label, as in "Data[Hex]".
/// WaveForms' raw data is decimal.
/// </summary>
internal sealed class PackedColumn(int column, string label) : ILevelColumns
{
    private readonly NumberStyles? _labelledBase =
        label.Contains("hex", StringComparison.OrdinalIgnoreCase) ? NumberStyles.AllowHexSpecifier
        : label.Contains("bin", StringComparison.OrdinalIgnoreCase) ? NumberStyles.AllowBinarySpecifier
        : null;

    public string[] Names => [.. Enumerable.Range(0, Capture.MostChannels).Select(channel => $"D{channel}")];

    public ulong PassedOver => 0;

    /// <summary>The packed column, if just one of the columns has values and those are whole numbers.</summary>
    public static PackedColumn? Among(int[] columns, CsvHeader header, string[][] firstRows)
    {
        IEnumerable<string> FieldsOf(int column) => firstRows.Select(row => row.ElementAtOrDefault(column) ?? "");
        PackedColumn Packed(int column) => new(column, header.Labels[column]);
        int[] withValues = [.. columns.Where(column => FieldsOf(column).Any(field => CsvRow.IsValue(field) || Packed(column).Word(field) != null))];
        return withValues is [int only] && FieldsOf(only).All(field => CsvRow.Number(field) is not { } number || decimal.IsInteger(number))
            ? Packed(only)
            : null;
    }

    public bool HaveLevel(CsvRow row) => CsvRow.IsGap(row[column]) || Word(row[column]) != null;

    public (ulong Levels, ulong Unknown) Read(CsvRow row, TextScanner text) =>
        CsvRow.IsGap(row[column]) ? (0UL, ulong.MaxValue)
        : Word(row[column]) is { } levels ? (levels, 0UL)
        : throw text.Error($"'{TextScanner.Shortened(row[column])}' is not a whole number of up to {Capture.MostChannels} bits, "
            + "in decimal unless the label has [Hex] or [Bin]");

    // Long numbers may have spaces between groups of digits.
    private static ulong? Digits(ReadOnlySpan<char> digits, NumberStyles numberBase)
    {
        ReadOnlySpan<char> joined = digits.Contains(' ') ? digits.ToString().Replace(" ", "", StringComparison.Ordinal) : digits;
        return ulong.TryParse(joined, numberBase, CultureInfo.InvariantCulture, out ulong word) ? word : null;
    }

    private ulong? Word(ReadOnlySpan<char> field) => field switch
    {
        ['0', 'x' or 'X', .. var digits] => Digits(digits, NumberStyles.AllowHexSpecifier),
        ['h' or 'H', .. var digits] => Digits(digits, NumberStyles.AllowHexSpecifier),
        ['0', 'b' or 'B', .. var digits] when _labelledBase != NumberStyles.AllowHexSpecifier => Digits(digits, NumberStyles.AllowBinarySpecifier),
        _ => Digits(field, _labelledBase ?? NumberStyles.AllowDecimalPoint),
    };
}
