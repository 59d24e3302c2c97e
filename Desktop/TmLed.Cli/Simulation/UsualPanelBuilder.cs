namespace TmLed.Cli;

/// <summary>Wires the digits that the options ask for to a chip, in the usual way. What it cannot drive is refused in the options' words.</summary>
internal sealed record UsualPanelBuilder(Datasheet Sheet)
{
    public int Digits { get; init; } = 4;

    public bool Anode { get; init; }

    public bool Fourteen { get; init; }

    public bool Colon { get; init; }

    private Chip Chip => Enum.Parse<Chip>(Sheet.Name);

    public WiredPanel Build()
    {
        WiredPanel dotted = Fourteen ? FourteenSegment() : Anode && !Sheet.GridsAreAnodes ? DigitsOnSegs() : DigitsOnGrids();
        return Colon ? AsClock(dotted) : dotted;
    }

    private WiredPanel DigitsOnGrids()
    {
        CheckDigits(MostGridsWith(7), "");
        return Sheet.GridsAreAnodes
            ? new(Sheet.Name, Sheet, Wiring.CommonAnode(Chip, Digits), Panel.Anode(Sheet, Digits))
            : new(Sheet.Name, Sheet, Wiring.CommonCathode(Chip, Digits), Panel.Cathode(Sheet, Digits));
    }

    private WiredPanel DigitsOnSegs()
    {
        Mode mode = Sheet.Modes[^1];
        if (mode.Grids < 7)
        {
            throw new ArgumentException($"{Sheet.Name} cannot do --anode: a common-anode digit needs 7 grids, and it has only GRID1 to GRID{mode.Grids}.");
        }

        CheckDigits(mode.Segs.Count, " with --anode");
        return new(Sheet.Name, Sheet, Wiring.CommonAnode(Chip, Digits), Panel.Anode(Sheet, Digits));
    }

    private WiredPanel FourteenSegment()
    {
        if (Anode)
        {
            throw new ArgumentException("--fourteen draws common-cathode digits; leave out --anode.");
        }

        if (MostGridsWith(14) == 0)
        {
            IEnumerable<string> wide = Datasheet.All.Where(sheet => new UsualPanelBuilder(sheet).MostGridsWith(14) > 0).Select(sheet => sheet.Name);
            throw new ArgumentException(
                $"{Sheet.Name} cannot do --fourteen: it has only {Sheet.Modes[0].Segs.Count} SEG pins. These can: {string.Join(", ", wide)}.");
        }

        CheckDigits(MostGridsWith(14), " with --fourteen");
        return new(Sheet.Name, Sheet, Wiring.FourteenSegment(Chip, Digits), Panel.Fourteen(Sheet, Digits));
    }

    private WiredPanel AsClock(WiredPanel dotted)
    {
        if (Digits < 3)
        {
            throw new ArgumentException($"--colon needs 3 digits or more, not {Digits}.");
        }

        if (dotted.Glass.Digits[0].Length is 7 or 14)
        {
            throw new ArgumentException($"{Sheet.Name} cannot do --colon with these digits: their segments leave no pin for it.");
        }

        Panel glass = dotted.Glass.AsClock();
        var wiring = Wiring.Matrix(Chip, dotted.Wiring.GridCount);
        foreach (Led[] leds in glass.Digits)
        {
            wiring = wiring.WithDigit([.. leds.Select(led => led.Grid)], [.. leds.Select(led => led.Seg)]);
        }

        foreach ((int digit, Led colon) in glass.Colons)
        {
            wiring = wiring.WithColon(digit, colon.Grid, colon.Seg);
        }

        return dotted with { Glass = glass, Wiring = wiring };
    }

    private int MostGridsWith(int segs) => Sheet.Modes.LastOrDefault(mode => mode.Segs.Count >= segs)?.Grids ?? 0;

    private void CheckDigits(int most, string condition)
    {
        if (Digits < 1 || Digits > most)
        {
            throw new ArgumentException($"On {Sheet.Name}{condition}, --digits is {Digits}; it must be 1 to {most}.");
        }
    }
}
