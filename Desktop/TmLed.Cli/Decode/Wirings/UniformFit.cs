namespace TmLed.Cli.Decode;

/// <summary>Explains the pictures as nearly all panels are wired: one segment order for every digit.</summary>
internal static class UniformFit
{
    public static bool Exists(Evidence evidence) => Best(evidence, Typeface.Seven) != null;

    public static Finding? Find(Evidence evidence, Typeface typeface)
    {
        if (Best(evidence, typeface) is not (Multiplex best, Marks marks))
        {
            return null;
        }

        Multiplex[] all = [.. Searches(evidence, typeface).SelectMany(search => search.Witnesses())];
        Multiplex[] alike = Array.FindAll(all, pins => pins.DigitsOnGrids == best.DigitsOnGrids);
        IEnumerable<string> open = Choices("digit", alike, pins => pins.Commons, digit => $"{digit}", best.CommonKind)
            .Concat(Choices("segment", alike, pins => pins.Lines, segment => typeface.SegmentNames[segment], best.LineKind));
        string[] either = alike.Length < all.Length ? [$"common cathode or anode: the digits may be on {best.LineKind} pins instead"] : [];
        return new(typeface, Layout.Of(best), marks, Array.ConvertAll(all, Layout.Of), [.. either, .. open]);
    }

    private static IEnumerable<PinSearch> Searches(Evidence evidence, Typeface typeface) =>
        [new(evidence, typeface, digitsOnGrids: true), new(evidence, typeface, digitsOnGrids: false)];

    // Of several that fit, the likeliest fits the pictures as printed, has the shapes that TmLed draws, and then the lowest pins.
    private static (Multiplex, Marks)? Best(Evidence evidence, Typeface typeface) => (
        from reading in evidence.IsComplete ? [evidence] : new[] { evidence.AsPrinted, evidence }
        from face in new[] { typeface.Exact, typeface }
        from pins in Solutions(reading, face)
        let marks = Marks.Find(evidence, Layout.Of(pins))
        where marks != null
        select ((Multiplex, Marks)?)(pins, marks)).FirstOrDefault();

    // The first solution may have taken a dot's only LED for a segment, so the others follow.
    private static IEnumerable<Multiplex> Solutions(Evidence evidence, Typeface typeface)
    {
        Multiplex[] first = [.. Searches(evidence, typeface)
            .Select(search => search.First())
            .OfType<Multiplex>()
            .OrderBy(pins => pins.Commons.Max() * pins.Lines.Max())];
        return first.Length == 0 ? [] : first.Concat(Searches(evidence, typeface).SelectMany(search => search.Witnesses()));
    }

    private static IEnumerable<string> Choices(string noun, Multiplex[] solutions, Func<Multiplex, int[]> pinsOf, Func<int, string> name, string kind) =>
        from unknown in Enumerable.Range(0, pinsOf(solutions[0]).Length)
        let pins = solutions.Select(solution => pinsOf(solution)[unknown]).Distinct().Order().ToArray()
        where pins.Length > 1
        group name(unknown) by Words.List(pins, "or") into same
        select $"{noun}{(same.Count() > 1 ? "s" : "")} {Words.List(same, "and")}: {kind}{same.Key}";
}
