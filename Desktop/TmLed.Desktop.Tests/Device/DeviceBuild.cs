using System.Globalization;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;
using Mono.Cecil;
using TmLed.Analyzers;

namespace TmLed.Desktop.Tests.Device;

/// <summary>The Release build of TmLed.sln, made once, and a compiler for more code against it.</summary>
internal static class DeviceBuild
{
    private static readonly Lazy<(int Status, string Output)> Build = new(() => Shell.Run("dotnet", "build", "TmLed.sln", "-c", "Release"));

    public static string Library => Output("TmLed.nfproj-src", "TmLed.dll");

    /// <summary>What the clock references, the library apart: the real assemblies or their stand-ins.</summary>
    public static IEnumerable<string> References => HintPaths("Samples.Esp32Clock")
        .Select(path => File.Exists(path) ? path : Path.Combine(Shell.Root, "build", "StandIns", "bin", Path.GetFileName(path)))
        .Where(File.Exists);

    public static string Output(string project, string file)
    {
        Assert.AreEqual(0, Build.Value.Status, Build.Value.Output);
        return Path.Combine(Shell.Root, project, "bin", "Release", file);
    }

    public static int CountDeviceTests() => new IlAudit(Read(Output("TmLed.Tests", "NFUnitTest.dll"))).Methods
        .Count(method => method.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "TestMethodAttribute"));

    public static IEnumerable<string> HintPaths(string project) =>
        Items(project, "HintPath").Select(hint => Path.GetFullPath(Path.Combine(Shell.Root, project, hint.Value.Replace('\\', '/'))));

    public static IEnumerable<XElement> Items(string project, string name) =>
        Elements(Directory.GetFiles(Path.Combine(Shell.Root, project), "*.nfproj").Single(), name);

    public static IEnumerable<XElement> Elements(string file, string name) =>
        XDocument.Load(Path.Combine(Shell.Root, file)).Descendants().Where(element => element.Name.LocalName == name);

    public static ModuleDefinition Read(Stream assembly)
    {
        var resolver = new DefaultAssemblyResolver();
        resolver.GetSearchDirectories().ToList().ForEach(resolver.RemoveSearchDirectory);
        References.Prepend(Library).ToList().ForEach(path => resolver.AddSearchDirectory(Path.GetDirectoryName(path)));
        return ModuleDefinition.ReadModule(assembly, new ReaderParameters { AssemblyResolver = resolver });
    }

    public static ModuleDefinition Read(string path) => Read(new MemoryStream(File.ReadAllBytes(path)));

    public static ModuleDefinition Compile(params string[] sources)
    {
        var assembly = new MemoryStream();
        EmitResult result = Compilation(sources).Emit(assembly);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics) + "\n" + sources[^1]);
        assembly.Position = 0;
        return Read(assembly);
    }

    public static CSharpCompilation Compilation(params IEnumerable<string> sources) => CSharpCompilation.Create(
        "Snippet",
        sources.Select(source => CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.CSharp9))),
        new[] { Library }.Concat(References).Select(path => MetadataReference.CreateFromFile(path)),
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));

    /// <summary>What the package's analyzers say of code that compiles, each as "LINE CODE: MESSAGE".</summary>
    public static string[] Analyze(Compilation code)
    {
        Assert.IsEmpty(code.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error), string.Join('\n', code.GetDiagnostics()));
        return [.. code.WithAnalyzers([new FormatAnalyzer(), new RuntimeAnalyzer()]).GetAnalyzerDiagnosticsAsync().Result.OrderBy(found => found.Location.SourceSpan.Start)
            .Select(found => $"{found.Location.GetLineSpan().StartLinePosition.Line + 1} {found.Id}: {found.GetMessage(CultureInfo.InvariantCulture)}")];
    }
}
