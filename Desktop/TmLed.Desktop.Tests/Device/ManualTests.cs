using System.Text.RegularExpressions;

namespace TmLed.Desktop.Tests.Device;

[TestClass]
public partial class ManualTests
{
    public static IEnumerable<string> Pages =>
        Directory.GetFiles(Path.Combine(Shell.Root, "docs"), "*.md").Select(page => "docs/" + Path.GetFileName(page)).Append("README.md");

    // A block with its own using directives is a whole program. Any other is statements, and may use the names below.
    [TestMethod]
    public void AllCodeCompilesForTheDevice()
    {
        string[] blocks = [.. Pages.SelectMany(page => CodeBlock().Matches(Text(page))).Select(match => match.Groups[1].Value)];
        Assert.IsGreaterThan(10, blocks.Length);
        foreach (string block in blocks)
        {
            Assert.IsEmpty(new IlAudit(DeviceBuild.Compile(block.StartsWith("using ", StringComparison.Ordinal) ? block : $$"""
                using System; using System.Device.Gpio; using System.Threading; using nanoFramework.Hardware.Esp32; using TmLed;
                class Snippet
                {
                    GpioController gpio; GpioBus bus; LedDisplay display; ButtonService buttons;
                    void Run() { {{block}} }
                }
                """)).Unsupported());
        }
    }

    [TestMethod]
    [DynamicData(nameof(Pages))]
    public void LinksLeadSomewhere(string page) => Assert.IsEmpty(
        Link().Matches(Text(page)).Select(link => Path.Combine(Shell.Root, Path.GetDirectoryName(page), link.Groups[1].Value)).Where(path => !Path.Exists(path)));

    private static string Text(string page) => File.ReadAllText(Path.Combine(Shell.Root, page));

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\((?!https:)([^)#]+)")]
    private static partial Regex Link();
}
