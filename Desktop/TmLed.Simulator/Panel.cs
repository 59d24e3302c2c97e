namespace TmLed.Simulator;

/// <summary>The glass: where each LED sits.</summary>
/// <param name="Digits">From the left, the LEDs of a to g, and of dp where there is one.</param>
/// <param name="Lamps">Rows of LEDs that are no part of a digit.</param>
public sealed record Panel(IReadOnlyList<Led[]> Digits, IReadOnlyList<Led[]> Lamps)
{
    public static Panel LedAndKey => Cathode(Datasheet.Of("TM1638"), 8) with { Lamps = [LampRow(9)] };

    public static Panel Lkm1638 => LedAndKey with { Lamps = [LampRow(9), LampRow(10)] };

    public static Panel Qyf => Anode(8, [8, 7, 6, 5, 4, 3, 2, 1]);

    public static Panel QyfV1 => Anode(8, [4, 3, 2, 1, 8, 7, 6, 5]);

    public static Panel Cathode(Datasheet sheet, int digits)
    {
        IEnumerable<int> segs = sheet.Modes.First(mode => mode.Grids >= digits).Segs.Take(8);
        return new([.. Enumerable.Range(1, digits).Select(grid => segs.Select(seg => new Led(grid, seg)).ToArray())], []);
    }

    public static Panel Anode(Datasheet sheet, int digits) => Anode(sheet.Modes[^1].Grids, sheet.Modes[^1].Segs.Take(digits));

    /// <summary>What each digit shows: a in bit 0 up to dp in bit 7.</summary>
    public byte[] Cells(ChipModel chip) => Masks(Digits, chip);

    /// <summary>What each row of lamps shows, its leftmost in bit 0.</summary>
    public byte[] LampRows(ChipModel chip) => Masks(Lamps, chip);

    private static byte[] Masks(IEnumerable<Led[]> groups, ChipModel chip)
    {
        HashSet<Led> lit = [.. chip.LitLeds];
        return [.. groups.Select(leds => (byte)leds.Select((led, bit) => lit.Contains(led) ? 1 << bit : 0).Sum())];
    }

    private static Panel Anode(int grids, IEnumerable<int> segs) =>
        new([.. segs.Select(seg => Enumerable.Range(1, grids).Select(grid => new Led(grid, seg)).ToArray())], []);

    private static Led[] LampRow(int seg) => [.. Enumerable.Range(1, 8).Select(grid => new Led(grid, seg))];
}
