namespace TmLed.Cli.Decode;

/// <summary>Two pins or two LEDs that never part, by name, and for each spare LED the segment's LED that it follows.</summary>
internal sealed record Shadow(string Names, (Led Spare, Led Followed)[] Leds);

/// <summary>
/// Finds spare pins that have gone on and off with a digit's or a segment's pin in every picture. Firmware may drive two
/// pins alike, and then no text that it shows will tell them apart.
/// </summary>
internal static class Shadows
{
    public static Shadow[] Of(Evidence evidence, Finding finding)
    {
        HashSet<Led> spare = [.. finding.Marks.Indicators];
        bool KeepsStep(Shadow shadow) =>
            shadow.Leds.All(pair => evidence.Of(pair.Spare).Agrees(evidence.Of(pair.Followed)))
            && shadow.Leds.All(pair => spare.Contains(pair.Spare) || !evidence.IsEverLit(pair.Spare))
            && shadow.Leds.Any(pair => evidence.Of(pair.Spare).HasChanged);
        IEnumerable<Shadow> candidates = finding.Best.Multiplex is { } pins
            ? PinPairs(evidence, pins).Concat(PinPairs(evidence, pins.Transposed))
            : from led in finding.Best.Leds from other in spare select new Shadow(Words.List([Words.Name(led), Words.Name(other)], "and"), [(other, led)]);
        return [.. candidates.Where(KeepsStep)];
    }

    /// <summary>The spare LEDs on such a pin, and those in a copy of a digit's whole byte. Icons may follow a few segments by chance.</summary>
    public static IEnumerable<Led> Mirrors(Evidence evidence, Finding finding) =>
        Of(evidence, finding).Where(shadow => shadow.Leds.Length > 1).SelectMany(shadow => shadow.Leds, (_, pair) => pair.Spare)
            .Concat(CopiedBytes(evidence, finding).SelectMany(copies => copies));

    private static IEnumerable<IGrouping<int, Led>> CopiedBytes(Evidence evidence, Finding finding) =>
        from spare in finding.Marks.Indicators
        let inOtherByte = new Led(spare.Grid, spare.Seg > 8 ? spare.Seg - 8 : spare.Seg + 8)
        where finding.Best.Leds.Contains(inOtherByte)
        group spare by spare.Grid into copies
        where HasEqualBytes(evidence, copies.Key) && copies.Count() > 1 && copies.Any(copy => evidence.Of(copy).HasChanged)
        select copies;

    // Bits that have no pin count too. A TM1638 has only two pins in a grid's second byte, and those could agree by chance.
    private static bool HasEqualBytes(Evidence evidence, int grid) =>
        Enumerable.Range(1, 8).All(seg => evidence.Of(new Led(grid, seg)).Agrees(evidence.Of(new Led(grid, seg + 8))));

    // Each line in use with each one that is not.
    private static IEnumerable<Shadow> PinPairs(Evidence evidence, Multiplex pins) =>
        from line in pins.Lines
        from other in pins.LinesOf(evidence.Mode).Except(pins.Lines)
        select new Shadow(
            $"{pins.LineKind}{Math.Min(line, other)} and {pins.LineKind}{Math.Max(line, other)}",
            [.. pins.Commons.Select(common => (pins.At(common, other), pins.At(common, line)))]);
}
