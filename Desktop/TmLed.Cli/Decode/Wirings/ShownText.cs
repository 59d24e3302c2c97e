namespace TmLed.Cli.Decode;

/// <summary>One <c>--shows</c>, split into digits.</summary>
internal sealed record ShownText(string Text, IReadOnlyList<ShownCell> Cells)
{
    private const int MostDigits = 16;

    /// <summary>Alone or with only its like, the unknown digit stands for a whole picture.</summary>
    public bool IsUnknown => Text != "" && Text.All(character => character == ShownCell.Unknown);

    /// <summary>Whether it may be all eights, for which firmware may set any bit, whether an LED is wired to it or not.</summary>
    public bool IsLampTest => Cells.Count > 1 && Cells.All(cell => cell.Character is '8' or ShownCell.Unknown);

    /// <summary>Short text is at the left.</summary>
    public ShownCell this[int digit] => digit < Cells.Count ? Cells[digit] : new(' ');

    public static ShownText Parse(string text)
    {
        List<ShownCell> cells = ShownCell.Split(text);
        return cells.Count <= MostDigits
            ? new(text, cells)
            : throw new ArgumentException($"--shows '{text}' has {cells.Count} digits; the limit is {MostDigits}.");
    }
}
