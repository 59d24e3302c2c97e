using System.Text.RegularExpressions;

namespace TmLed.Desktop.Tests.Manual;

/// <summary>Reads the manual.</summary>
internal static class Page
{
    public static IEnumerable<string> All =>
        Directory.GetFiles(Path.Combine(Shell.Root, "docs"), "*.md").Select(page => "docs/" + Path.GetFileName(page)).Order().Append("README.md");

    public static string Text(string page) => File.ReadAllText(Path.Combine(Shell.Root, page));

    /// <summary>From a heading up to the next.</summary>
    public static string Section(string page, string heading) => Text(page).Split("\n## ").Single(section => section.StartsWith(heading + "\n", StringComparison.Ordinal));

    public static IEnumerable<string> Blocks(string text, string language) => Find(text, $"(?s)```{language}\n(.*?)```");

    /// <summary>The first group of each match.</summary>
    public static IEnumerable<string> Find(string text, string pattern) => Regex.Matches(text, pattern).Select(match => match.Groups[1].Value);
}
