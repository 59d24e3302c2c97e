using System.Text.RegularExpressions;
using TmLed.Desktop.Tests.Device;

namespace TmLed.Desktop.Tests.Manual;

/// <summary>One of the manual's C# blocks, or the whole files of one section, put into the template as docs/application.md says.</summary>
/// <param name="Name">The page, the heading and the example's number under it.</param>
/// <param name="Blocks">The code. A piece comes after the wiring that its page begins with, if there is one.</param>
internal sealed record Example(string Name, string[] Blocks)
{
    public const string WiringProperty = "public static Wiring Wiring =>";

    private static readonly Lazy<Dictionary<string, string>> Template = new(() =>
        Directory.GetFiles(NewUser.NewOven("Examples") + "/Oven", "*.cs").ToDictionary(path => "// Oven/" + Path.GetFileName(path), File.ReadAllText));

    /// <summary>All that belong to the device's project. CodeTests runs the test project's.</summary>
    public static IEnumerable<Example> All =>
        from page in Page.All
        let sections = Page.Text(page).Split("\n## ")
        let wiring = Page.Blocks(sections[0], "csharp").Where(block => block.StartsWith(WiringProperty, StringComparison.Ordinal)).ToArray()
        from section in sections
        let blocks = Page.Blocks(section, "csharp").Where(block => !block.StartsWith("// Oven.Tests/", StringComparison.Ordinal)).ToArray()
        from example in (blocks.Any(IsFile) ? [blocks] : blocks.Select(piece => wiring.Union([piece]).ToArray())).Index()
        select new Example($"{Path.GetFileName(page)}: {section.Split('\n')[0].Trim('#', ' ')} {example.Index + 1}", example.Item);

    public static bool IsFile(string block) => block.StartsWith("// Oven", StringComparison.Ordinal);

    /// <summary>The application's files.</summary>
    public IEnumerable<string> Sources()
    {
        Dictionary<string, string> files = new(Template.Value);
        void Replace(string file, string line, string block)
        {
            Assert.Contains(line, files[file]);
            files[file] = Regex.Replace(files[file], $"(?m)^ *{Regex.Escape(line)}.*$", _ => block);
        }

        // The decoder prints a variable, whose value goes into the property.
        foreach (string block in Blocks.Select(block => block.Replace("Wiring wiring =", WiringProperty, StringComparison.Ordinal)))
        {
            if (IsFile(block))
            {
                files[block.Split('\n')[0]] = block;
            }
            else if (block.StartsWith(WiringProperty, StringComparison.Ordinal))
            {
                Replace("// Oven/Panel.cs", WiringProperty, block);
            }
            else
            {
                Replace("// Oven/Program.cs", block.StartsWith("var bus =", StringComparison.Ordinal) ? "var bus =" : "_ = new App(", block);
            }
        }

        return files.Values;
    }
}
