namespace TmLed.Desktop.Tests.Decode;

/// <summary>The pins of one of a chip's modes in a random order, split into those for digits and those for segments.</summary>
internal sealed record ShuffledPins(Chip Chip, bool DigitsOnGrids, int[] Commons, int[] Lines)
{
    public bool IsAnode => DigitsOnGrids == Datasheet.Of(Chip.ToString()).GridsAreAnodes;

    public static ShuffledPins Of(Chip chip, Random random)
    {
        IReadOnlyList<Mode> modes = Datasheet.Of(chip.ToString()).Modes;
        (Mode Mode, bool OnGrids)[] kinds = [.. modes.Where(mode => mode.Segs.Count >= 7).Select(mode => (mode, true)), .. modes.Where(mode => mode.Grids >= 7).Select(mode => (mode, false))];
        (Mode mode, bool onGrids) = kinds[random.Next(kinds.Length)];
        (int[] grids, int[] segs) = ([.. Enumerable.Range(1, mode.Grids)], [.. mode.Segs]);
        random.Shuffle(grids);
        random.Shuffle(segs);
        return onGrids ? new(chip, true, grids, segs) : new(chip, false, segs, grids);
    }

    public Led At(int common, int line) => DigitsOnGrids ? new(common, line) : new(line, common);

    public Wiring WiringOf(int[] digits, int[] segments) => IsAnode ? Wiring.CommonAnode(Chip, digits, segments) : Wiring.CommonCathode(Chip, digits, segments);
}
