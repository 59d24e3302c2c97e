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

    public static void RunTests(params IEnumerable<string> sources) => Tests(Load(sources)).ForEach(test => test());

    public static Assembly Load(params IEnumerable<string> sources) => Load(OutputKind.DynamicallyLinkedLibrary, sources);

    public static Assembly Load(OutputKind kind, IEnumerable<string> sources)
    {
        using var assembly = new MemoryStream();
        EmitResult result = CSharpCompilation.Create(
            "Application",
            sources.Select(source => CSharpSyntaxTree.ParseText(source)),
            References,
            new CSharpCompilationOptions(kind)).Emit(assembly);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics));
        return Assembly.Load(assembly.ToArray());
    }

    public static List<Action> Tests(Assembly assembly)
    {
        List<Action> tests = [.. assembly.GetTypes().SelectMany(type => type.GetMethods()).Where(method => method.IsDefined(typeof(TestMethodAttribute)))
            .Select(test => test.CreateDelegate<Action>(Activator.CreateInstance(test.DeclaringType)))];
        Assert.IsNotEmpty(tests);
        return tests;
    }
}
