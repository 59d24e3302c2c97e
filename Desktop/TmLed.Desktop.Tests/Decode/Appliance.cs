using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using TmLed.Desktop.Tests.Pins;

namespace TmLed.Desktop.Tests.Decode;

/// <summary>A panel with a wiring that decode is not told, and the owner who pastes what decode prints.</summary>
internal sealed record Appliance(Chip Chip, Wiring Wiring)
{
    /// <summary>What the firmware does before each text, which it is given.</summary>
    public Action<LedDisplay, string> Prepare { get; init; }

    /// <summary>Compiles each output's code, as C# 9, and runs it.</summary>
    public static Wiring[] Paste(params IEnumerable<string> outputs)
    {
        IEnumerable<string> methods = outputs.Select((output, n) => $"public static Wiring M{n:D4}() {{ {output.Split("\n\n")[1]} return wiring; }}");
        var assembly = new MemoryStream();
        EmitResult result = CSharpCompilation.Create(
            "Pasted",
            [CSharpSyntaxTree.ParseText($"using TmLed; public static class Pasted {{ {string.Concat(methods)} }}", new CSharpParseOptions(LanguageVersion.CSharp9))],
            new[] { typeof(object).Assembly, Assembly.Load("System.Runtime"), typeof(Wiring).Assembly }.Select(reference => MetadataReference.CreateFromFile(reference.Location)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)).Emit(assembly);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics));
        assembly.Position = 0;
        MethodInfo[] compiled = new AssemblyLoadContext(null).LoadFromStream(assembly).GetType("Pasted").GetMethods(BindingFlags.Public | BindingFlags.Static);
        return [.. compiled.OrderBy(method => method.Name, StringComparer.Ordinal).Select(method => (Wiring)method.Invoke(null, null))];
    }

    /// <summary>Records the panel showing each text, and decodes that with the same texts.</summary>
    public string Decode(params string[] texts)
    {
        (int status, string output, string error) = Decode(texts, texts);
        Assert.AreEqual((0, ""), (status, error), output);
        return output;
    }

    public (int Status, string Output, string Error) Decode(string[] shown, string[] told)
    {
        using var lab = new Lab(Chip, pinNanoseconds: 500);
        var trace = new VcdTrace(lab.Wires);
        using LedDisplay display = lab.Display(Wiring);
        foreach (string text in shown)
        {
            lab.Wires.Now += 20_000_000;
            Prepare?.Invoke(display, text);
            display.Show(text);
        }

        using var file = new CaptureFile(trace.ToString());
        return file.Run(Chip.ToString(), [.. told.Select(text => "--shows=" + text)]);
    }

    /// <summary>Asserts that another wiring lights the same LEDs for each text.</summary>
    public void AssertDrawnAlikeBy(Wiring other, params string[] texts)
    {
        using Lab ours = new(Chip), theirs = new(Chip);
        using LedDisplay right = ours.Display(Wiring), pasted = theirs.Display(other);
        foreach (string text in texts)
        {
            Assert.AreEqual(right.Show(text), pasted.Show(text));
            theirs.AssertLit(ours.Model.LitLeds);
        }
    }
}
