namespace TmLed.Cli.Decode;

/// <summary>Writes a finding as a C# statement.</summary>
internal static class WiringCode
{
    public static string[] For(Evidence evidence, Finding finding)
    {
        string[] lines =
        [
            .. finding.Best.Multiplex is { } pins ? Uniform(evidence.Sheet, pins, finding) : DigitByDigit(evidence, finding.Best),
            .. finding.Marks.Apart.Select(mark =>
                $"    .With{(mark.IsColon ? "Colon" : "Dot")}(digit: {mark.Digit}, grid: {mark.Led.Grid}, seg: {mark.Led.Seg})"),
            .. finding.Marks.Indicators.Except(Shadows.Mirrors(evidence, finding)).Select(led => $"    .WithIndicator(grid: {led.Grid}, seg: {led.Seg})"),
        ];
        return [.. lines[..^1], lines[^1] + ";"];
    }

    private static string Array(IEnumerable<int> pins) => $"new[] {{ {string.Join(", ", pins)} }}";

    private static IEnumerable<string> Uniform(Datasheet sheet, Multiplex pins, Finding finding)
    {
        string segments = $"a to {finding.Typeface.SegmentNames[^1]}{(finding.Marks.DotLine == null ? "" : " and the dot")}";
        return
        [
            $"// The digits from the left are on {pins.CommonKind} pins, and {segments} on {pins.LineKind} pins.",
            $"Wiring wiring = Wiring.{(pins.DigitsOnGrids == sheet.GridsAreAnodes ? "CommonAnode" : "CommonCathode")}("
                + $"Chip.{sheet.Name}, {Array(pins.Commons)}, {Array(finding.Marks.DotLine is { } dot ? pins.Lines.Append(dot) : pins.Lines)})",
        ];
    }

    private static IEnumerable<string> DigitByDigit(Evidence evidence, Layout layout) =>
    [
        "// The digits from the left, each with the pins of a to g; 0 is an absent segment.",
        $"Wiring wiring = Wiring.Matrix(Chip.{evidence.Sheet.Name}, {evidence.Mode.Grids})",
        .. layout.Digits.Select(leds => leds.OfType<Led>().Select(led => led.Grid).Distinct().DefaultIfEmpty(1).ToArray() is [int grid]
            ? $"    .WithDigit({grid}, {Array(leds.Select(led => led?.Seg ?? 0))})"
            : $"    .WithDigit({Array(leds.Select(led => led?.Grid ?? 0))}, {Array(leds.Select(led => led?.Seg ?? 0))})"),
    ];
}
