using System.Text.RegularExpressions;

namespace TmLed.Desktop.Tests.Device;

[TestClass]
[TestCategory("Slow")]
public partial class ManualTests
{
    private const string DesktopPage = "docs/testing.md";

    public static IEnumerable<string> Pages =>
        Directory.GetFiles(Path.Combine(Shell.Root, "docs"), "*.md").Select(page => "docs/" + Path.GetFileName(page)).Append("README.md");

    // The one class that other blocks use.
    private static string KitchenTimer => Code("docs/examples.md").Single(block => block.Contains("class KitchenTimer", StringComparison.Ordinal));

    // A block with its own using directives is a whole program. Any other is statements, and may use the names below.
    [TestMethod]
    public void AllCodeCompilesForTheDevice()
    {
        string[] blocks = [.. Pages.Where(page => page != DesktopPage).SelectMany(Code)];
        Assert.IsGreaterThan(10, blocks.Length);
        foreach (string block in blocks.Where(block => block != KitchenTimer))
        {
            Assert.IsEmpty(new IlAudit(DeviceBuild.Compile(KitchenTimer, block.StartsWith("using ", StringComparison.Ordinal) ? block : $$"""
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
    public void TheKitchenTimersTestPassesOnTheDesktop() => DesktopBuild.RunTests([KitchenTimer, .. Code(DesktopPage)]);

    [TestMethod]
    [DynamicData(nameof(Pages))]
    public void LinksLeadSomewhere(string page) => Assert.IsEmpty(
        Link().Matches(Text(page)).Select(link => Path.Combine(Shell.Root, Path.GetDirectoryName(page), link.Groups[1].Value)).Where(path => !Path.Exists(path)));

    private static IEnumerable<string> Code(string page) => CodeBlock().Matches(Text(page)).Select(match => match.Groups[1].Value);

    private static string Text(string page) => File.ReadAllText(Path.Combine(Shell.Root, page));

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\((?!https:)([^)#]+)")]
    private static partial Regex Link();
}
