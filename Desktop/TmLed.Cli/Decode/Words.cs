namespace TmLed.Cli.Decode;

internal static class Words
{
    private const int MostNamedLeds = 8;

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string Name(Led led) => $"GRID{led.Grid}/SEG{led.Seg}";

    /// <summary>A channel's name as it is best typed in a shell.</summary>
    public static string Argument(string name) =>
        name.Split(' ') is ["Channel", string number] && number.All(char.IsAsciiDigit) ? number
        : name.All(char.IsAsciiLetterOrDigit) ? name
        : $"\"{name}\"";

    public static string Leds(Led[] choices) => choices.Length > MostNamedLeds ? $"any of {choices.Length} LEDs" : List(choices.Select(Name), "or");

    /// <summary>Such as "1, 2 or 3".</summary>
    public static string List<T>(IEnumerable<T> items, string conjunction)
    {
        string[] texts = [.. items.Select(item => $"{item}")];
        return texts.Length < 2 ? string.Concat(texts) : $"{string.Join(", ", texts[..^1])} {conjunction} {texts[^1]}";
    }
}
