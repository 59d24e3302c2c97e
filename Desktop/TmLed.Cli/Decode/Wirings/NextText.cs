using TmLed.Simulator;

namespace TmLed.Cli.Decode;

/// <summary>
/// Chooses what to display next: the text that lights the most untried segments, and whose picture would rule out the
/// most rivals if the best layout is right.
/// </summary>
internal static class NextText
{
    // Appliances can nearly always be made to show figures.
    private const string Figures = "1234567890";
    private const string Letters = "KMNRVWXYZ";

    /// <summary>Returns null if no such text would tell anything new.</summary>
    public static string? For(Evidence evidence, Finding finding)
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

        (int, int) Worth(char[] text) => (finding.Untried.Count(untried => (shapes[text[untried.Digit]].Lit & (1 << untried.Segment)) != 0), RuledOut(text));
        char[] best = [.. Enumerable.Range(0, finding.Best.Digits.Length).Select(digit => Figures[digit % Figures.Length])];
        for (int digit = 0; digit < best.Length; digit++)
        {
            best = characters.Prepend(best[digit]).Select(character => (char[])[.. best[..digit], character, .. best[(digit + 1)..]]).MaxBy(Worth)!;
        }

        // Dots that were only ever lit together are parted by showing one alone.
        bool WasAlone(int dot) => evidence.Seen.Any(sighting => sighting.Shown[dot].Dot && sighting.Shown.Cells.Count(cell => cell.Dot) == 1);
        return Worth(best) != (0, 0) ? new string(best)
            : finding.Marks.OpenDots.Where(dot => !WasAlone(dot)).Select(dot => new string(best).Insert(dot + 1, ".")).FirstOrDefault();
    }

    private static IEnumerable<Led> Leds(Layout layout, char[] text, Func<char, int> segments) =>
        layout.Digits.SelectMany((leds, digit) => leds.Where((_, segment) => (segments(text[digit]) & (1 << segment)) != 0)).OfType<Led>();
}
