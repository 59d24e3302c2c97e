using TmLed.Simulator;

namespace TmLed.Cli.Decode;

/// <summary>Explains the pictures an LED at a time, for panels whose digits differ in order, lack segments or have no common pin.</summary>
internal static class ScatteredFit
{
    public static Finding? Find(Evidence evidence)
    {
        Typeface typeface = Typeface.Seven;
        (Led Led, History History)[] leds = [.. evidence.Leds.Select(led => (led, evidence.Of(led)))];
        Slot[] slots =
        [
            .. from digit in Enumerable.Range(0, evidence.Digits)
               from wanted in evidence.WantedOfSegments(digit, typeface).Index()
               where wanted.Item.Lit != 0
               select new Slot(digit, wanted.Index, [.. leds.Where(led => led.History.Agrees(wanted.Item)).Select(led => led.Led)]),
        ];
        slots = [.. slots.Select(slot => slot with { Candidates = [.. slot.Candidates.OrderByDescending(led => Kinship(slot, led, slots))] })];
        Layout? Assign(Slot? pinned, Led led) =>
            Matching.Assign<Led>([.. slots.Select(slot => slot == pinned ? [led] : slot.Candidates)]) is { } taken ? LayoutOf(evidence.Digits, slots, taken) : null;
        if (Assign(null, default) is not { } best || Marks.Find(evidence, best) is not { } marks)
        {
            return null;
        }

        (Slot Slot, Led Led, Layout Layout)[] rivals =
        [
            .. from slot in slots where slot.Candidates.Length > 1 from led in slot.Candidates let layout = Assign(slot, led) where layout != null select (slot, led, layout),
        ];
        IEnumerable<string> open =
            from rival in rivals
            group rival.Led by rival.Slot into choices
            where choices.Count() > 1
            select $"digit {choices.Key.Digit}, segment {typeface.SegmentNames[choices.Key.Segment]}: {Words.Leds(choices)}";
        IEnumerable<string> absent =
            from digit in best.Digits.Index()
            let names = typeface.SegmentNames.Where((_, segment) => digit.Item[segment] == null).ToArray()
            where names.Length > 0
            select $"digit {digit.Index}: no text lights {Words.List(names, "or")}, so the wiring takes {(names.Length > 1 ? "them" : "it")} to be absent";
        return new(typeface, best, marks, [.. rivals.Select(rival => rival.Layout)], [.. open, .. absent]);
    }

    // A guess is likelier on a pin that the digit's settled segments have, or that the segment has in other digits.
    private static int Kinship(Slot slot, Led led, Slot[] slots) => slots.Count(other =>
        (other.Digit == slot.Digit || other.Segment == slot.Segment) && other.Candidates is [Led settled] && (settled.Grid == led.Grid || settled.Seg == led.Seg));

    private static Layout LayoutOf(int digits, Slot[] slots, Led[] taken)
    {
        Led?[][] table = [.. Enumerable.Range(0, digits).Select(_ => new Led?[Typeface.Seven.Segments])];
        foreach ((Slot slot, Led led) in slots.Zip(taken))
        {
            table[slot.Digit][slot.Segment] = led;
        }

        return new(table);
    }

    private sealed record Slot(int Digit, int Segment, Led[] Candidates);
}
