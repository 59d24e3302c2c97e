using System.Text;

namespace TmLed.Cli;

/// <summary>What one digit shows, and the marks after it.</summary>
internal readonly record struct ShownCell(char Character, bool Dot = false, bool Colon = false)
{
    /// <summary>Stands for a digit of any shape.</summary>
    public const char Unknown = '?';

    /// <summary>Splits text into digits as <see cref="LedDisplay.Show"/> would.</summary>
    public static List<ShownCell> Split(string text)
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

        return cells;
    }
}
