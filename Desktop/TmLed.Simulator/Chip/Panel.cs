using System.Collections.ObjectModel;

namespace TmLed.Simulator;

/// <summary>The glass: where each LED sits.</summary>
/// <param name="Digits">From the left, the LEDs of a to g or of the fourteen segments, and of dp where there is one.</param>
/// <param name="Lamps">Rows of LEDs that are no part of a digit.</param>
public sealed record Panel(IReadOnlyList<Led[]> Digits, IReadOnlyList<Led[]> Lamps)
{
    public static Panel LedAndKey => Cathode(Datasheet.Of("TM1638"), 8) with { Lamps = [LampRow(9)] };

    public static Panel Lkm1638 => LedAndKey with { Lamps = [LampRow(9), LampRow(10)] };

    public static Panel Qyf => Anode(8, [8, 7, 6, 5, 4, 3, 2, 1]);

    public static Panel QyfV1 => Anode(8, [4, 3, 2, 1, 8, 7, 6, 5]);

    public static Panel Tm1637Clock => Anode(Datasheet.Of("TM1637"), 4).AsClock();

    public static Panel Tm1637Six => OnGrids(Datasheet.Of("TM1637"), [3, 2, 1, 6, 5, 4], 7);

    public static Panel Lm1640 => Cathode(Datasheet.Of("TM1640"), 16);

    public static Panel Tm1651Battery => new([], [[.. Enumerable.Range(1, 7).Select(seg => new Led(1, seg))]]);

    /// <summary>The LED of each colon, by the digit to its left.</summary>
    public IReadOnlyDictionary<int, Led> Colons { get; init; } = ReadOnlyDictionary<int, Led>.Empty;

    /// <summary>Seven segments and a dot on each GRID.</summary>
    public static Panel Cathode(Datasheet sheet, int digits) => OnGrids(sheet, Enumerable.Range(1, digits), 7);

    /// <summary>Fourteen segments and a dot on each GRID.</summary>
    public static Panel Fourteen(Datasheet sheet, int digits) => OnGrids(sheet, Enumerable.Range(1, digits), 14);

    /// <summary>A digit on each of the pins that drive anodes: SEG on most chips, and GRID on some.</summary>
    public static Panel Anode(Datasheet sheet, int digits) => sheet.GridsAreAnodes
        ? OnGrids(sheet, Enumerable.Range(1, digits), 7)
        : Anode(Math.Min(8, sheet.Modes[^1].Grids), sheet.Modes[^1].Segs.Take(digits));

    /// <summary>A clock's glass in place of this dotted one: no dots, and their lines light a colon before each pair of digits from the right.</summary>
    public Panel AsClock() => this with
    {
        Digits = [.. Digits.Select(leds => leds[..^1])],
        Colons = Enumerable.Range(0, Digits.Count - 1).Where(digit => (Digits.Count - digit) % 2 == 1).ToDictionary(digit => digit, digit => Digits[digit][^1]),
    };

    /// <summary>What each seven-segment digit shows: a in bit 0 up to dp in bit 7.</summary>
    public byte[] Cells(ChipModel chip) => Masks(Digits, chip);

    /// <summary>What each row of lamps shows, its leftmost in bit 0.</summary>
    public byte[] LampRows(ChipModel chip) => Masks(Lamps, chip);

    private static byte[] Masks(IEnumerable<Led[]> groups, ChipModel chip)
    {
        HashSet<Led> lit = [.. chip.LitLeds];
        return [.. groups.Select(leds => (byte)leds.Select((led, bit) => lit.Contains(led) ? 1 << bit : 0).Sum())];
    }

    // The dot takes the next SEG pin, if the mode leaves one.
    private static Panel OnGrids(Datasheet sheet, IEnumerable<int> grids, int segments)
    {
        IEnumerable<int> segs = sheet.Modes.First(mode => mode.Grids >= grids.Max()).Segs.Take(segments + 1);
        return new([.. grids.Select(grid => segs.Select(seg => new Led(grid, seg)).ToArray())], []);
    }

    private static Panel Anode(int grids, IEnumerable<int> segs) =>
        new([.. segs.Select(seg => Enumerable.Range(1, grids).Select(grid => new Led(grid, seg)).ToArray())], []);

    private static Led[] LampRow(int seg) => [.. Enumerable.Range(1, 8).Select(grid => new Led(grid, seg))];
}
