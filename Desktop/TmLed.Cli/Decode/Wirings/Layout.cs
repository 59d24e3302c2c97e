namespace TmLed.Cli.Decode;

/// <summary>Digits that each have a common pin, and share one line for each segment.</summary>
internal sealed record Multiplex(bool DigitsOnGrids, int[] Commons, int[] Lines)
{
    public string CommonKind => DigitsOnGrids ? "GRID" : "SEG";

    public string LineKind => DigitsOnGrids ? "SEG" : "GRID";

    /// <summary>The same LEDs, with the common pins taken for lines and the lines for common pins.</summary>
    public Multiplex Transposed => new(!DigitsOnGrids, Lines, Commons);

    public Led At(int common, int line) => DigitsOnGrids ? new(common, line) : new(line, common);

    /// <summary>All pins that could be lines.</summary>
    public IEnumerable<int> LinesOf(Mode mode) => DigitsOnGrids ? mode.Segs : Enumerable.Range(1, mode.Grids);
}

/// <summary>For each digit the LED of each segment, or null where none is known.</summary>
internal sealed record Layout(Led?[][] Digits, Multiplex? Multiplex = null)
{
    public IEnumerable<Led> Leds => Digits.SelectMany(segments => segments).OfType<Led>();

    public IEnumerable<(int Digit, int Segment, Led Led)> Places =>
        from digit in Digits.Index()
        from segment in digit.Item.Index()
        where segment.Item != null
        select (digit.Index, segment.Index, segment.Item!.Value);

    public static Layout Of(Multiplex pins) => new([.. pins.Commons.Select(common => pins.Lines.Select(line => (Led?)pins.At(common, line)).ToArray())], pins);
}

/// <summary>A layout that explains the pictures, some others that do too, and in words what they leave open.</summary>
internal sealed record Finding(Typeface Typeface, Layout Best, Marks Marks, IReadOnlyList<Layout> Rivals, IReadOnlyList<string> Open)
{
    /// <summary>The segments that no text is sure to light, so that they may be absent.</summary>
    public IReadOnlyList<(int Digit, int Segment)> Untried { get; init; } = [];
}
