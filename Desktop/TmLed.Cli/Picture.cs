using TmLed.Simulator;

namespace TmLed.Cli;

/// <summary>What the model's LEDs show at one moment.</summary>
internal sealed record Picture(byte[] Cells, bool HasDots, byte[] LampRows, int Brightness)
{
    public static Picture Of(Panel panel, ChipModel chip) => new(panel.Cells(chip), panel.Digits[0].Length > 7, panel.LampRows(chip), chip.Brightness);

    public static string Hex(IEnumerable<byte> bytes) => string.Join(' ', bytes.Select(value => $"{value:X2}"));

    /// <summary>The red of a lit LED, which follows the brightness.</summary>
    public string LitColour => $"#{150 + (15 * Brightness):x2}{20 + (5 * Brightness):x2}18";
}
