using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace TmLed.Desktop.Tests.Device;

/// <summary>Compiles an application's classes and their tests for the PC, and runs those tests in this process.</summary>
internal static class DesktopBuild
{
    private static readonly MetadataReference[] References =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    public static void RunTests(params IEnumerable<string> sources)
    {
        using var assembly = new MemoryStream();
        EmitResult result = CSharpCompilation.Create(
            "Application",
            sources.Select(source => CSharpSyntaxTree.ParseText(source)),
            References,
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)).Emit(assembly);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics));

        MethodInfo[] tests = [.. Assembly.Load(assembly.ToArray()).GetTypes()
            .SelectMany(type => type.GetMethods()).Where(method => method.IsDefined(typeof(TestMethodAttribute)))];
        Assert.IsNotEmpty(tests);
        Array.ForEach(tests, test => test.CreateDelegate<Action>(Activator.CreateInstance(test.DeclaringType))());
    }
}
