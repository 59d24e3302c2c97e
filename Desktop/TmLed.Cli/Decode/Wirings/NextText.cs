using TmLed.Simulator;

namespace TmLed.Cli.Decode;

/// <summary>Chooses what to display next: the text whose picture would rule out the most rivals if the best layout is right.</summary>
internal static class NextText
{
    // Appliances can nearly always be made to show figures.
    private const string Figures = "1234567890";
    private const string Letters = "KMNRVWXYZ";

    /// <summary>Returns null if no such text tells them apart.</summary>
    public static string? For(Finding finding)
    {
        string characters = finding.Typeface == Typeface.Seven ? Figures : Figures + Letters;
        Dictionary<char, Shape> shapes = characters.ToDictionary(character => character, finding.Typeface.Of);
        int RuledOut(char[] text)
        {
            HashSet<Led> lit = [.. Leds(finding.Best, text, character => shapes[character].Lit)];
            HashSet<Led> notDark = [.. Leds(finding.Best, text, character => ~shapes[character].Dark)];
            return finding.Rivals.Count(rival =>
                Leds(rival, text, character => shapes[character].Dark).Any(lit.Contains) || !Leds(rival, text, character => shapes[character].Lit).All(notDark.Contains));
        }

        char[] best = [.. Enumerable.Range(0, finding.Best.Digits.Length).Select(digit => Figures[digit % Figures.Length])];
        for (int digit = 0; digit < best.Length; digit++)
        {
            best = characters.Prepend(best[digit]).Select(character => (char[])[.. best[..digit], character, .. best[(digit + 1)..]]).MaxBy(RuledOut)!;
        }

        return RuledOut(best) > 0 ? new string(best) : null;
    }

    private static IEnumerable<Led> Leds(Layout layout, char[] text, Func<char, int> segments) =>
        layout.Digits.SelectMany((leds, digit) => leds.Where((_, segment) => (segments(text[digit]) & (1 << segment)) != 0)).OfType<Led>();
}
