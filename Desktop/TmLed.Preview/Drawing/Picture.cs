namespace TmLed.Preview;

/// <summary>What one digit shows.</summary>
/// <param name="Segments">From a in bit 0.</param>
/// <param name="Dot">Whether the dot is lit; null where there is none.</param>
/// <param name="Colon">The same for the colon after the digit.</param>
internal readonly record struct Digit(int Segments, bool? Dot, bool? Colon)
{
    public bool IsFourteen { get; init; }

    /// <summary>The segments that have no LED, from a in bit 0.</summary>
    public int Missing { get; init; }

    /// <summary>Whether the colon's lower dot is lit, where that is an LED of its own.</summary>
    public bool? SecondColon { get; init; }

    public bool Lights(int segment) => (Segments >> segment & 1) != 0;

    public bool Has(int segment) => (Missing >> segment & 1) == 0;
}

/// <summary>What a panel's rows of lamps look like.</summary>
internal enum LampStyle
{
    Round,

    /// <summary>The two rows are the red and the green half of the same lamps.</summary>
    TwoColours,

    /// <summary>The one row is the bars of a battery gauge.</summary>
    Battery,
}

/// <summary>A chip's LEDs by their pins.</summary>
/// <param name="Segs">The SEG pin of each column.</param>
/// <param name="Rows">From GRID1 on, whether each column's LED is lit.</param>
internal sealed record LedMatrix(IReadOnlyList<int> Segs, bool[][] Rows);

/// <summary>What the model's LEDs show at one moment.</summary>
internal sealed record Picture(IReadOnlyList<Digit> Digits, bool[][] LampRows, int Brightness)
{
    /// <summary>For a picture of a font, what to write under each digit.</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    public LampStyle LampStyle { get; init; }

    public LedMatrix? Matrix { get; init; }

    /// <summary>Whether the digits are mounted upside down. <see cref="Digits"/> describes them upright.</summary>
    public bool IsUpsideDown { get; init; }

    public bool IsFourteen => Digits.Any(digit => digit.IsFourteen);

    /// <summary>Each digit in hex. The bit after its segments is the dot, or the colon that has the dot's line.</summary>
    public string Cells => string.Join(' ',
        from digit in Digits
        let mark = digit.Dot == true || digit.Colon == true ? 1 : 0
        select digit.IsFourteen ? $"{digit.Segments | (mark << 14):X4}" : $"{digit.Segments | (mark << 7):X2}");

    /// <summary>The red of a lit LED, which follows the brightness.</summary>
    public string LitColour => $"#{150 + (15 * Brightness):x2}{20 + (5 * Brightness):x2}18";

    public static string Hex(IEnumerable<byte> bytes) => string.Join(' ', bytes.Select(value => $"{value:X2}"));
}
