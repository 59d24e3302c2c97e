namespace TmLed.Cli;

/// <summary>The chips that run as one of ours, as docs/chips.md lists them.</summary>
internal static class Clones
{
    public static IReadOnlyList<(string Chip, string[] Names)> All { get; } =
    [
        ("TM1618", ["AiP1618"]),
        ("TM1628", ["AiP1628", "FD628", "HT1628", "PT6964", "SM1628C", "TM1628A"]),
        ("TM1629A", ["TM1629", "TM1629D"]),
        ("TM1640", ["AiP1640", "HBS640", "TM1640B"]),
        ("TM1650", ["AiP650E", "FD650", "HBS650"]),
        ("TM1668", ["HT1668"]),
    ];

    /// <summary>The chip that a clone runs as; null for any other name.</summary>
    public static string? ChipFor(string name) => All.FirstOrDefault(clones => clones.Names.Contains(name, StringComparer.OrdinalIgnoreCase)).Chip;
}
