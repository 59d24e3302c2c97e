using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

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
    public void TheKitchenTimersTestPassesOnTheDesktop()
    {
        Type tests = CompileForTheDesktop([KitchenTimer, .. Code(DesktopPage)]).GetType("KitchenTimerTests");
        MethodInfo[] methods = [.. tests.GetMethods().Where(method => method.IsDefined(typeof(TestMethodAttribute)))];
        Assert.IsNotEmpty(methods);
        Array.ForEach(methods, method => method.CreateDelegate<Action>(Activator.CreateInstance(tests))());
    }

    [TestMethod]
    [DynamicData(nameof(Pages))]
    public void LinksLeadSomewhere(string page) => Assert.IsEmpty(
        Link().Matches(Text(page)).Select(link => Path.Combine(Shell.Root, Path.GetDirectoryName(page), link.Groups[1].Value)).Where(path => !Path.Exists(path)));

    private static Assembly CompileForTheDesktop(IEnumerable<string> sources)
    {
        string[] references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator);
        using var assembly = new MemoryStream();
        EmitResult result = CSharpCompilation.Create(
            "Page",
            sources.Select(source => CSharpSyntaxTree.ParseText(source)),
            references.Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)).Emit(assembly);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics));
        return Assembly.Load(assembly.ToArray());
    }

    private static IEnumerable<string> Code(string page) => CodeBlock().Matches(Text(page)).Select(match => match.Groups[1].Value);

    private static string Text(string page) => File.ReadAllText(Path.Combine(Shell.Root, page));

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\((?!https:)([^)#]+)")]
    private static partial Regex Link();
}
