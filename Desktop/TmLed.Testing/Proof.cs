namespace TmLed.Testing;

/// <summary>Draws a text as a display would, with its glyphs and any steady colons that no message covers, and leaves that display alone.</summary>
internal static class Proof
{
    /// <summary>Whether the LEDs of the digits, dots and colons are lit for exactly this text.</summary>
    public static bool Matches(LedDisplay display, string? text, IReadOnlySet<(int Grid, int Seg)> lit)
    {
        // Large enough for any chip.
        var ram = new RamImage(size: 32, bytesPerGrid: 2);
        Wiring wiring = display.Wiring;
        var digits = new Digits(wiring, ram) { SteadyColons = display.IsShowingMessage ? 0 : display.Digits.SteadyColons };
        Field field = new Field(wiring.DigitCount, display.Digits.Field.Font).Select(start: 0, length: 0);
        TextLayout.Write(field, text, 0, Alignment.Left);
        field.Cells.CopyTo(digits.Field.Cells, 0);
        digits.Draw(new Blinker(), written: null);

        return Enumerable.All(
            from digit in Enumerable.Range(0, wiring.DigitCount)
            from part in Enumerable.Range(0, DigitLeds.SecondColon + 1)
            let led = wiring.Digits[digit, part]
            where led != Led.None
            select (Grid: Led.Grid(led), Seg: Led.Seg(led)),
            led => lit.Contains(led) == IsLit(ram, ram.PositionOf(led.Grid, led.Seg)));
    }

    private static bool IsLit(RamImage ram, int position) => Bits.Has(ram.Lit[position / 8], position % 8);
}
