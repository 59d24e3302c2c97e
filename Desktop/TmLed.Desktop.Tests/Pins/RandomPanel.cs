using CsCheck;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>A digit as its viewer sees it: the LED of each segment's letter, null where it has none.</summary>
internal sealed record Digit(Dictionary<char, Led?> Segments, Led? Dot, Led[] Colon);

/// <summary>A random valid panel: its wiring, and where its LEDs are for a viewer.</summary>
internal sealed record RandomPanel(Chip Chip, Wiring Wiring, Digit[] Digits, Led[] Indicators)
{
    /// <summary>The segments' letters. G is the middle bar's right half.</summary>
    public const string Order = "abcdefgGhijklm";

    private const string HalfTurn7 = "defabcg";
    private const string HalfTurn14 = "defabcGgmlkjih";

    /// <summary>Every digit has a common pin, and all share the segments' pins.</summary>
    public static Gen<RandomPanel> Uniform =>
        from chip in Gen.Enum<Chip>()
        let sheet = Datasheet.Of(chip.ToString())
        from mode in Gen.OneOf(sheet.Modes.ToArray())
        from onSegs in Gen.Bool
        from segments in Gen.OneOf(7, 8, 14, 15)
        from grids in Gen.Shuffle(Enumerable.Range(1, mode.Grids).ToArray())
        from segs in Gen.Shuffle(mode.Segs.ToArray())
        where segments <= (onSegs ? grids : segs).Length
        from digits in Gen.Int[1, (onSegs ? segs : grids).Length]
        let commons = (onSegs ? segs : grids)[..digits]
        let lines = (onSegs ? grids : segs)[..segments]
        let used = commons.Select(common => lines.Select(line => (Led?)(onSegs ? new Led(line, common) : new Led(common, line))).ToArray()).ToArray()
        from panel in Finished(chip, mode, onSegs != sheet.GridsAreAnodes ? Wiring.CommonAnode(chip, commons, lines) : Wiring.CommonCathode(chip, commons, lines), used)
        select panel;

    /// <summary>Every digit has LEDs of its own, of either kind, some absent and some with an undivided bar.</summary>
    public static Gen<RandomPanel> Mixed =>
        from chip in Gen.Enum<Chip>()
        from mode in Gen.OneOf(Datasheet.Of(chip.ToString()).Modes.ToArray())
        from scattered in Gen.Bool
        from shuffled in Gen.Shuffle(AllLeds(mode))
        from shapes in Gen.Select(Gen.OneOf(7, 8, 8, 14, 15), Gen.OneOf(0, 0, 0, 0b111_1001, 0b100_0000, 0b1_0000_1000), Gen.Bool).Array[1, 8]
        let used = Deal(new(scattered ? shuffled : [.. shuffled.OrderBy(led => led.Grid)]), shapes)
        from panel in Finished(chip, mode, used.Aggregate(Wiring.Matrix(chip, mode.Grids), WithDigit), used)
        select panel;

    public RandomPanel Reversed() => this with { Wiring = Wiring.Reversed(), Digits = Mirror((digit, right) => digit with { Colon = right?.Colon ?? [] }) };

    public RandomPanel Flipped() => this with
    {
        Wiring = Wiring.Flipped(),
        Digits = Mirror((digit, right) => new(
            (digit.Segments.Count == 14 ? HalfTurn14 : HalfTurn7).Zip(Order).ToDictionary(pair => pair.Second, pair => digit.Segments[pair.First]),
            right?.Dot,
            right?.Colon ?? [])),
    };

    private static Led[] AllLeds(Mode mode) => [.. Enumerable.Range(1, mode.Grids).SelectMany(grid => mode.Segs.Select(seg => new Led(grid, seg)))];

    private static Led?[][] Deal(Queue<Led> free, (int Count, int Absent, bool Undivided)[] shapes) =>
    [
        .. shapes.TakeWhile(shape => free.Count >= shape.Count).Select(shape =>
        {
            Led?[] leds = [.. Enumerable.Range(0, shape.Count).Select(part => (shape.Absent >> part & 1) != 0 ? (Led?)null : free.Dequeue())];
            if (shape is { Count: >= 14, Undivided: true })
            {
                leds[7] = leds[6];
            }

            return leds;
        }),
    ];

    private static Wiring WithDigit(Wiring wiring, Led?[] leds)
    {
        int[] segs = [.. leds.Select(led => led?.Seg ?? 0)];
        return leds.OfType<Led>().Select(led => led.Grid).Distinct().ToArray() is [int grid]
            ? wiring.WithDigit(grid, segs)
            : wiring.WithDigit([.. leds.Select(led => led?.Grid ?? 0)], segs);
    }

    // Adds dots, colons of one or two LEDs and indicators from the LEDs that are left, and may reverse the panel.
    private static Gen<RandomPanel> Finished(Chip chip, Mode mode, Wiring wiring, Led?[][] used) =>
        from spare in Gen.Shuffle(AllLeds(mode).Except(used.SelectMany(leds => leds).OfType<Led>()).ToArray())
        from extras in Gen.Select(Gen.Bool, Gen.OneOf(0, 0, 1, 2)).Array[used.Length]
        from reversed in Gen.Bool
        let panel = WithExtras(chip, wiring, used, new(spare), extras)
        select reversed ? panel.Reversed() : panel;

    private static RandomPanel WithExtras(Chip chip, Wiring wiring, Led?[][] used, Queue<Led> spare, (bool Dot, int ColonLeds)[] extras)
    {
        Led[] Add(int count, Func<Led, Wiring> with)
        {
            Led[] leds = [.. Enumerable.Range(0, Math.Min(count, spare.Count)).Select(_ => spare.Dequeue())];
            Array.ForEach(leds, led => wiring = with(led));
            return leds;
        }

        Digit[] digits = [.. used.Select((own, i) => new Digit(
            own.Take(own.Length >= 14 ? 14 : 7).Zip(Order).ToDictionary(pair => pair.Second, pair => pair.First),
            own.Length % 7 == 1 ? own[^1] : Add(extras[i].Dot ? 1 : 0, led => wiring.WithDot(i, led.Grid, led.Seg)).Cast<Led?>().FirstOrDefault(),
            Add(i < used.Length - 1 ? extras[i].ColonLeds : 0, led => wiring.WithColon(i, led.Grid, led.Seg))))];
        Led[] indicators = Add(3, led => wiring.WithIndicator(led.Grid, led.Seg));
        return new(chip, wiring, digits, indicators);
    }

    private Digit[] Mirror(Func<Digit, Digit, Digit> withNewRightNeighbour) =>
        [.. Digits.Select((digit, i) => withNewRightNeighbour(digit, Digits.ElementAtOrDefault(i - 1))).Reverse()];
}
