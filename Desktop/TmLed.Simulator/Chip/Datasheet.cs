using System.Collections.ObjectModel;
using System.Globalization;

namespace TmLed.Simulator;

/// <summary>An LED between a GRID pin and a SEG pin.</summary>
public readonly record struct Led(int Grid, int Seg);

/// <summary>A key between a K pin and a KS pin.</summary>
public readonly record struct Key(int K, int Ks)
{
    public override string ToString() => $"K{K}:KS{Ks}";
}

/// <summary>A display mode. <paramref name="Command"/> is null on a chip that has just one and no command for it.</summary>
public sealed record Mode(int? Command, int Grids, IReadOnlyList<int> Segs);

/// <summary>One chip's facts.</summary>
/// <param name="Name">The part number.</param>
/// <param name="RamBytes">The size of display RAM.</param>
/// <param name="Modes">From the fewest grids to the most.</param>
/// <param name="KeyBytes">The answer to a key read: for each byte, the key in each bit. Two-wire chips have <see cref="KeyCodes"/> instead.</param>
/// <param name="SameModeBlanks">Whether a mode command switches the display off even when the mode stays the same.</param>
public sealed record Datasheet(string Name, int RamBytes, IReadOnlyList<Mode> Modes, IReadOnlyList<Key?[]> KeyBytes, bool SameModeBlanks = false)
{
    public static IReadOnlyList<Datasheet> All { get; } =
    [
        new("FD620", 10, [Row(0, 4, "1-7 14"), Row(1, 5, "1-7")], KeyTable("1..", "1...", "1-7")) { HasFixedAddress = false },
        new("FD6551", 5, [Row(null, 5, "1-7")], []) { TwoWire = TwoWireRules.Fd6551, Commands = chip => new Fd6551Commands(chip) },
        new("PT6961", 14, [Row(2, 6, "1-12"), Row(3, 7, "1-11")], KeyTable("123", "123.", "1-10")) { HasDout = true },
        new("TM1616", 14, [Row(0, 4, "1-7")], []),
        new("TM1618", 14, [Row(0, 4, "1-5 12-14"), Row(1, 5, "1-5 12 13"), Row(2, 6, "1-5 12"), Row(3, 7, "1-5")], KeyTable(".2.", ".2..", "1-5")),
        new("TM1620", 12, [Row(0, 4, "1-8 13 14"), Row(1, 5, "1-8 13"), Row(2, 6, "1-8")], [], SameModeBlanks: true),
        new("TM1620B", 14, [Row(0, 4, "1-6 12-14"), Row(1, 5, "1-6 12 13"), Row(2, 6, "1-6 12"), Row(3, 7, "1-6")], KeyTable(".2.", ".2..", "1-6")),
        new("TM1623", 14, FourteenPinModes, KeyTable("123", "123.", "1-10"), SameModeBlanks: true) { HasDout = true },
        new("TM1624", 14, FourteenPinModes, []),
        new("TM1628", 14, ThirteenPinModes, KeyTable("12.", "12..", "1-10")),
        new("TM1629A", 16, [Row(null, 8, "1-16")], []),
        new("TM1629B", 16, [Row(null, 8, "1-14")], KeyTable("..10", "..10", "1-8")),
        new("TM1629C", 16, [Row(null, 8, "1-15")], KeyTable("...0", "...0", "1-8")),
        new("TM1630", 10, [Row(0, 4, "2-8 14"), Row(3, 5, "2-8")], KeyTable(".2.", ".2..", "2-8")),
        new("TM1636", 4, [Row(null, 4, "1-8")], []) { TwoWire = TwoWireRules.Tm1636, GridsAreAnodes = true, KeyCodes = Tm1637Keys },
        new("TM1637", 6, [Row(null, 6, "1-8")], []) { TwoWire = TwoWireRules.Tm1637, GridsAreAnodes = true, KeyCodes = Tm1637Keys },
        new("TM1638", 16, [Row(null, 8, "1-10")], KeyTable("321.", "321.", "1-8")),
        new("TM1639", 16, [Row(null, 8, "1-4 9-12")], KeyTable("..10", "..10", "1-4")),
        new("TM1640", 16, [Row(null, 16, "1-8")], []) { TwoWire = TwoWireRules.Tm1640 },
        new("TM1650", 4, [Row(null, 4, "1-8")], []) { TwoWire = TwoWireRules.Tm1650, Commands = chip => new Tm1650Commands(chip), KeyCodes = Tm1650Keys },
        new("TM1651", 4, [Row(null, 4, "1-7")], []) { TwoWire = TwoWireRules.Tm1651, GridsAreAnodes = true, KeyCodes = Tm1651Keys },
        new("TM1668", 14, ThirteenPinModes, KeyTable("12.", "12..", "1-10")),
    ];

    public IEnumerable<Key> Keys => KeyBytes.SelectMany(bits => bits).OfType<Key>().Concat(KeyCodes.Keys).OrderBy(key => (key.K, key.Ks));

    /// <summary>Whether the chip has only CLK and DIO, with starts and stops in place of STB.</summary>
    public bool IsTwoWire => TwoWire != null;

    /// <summary>Whether keys are read from a pin of their own.</summary>
    public bool HasDout { get; init; }

    /// <summary>Whether the GRID pins drive the LEDs' anodes, so that a GRID for each digit makes a common-anode panel.</summary>
    public bool GridsAreAnodes { get; init; }

    /// <summary>On a chip that reports one key at a time, its answer while each key is held.</summary>
    public IReadOnlyDictionary<Key, byte> KeyCodes { get; init; } = ReadOnlyDictionary<Key, byte>.Empty;

    internal TwoWireRules? TwoWire { get; init; }

    /// <summary>Whether command 44 exists.</summary>
    internal bool HasFixedAddress { get; init; } = true;

    /// <summary>Makes the chip's commands, as at power-on.</summary>
    internal Func<ChipModel, CommandSet> Commands { get; init; } = chip => new FamilyCommands(chip);

    private static Dictionary<Key, byte> Tm1637Keys => Codes(kPins: 2, ksPins: 8, key => (key.K == 1 ? 0xF7 : 0xEF) - (key.Ks - 1));

    private static Dictionary<Key, byte> Tm1651Keys => Codes(kPins: 1, ksPins: 7, key => 0xF7 - (key.Ks - 1));

    // K is the KI pin, and KS the DIG pin.
    private static Dictionary<Key, byte> Tm1650Keys => Codes(kPins: 7, ksPins: 4, key => 0x44 + (8 * (key.K - 1)) + (key.Ks - 1));

    private static Mode[] FourteenPinModes => [Row(0, 4, "1-14"), Row(1, 5, "1-13"), Row(2, 6, "1-12"), Row(3, 7, "1-11")];

    private static Mode[] ThirteenPinModes => [Row(0, 4, "1-10 12-14"), Row(1, 5, "1-10 12 13"), Row(2, 6, "1-10 12"), Row(3, 7, "1-10")];

    public static Datasheet Of(string name) => All.Single(sheet => sheet.Name == name);

    /// <summary>Where in RAM an LED is.</summary>
    public (int Address, int Bit) Place(Led led)
    {
        int bytesPerGrid = IsTwoWire ? 1 : 2;
        return ((bytesPerGrid * (led.Grid - 1)) + ((led.Seg - 1) / 8), (led.Seg - 1) % 8);
    }

    private static Dictionary<Key, byte> Codes(int kPins, int ksPins, Func<Key, int> code) =>
        (from k in Enumerable.Range(1, kPins) from ks in Enumerable.Range(1, ksPins) select new Key(k, ks)).ToDictionary(key => key, key => (byte)code(key));

    private static Mode Row(int? command, int grids, string segs) => new(command, grids, Pins(segs));

    // odd and even spell a byte from bit 0 on: the K pin read in each bit for its odd KS, then for its even one.
    private static Key?[][] KeyTable(string odd, string even, string scanPins)
    {
        int[] pins = Pins(scanPins);
        IEnumerable<Key?> Half(string bits, int ks) => bits.Select(k => k != '.' && pins.Contains(ks) ? new Key(k - '0', ks) : (Key?)null);
        return [.. Enumerable.Range(1, (pins.Max() + 1) / 2).Select(n => Half(odd, (2 * n) - 1).Concat(Half(even, 2 * n)).ToArray())];
    }

    private static int[] Pins(string ranges) =>
    [
        .. ranges.Split(' ')
            .Select(range => range.Split('-').Select(pin => int.Parse(pin, CultureInfo.InvariantCulture)).ToArray())
            .SelectMany(ends => Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)),
    ];
}
