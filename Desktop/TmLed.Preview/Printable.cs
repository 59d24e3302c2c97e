using System.Globalization;
using System.Text;

namespace TmLed.Preview;

/// <summary>Replaces whatever a terminal or an XML parser would take as anything but text.</summary>
internal static class Printable
{
    public static string Line(string text) => string.Concat(text.EnumerateRunes().Select(rune =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.OtherNotAssigned
            or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator ? Rune.ReplacementChar : rune));

    /// <summary>The same for text whose line breaks are kept.</summary>
    public static string Lines(string text) => string.Join('\n', text.ReplaceLineEndings("\n").Split('\n').Select(Line));
}
