namespace TmLed.Cli;

/// <summary>What one digit shows.</summary>
/// <param name="Segments">From a in bit 0.</param>
/// <param name="Dot">Whether the dot is lit; null where there is none.</param>
/// <param name="Colon">The same for the colon after the digit.</param>
internal readonly record struct Digit(int Segments, bool? Dot, bool? Colon)
{
    public bool Lights(int segment) => (Segments >> segment & 1) != 0;
}

/// <summary>What the model's LEDs show at one moment.</summary>
internal sealed record Picture(IReadOnlyList<Digit> Digits, bool IsFourteen, bool[][] LampRows, int Brightness)
{
    /// <summary>For a picture of a font, what to write under each digit.</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    /// <summary>Each digit in hex. The bit after its segments is the dot, or the colon that has the dot's line.</summary>
    public string Cells => string.Join(' ',
        from digit in Digits
        let mark = digit.Dot == true || digit.Colon == true ? 1 : 0
        select IsFourteen ? $"{digit.Segments | (mark << 14):X4}" : $"{digit.Segments | (mark << 7):X2}");

    /// <summary>The red of a lit LED, which follows the brightness.</summary>
    public string LitColour => $"#{150 + (15 * Brightness):x2}{20 + (5 * Brightness):x2}18";

    public static Picture Of(Panel panel, ChipModel chip)
    {
        HashSet<Led> lit = [.. chip.LitLeds];
        int segments = panel.Digits is [{ Length: >= 14 }, ..] ? 14 : 7;
        IEnumerable<Digit> digits = panel.Digits.Select((leds, digit) => new Digit(
            Enumerable.Range(0, segments).Sum(segment => lit.Contains(leds[segment]) ? 1 << segment : 0),
            leds.Length > segments ? lit.Contains(leds[segments]) : null,
            panel.Colons.TryGetValue(digit, out Led colon) ? lit.Contains(colon) : null));
        return new([.. digits], segments == 14, [.. panel.Lamps.Select(row => row.Select(lit.Contains).ToArray())], chip.Brightness);
    }

    public static string Hex(IEnumerable<byte> bytes) => string.Join(' ', bytes.Select(value => $"{value:X2}"));
}
