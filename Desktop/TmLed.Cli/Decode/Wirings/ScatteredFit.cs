namespace TmLed.Cli.Decode;

/// <summary>Explains the pictures an LED at a time, for panels whose digits differ in order, lack segments or have no common pin.</summary>
internal static class ScatteredFit
{
    public static Finding? Find(Evidence evidence)
    {
        Typeface typeface = Typeface.Seven;
        Slot[] all = Slots(evidence, typeface);
        Slot[] sure = Array.FindAll(all, slot => slot.IsSure);
        if (Best(evidence, all) is not (Layout best, Marks marks))
        {
            return null;
        }

        (Slot Slot, Led Led, Layout Layout)[] rivals =
        [
            .. from slot in sure
               where slot.Candidates.Length > 1
               from led in slot.Candidates
               let layout = Assign(evidence, [.. sure.Select(other => other == slot ? slot with { Candidates = [led] } : other)])
               where layout != null
               select (slot, led, layout),
        ];
        IEnumerable<string> open =
            from rival in rivals
            group rival.Led by rival.Slot into choices
            where choices.Count() > 1
            select $"digit {choices.Key.Digit}, segment {typeface.SegmentNames[choices.Key.Segment]}: {evidence.Choices(choices)}";
        (int Digit, int Segment)[] untried = [.. all.Except(sure).Select(slot => (slot.Digit, slot.Segment))];
        IEnumerable<string> doubtful =
            from slot in untried
            group typeface.SegmentNames[slot.Segment] by (slot.Digit, IsAbsent: best.Digits[slot.Digit][slot.Segment] == null) into names
            let them = names.Count() > 1 ? "them" : "it"
            select names.Key.IsAbsent
                ? $"digit {names.Key.Digit}: no text lights {Words.List(names, "or")}, so the wiring takes {them} to be absent"
                : $"digit {names.Key.Digit}: {Words.List(names, "and")} may be elsewhere, as not every firmware lights {them} for these texts";
        return new(typeface, best, marks, [.. rivals.Select(rival => rival.Layout)], [.. open, .. doubtful]) { Untried = untried };
    }

    // The likeliest layout has the shapes that TmLed draws. The next has at least the segments that those need, such as a 6's tail.
    private static (Layout, Marks)? Best(Evidence evidence, Slot[] all)
    {
        Slot[] exact = Array.FindAll(Slots(evidence, Typeface.Seven.Exact), slot => slot.IsSure);
        Slot[] sure = Array.FindAll(all, slot => slot.IsSure);
        Slot[] withTails = all.Except(sure).Where(slot => exact.Any(needed => (needed.Digit, needed.Segment) == (slot.Digit, slot.Segment)))
            .Aggregate(sure, (kept, tail) => Assign(evidence, [.. kept, tail]) == null ? kept : [.. kept, tail]);
        return (
            from layout in new[] { exact, withTails, sure }.Select(slots => Assign(evidence, slots)).OfType<Layout>()
            let marks = Marks.Find(evidence, layout)
            where marks != null
            select ((Layout, Marks)?)(layout, marks)).FirstOrDefault();
    }

    private static Slot[] Slots(Evidence evidence, Typeface typeface)
    {
        (Led Led, History History)[] leds = [.. evidence.Leds.Select(led => (led, evidence.Of(led)))];
        Slot[] slots =
        [
            .. from digit in Enumerable.Range(0, evidence.Digits)
               from wanted in evidence.WantedOfSegments(digit, typeface).Index()
               let agreeing = leds.Where(led => (led.History.Lit | wanted.Item.Lit) != 0 && led.History.Agrees(wanted.Item))
               select new Slot(digit, wanted.Index, wanted.Item.Lit != 0, [.. agreeing.Select(led => led.Led)]),
        ];
        Led[] LikeliestFirst(Slot slot) => [.. slot.Candidates.OrderBy(evidence.IsNeverWritten).ThenByDescending(led => Kinship(slot, led, slots))];
        return [.. slots.Select(slot => slot with { Candidates = LikeliestFirst(slot) })];
    }

    // A guess is likelier on a pin that the digit's settled segments have, or that the segment has in other digits.
    private static int Kinship(Slot slot, Led led, Slot[] slots) => slots.Count(other =>
        (other.Digit == slot.Digit || other.Segment == slot.Segment)
        && other is { IsSure: true, Candidates: [Led settled] }
        && (settled.Grid == led.Grid || settled.Seg == led.Seg));

    private static Layout? Assign(Evidence evidence, Slot[] slots)
    {
        if (Matching.Assign<Led>([.. slots.Select(slot => slot.Candidates)]) is not { } taken)
        {
            return null;
        }

        Led?[][] table = [.. Enumerable.Range(0, evidence.Digits).Select(_ => new Led?[Typeface.Seven.Segments])];
        foreach ((Slot slot, Led led) in slots.Zip(taken))
        {
            table[slot.Digit][slot.Segment] = led;
        }

        return new(table);
    }

    /// <summary>One segment of one digit, whether some text is sure to light it, and the LEDs that it may be.</summary>
    private sealed record Slot(int Digit, int Segment, bool IsSure, Led[] Candidates);
}
