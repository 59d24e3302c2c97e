namespace TmLed.Cli.Decode;

/// <summary>One <c>--shows</c>, split into digits.</summary>
internal sealed record ShownText(string Text, IReadOnlyList<ShownCell> Cells)
{
    private const int MostDigits = 16;

    /// <summary>Alone, the unknown digit stands for a whole picture.</summary>
    public bool IsUnknown => Text is [ShownCell.Unknown];

    /// <summary>Short text is at the left.</summary>
    public ShownCell this[int digit] => digit < Cells.Count ? Cells[digit] : new(' ');

    public static ShownText Parse(string text)
    {
        List<ShownCell> cells = ShownCell.Split(text);
        return cells.Count <= MostDigits ? new(text, cells) : throw new ArgumentException($"--shows '{text}' has {cells.Count} digits; the limit is {MostDigits}.");
    }
}
