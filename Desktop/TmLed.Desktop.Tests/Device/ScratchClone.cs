using System.IO.Compression;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace TmLed.Desktop.Tests.Device;

/// <summary>
/// The build files in a temporary folder, around a library and an application that need only CoreLibrary.
/// Its one package source is an empty folder, so nothing built here reaches a real feed.
/// </summary>
internal sealed class ScratchClone : IDisposable
{
    private const string Processor = "nanoFramework.Tools.MetadataProcessor.MsBuildTask";
    private const string ProcessorVersion = "3.0.100";

    private readonly string _root = Directory.CreateTempSubdirectory("TmLed clone ").FullName;

    public ScratchClone()
    {
        CoreLibrary = DeviceBuild.HintPaths("TmLed.nfproj-src").Single(path => Path.GetFileName(path) == "mscorlib.dll");
        _ = DeviceBuild.Library; // Restores CoreLibrary.
        string[] folders = ["build", "build/Package", "build/References", "build/Sdk", "docs", Path.GetDirectoryName(CoreLibrary)];
        string[] files = ["README.md", "LICENSE.txt", "TmLed.nfproj-src/TmLed.nuspec"];
        foreach (string file in folders.SelectMany(folder => Directory.GetFiles(Path.Combine(Shell.Root, folder))).Concat(files))
        {
            string source = Path.Combine(Shell.Root, file);
            File.Copy(source, Place(Path.GetRelativePath(Shell.Root, source)));
        }

        Directory.CreateDirectory(Place("feed"));
        Write("nuget.config", """<configuration><packageSources><clear /><add key="feed" value="feed" /></packageSources><packageSourceMapping><clear /></packageSourceMapping></configuration>""");
        Require("TmLed.nfproj-src", "nanoFramework.CoreLibrary", Directory.GetParent(CoreLibrary).Parent.Name.Split('.', 3)[2]);
        WriteProject("TmLed.nfproj-src", "TmLed", "Library", "", "internal static class Library { }");
        WriteProject("App", "App", "Exe", """<ProjectReference Include="../TmLed.nfproj-src/TmLed.nfproj" />""", "internal static class App { static void Main() { } }");
        File.Copy(typeof(Analyzers.FormatAnalyzer).Assembly.Location, Place("Desktop/TmLed.Analyzers/bin/Release/netstandard2.0/TmLed.Analyzers.dll"));
        Write("Desktop/TmLed.Analyzers/TmLed.Analyzers.csproj", """<Project><Target Name="Build" /></Project>""");
    }

    public string CoreLibrary { get; }

    public string Image => Place("App/bin/Release/App.bin");

    public bool AskedForTheProcessor => File.Exists(Place($"build/References/obj/{Processor}.{ProcessorVersion}.log"));

    /// <summary>The full path of a file in the clone, with its folder made.</summary>
    public string Place(string file)
    {
        string path = Path.Combine(_root, file);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        return path;
    }

    public void Write(string file, string text) => File.WriteAllText(Place(file), text);

    public void Require(string project, string id, string version) =>
        Write($"{project}/packages.config", $"""<packages><package id="{id}" version="{version}" /></packages>""");

    /// <summary>Puts a package on the feed, with these files in its lib folder.</summary>
    public void Publish(string id, string version, Dictionary<string, byte[]> files, string dependencies = "")
    {
        using ZipArchive package = ZipFile.Open(Place($"feed/{id}.{version}.nupkg"), ZipArchiveMode.Create);
        using (var nuspec = new StreamWriter(package.CreateEntry($"{id}.nuspec").Open()))
        {
            nuspec.Write($"<package><metadata><id>{id}</id><version>{version}</version><dependencies>{dependencies}</dependencies></metadata></package>");
        }

        foreach ((string name, byte[] content) in files)
        {
            using Stream entry = package.CreateEntry($"lib/{name}").Open();
            entry.Write(content);
        }
    }

    /// <summary>Puts a package on the feed whose task writes, as the .pe, the marker and the assembly's name.</summary>
    public void PublishProcessor(string marker)
    {
        string source = $$"""
            using System.IO;
            using Microsoft.Build.Framework;
            public class MetaDataProcessorTask : ITask
            {
                public IBuildEngine BuildEngine { get; set; }
                public ITaskHost HostObject { get; set; }
                public ITaskItem[] LoadHints { get; set; }
                public string Parse { get; set; }
                public string Compile { get; set; }
                public bool Execute()
                {
                    File.WriteAllText(Compile, "{{marker}}" + Path.GetFileNameWithoutExtension(Parse));
                    File.WriteAllText(Path.ChangeExtension(Compile, "pdbx"), "");
                    return File.Exists(Parse) && System.Array.Exists(LoadHints, hint => hint.ItemSpec.EndsWith("mscorlib.dll"));
                }
            }
            """;
        string folder = Path.Combine((string)AppContext.GetData("MSBuildToolsPath"), "ref");
        string[] references = [Path.Combine(folder, "netstandard.dll"), Path.Combine(folder, "Microsoft.Build.Framework.dll")];
        using var task = new MemoryStream();
        EmitResult result = CSharpCompilation.Create(
            Processor,
            [CSharpSyntaxTree.ParseText(source)],
            references.Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)).Emit(task);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics));
        Publish(Processor, ProcessorVersion, new() { [$"net6.0/{Processor}.dll"] = task.ToArray() });
    }

    public (int Status, string Output) Build(string metadataProcessor = "") => Dotnet("msbuild", "App/App.nfproj", metadataProcessor);

    public (int Status, string Output) Pack() => Dotnet("pack", "build/Package", "");

    public void Dispose() => Directory.Delete(_root, recursive: true);

    private (int Status, string Output) Dotnet(string command, string project, string metadataProcessor) =>
        Shell.Run("dotnet", command, Place(project), "-p:Configuration=Release", "-p:RunAnalyzers=false", $"-p:MetadataProcessor={metadataProcessor}");

    public void WriteProject(string folder, string name, string outputType, string items, string code)
    {
        Write($"{folder}/Code.cs", code);
        Write($"{folder}/{name}.nfproj", $"""
            <Project DefaultTargets="Build">
              <PropertyGroup>
                <Platform>AnyCPU</Platform>
                <OutputType>{outputType}</OutputType>
                <AssemblyName>{name}</AssemblyName>
                <DocumentationFile>bin/Release/{name}.xml</DocumentationFile>
              </PropertyGroup>
              <ItemGroup>
                <Compile Include="Code.cs" />
                <Reference Include="mscorlib" HintPath="../{Path.GetRelativePath(Shell.Root, CoreLibrary)}" />
                {items}
              </ItemGroup>
              <Import Project="../build/Fallback.targets" />
            </Project>
            """);
    }
}
