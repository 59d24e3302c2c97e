using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Mono.Cecil;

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
        EmitResult result = CSharpCompilation.Create(
            "Snippet",
            sources.Select(source => CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.CSharp9))),
            new[] { Library }.Concat(References).Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release)).Emit(assembly);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics) + "\n" + sources[^1]);
        assembly.Position = 0;
        return Read(assembly);
    }
}
