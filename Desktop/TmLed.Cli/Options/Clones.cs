namespace TmLed.Cli;

/// <summary>Other makers' names for the chips, as docs/chips.md lists them.</summary>
internal static class Clones
{
    public static IReadOnlyList<(string Chip, string[] Names)> All { get; } =
    [
        ("TM1618", ["AiP1618"]),
        ("TM1628", ["AiP1628", "FD628", "HT1628", "PT6964", "SM1628C"]),
        ("TM1640", ["AiP1640"]),
        ("TM1650", ["AiP650E", "FD650", "HBS650"]),
        ("TM1668", ["HT1668"]),
    ];

    /// <summary>The chip that a clone runs as; null for any other name.</summary>
    public static string? ChipFor(string name) => All.FirstOrDefault(clones => clones.Names.Contains(name, StringComparer.OrdinalIgnoreCase)).Chip;
}
