using TmLed.Simulator;

namespace TmLed.Cli.Decode;

/// <summary>Digits that each have a common pin, and share one line for each segment.</summary>
internal sealed record Multiplex(bool DigitsOnGrids, int[] Commons, int[] Lines)
{
    public string CommonKind => DigitsOnGrids ? "GRID" : "SEG";

    public string LineKind => DigitsOnGrids ? "SEG" : "GRID";

    public Led At(int common, int line) => DigitsOnGrids ? new(common, line) : new(line, common);
}

/// <summary>For each digit the LED of each segment, or null where none is known.</summary>
internal sealed record Layout(Led?[][] Digits, Multiplex? Multiplex = null)
{
    public IEnumerable<Led> Leds => Digits.SelectMany(segments => segments).OfType<Led>();

    public static Layout Of(Multiplex pins) => new([.. pins.Commons.Select(common => pins.Lines.Select(line => (Led?)pins.At(common, line)).ToArray())], pins);
}

/// <summary>A layout that explains the pictures, some others that do too, and in words what they leave open.</summary>
internal sealed record Finding(Typeface Typeface, Layout Best, Marks Marks, IReadOnlyList<Layout> Rivals, IReadOnlyList<string> Open)
{
    /// <summary>The segments that no text is sure to light, so that they may be absent.</summary>
    public IReadOnlyList<(int Digit, int Segment)> Untried { get; init; } = [];
}
