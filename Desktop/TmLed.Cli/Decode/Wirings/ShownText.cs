using System.Text;

namespace TmLed.Cli.Decode;

/// <summary>What one digit showed, and the marks after it.</summary>
internal readonly record struct ShownCell(char Character, bool Dot = false, bool Colon = false);

/// <summary>One <c>--shows</c>, split into digits as <c>LedDisplay.Show</c> would.</summary>
internal sealed record ShownText(string Text, IReadOnlyList<ShownCell> Cells)
{
    /// <summary>Stands for a digit of any shape, and alone for a whole picture.</summary>
    public const char Unknown = '?';

    private const int MostDigits = 16;

    public bool IsUnknown => Text is [Unknown];

    /// <summary>Short text is at the left.</summary>
    public ShownCell this[int digit] => digit < Cells.Count ? Cells[digit] : new(' ');

    public static ShownText Parse(string text)
    {
        List<ShownCell> cells = [];
        foreach (Rune rune in text.EnumerateRunes())
        {
            char character = rune.IsBmp ? (char)rune.Value : Unknown;
            (bool dot, bool colon) = (character is '.' or ',', character == ':');
            if (cells is [.., var last] && ((dot && !last.Dot) || (colon && !last.Colon)))
            {
                cells[^1] = new(last.Character, last.Dot || dot, last.Colon || colon);
            }
            else
            {
                cells.Add(new(dot || colon ? ' ' : character, dot, colon));
            }
        }

        return cells.Count <= MostDigits ? new(text, cells) : throw new ArgumentException($"--shows '{text}' has {cells.Count} digits; the limit is {MostDigits}.");
    }
}
