using System.Reflection;
using System.Text;
using Mono.Cecil;
using static TmLed.Desktop.Tests.Device.BuildAssert;

namespace TmLed.Desktop.Tests.Device;

/// <summary>
/// Someone who has packed TmLed and installed its template, in a temporary folder with a home and a package cache of its own.
/// Their feed has a made-up metadata processor, and this build's nanoFramework assemblies, which may be stand-ins.
/// </summary>
[TestClass]
public static class NewUser
{
    private static readonly Lazy<ScratchClone> Installed = new(Install);

    internal static ScratchClone Folder => Installed.Value;

    [AssemblyCleanup]
    public static void Leave()
    {
        if (Installed.IsValueCreated)
        {
            Folder.Dispose();
        }
    }

    internal static (int Status, string Output) Dotnet(params IEnumerable<string> arguments) => Dotnet(Folder, arguments);

    internal static (int Status, string Output) New(string name, params string[] options) =>
        Dotnet(["new", "tmled", "--no-update-check", "--output", Folder.Place(name), .. options]);

    /// <summary>Makes a fresh application called Oven in a folder of its own, and returns that folder.</summary>
    internal static string NewOven(string folder)
    {
        Succeeds(New(folder, "--name", "Oven", "--packages", Folder.Place("artifacts")), "created");
        return Folder.Place(folder);
    }

    internal static ModuleDefinition Library(string name, string version) =>
        AssemblyDefinition.CreateAssembly(new AssemblyNameDefinition(name, Version.Parse(version)), name, ModuleKind.Dll).MainModule;

    /// <summary>An assembly, and a .pe that holds only the marker and the assembly's name.</summary>
    internal static Dictionary<string, byte[]> LibraryFiles(ModuleDefinition module)
    {
        using var assembly = new MemoryStream();
        module.Write(assembly);
        string name = module.Assembly.Name.Name;
        return new() { [$"{name}.dll"] = assembly.ToArray(), [$"{name}.pe"] = Encoding.ASCII.GetBytes($"NFMRK1{name}") };
    }

    // A variable outranks nuget.config, so only a variable is sure to keep these packages out of the real cache.
    private static (int Status, string Output) Dotnet(ScratchClone folder, params IEnumerable<string> arguments) => Shell.Run(
        "env", [$"DOTNET_CLI_HOME={folder.Place("home/")}", $"NUGET_PACKAGES={folder.Place("cache")}", "MetadataProcessor=", "dotnet", .. arguments]);

    private static ScratchClone Install()
    {
        if (!Shell.Has("env"))
        {
            Assert.Inconclusive("Skipped the template: it needs the env command.");
        }

        var folder = new ScratchClone();
        PublishNanoFramework(folder);
        Pack(folder);

        // The source named TmLed is the one that --packages adds. Any other package is one that these tests have restored.
        folder.Write("nuget.config", $"""
            <configuration>
              <packageSources><clear /><add key="feed" value="feed" /><add key="restored" value="{AppContext.GetData("NuGetPackageRoot")}" /></packageSources>
              <packageSourceMapping>
                <clear />
                <packageSource key="TmLed"><package pattern="TmLed*" /></packageSource>
                <packageSource key="feed"><package pattern="nanoFramework.*" /></packageSource>
                <packageSource key="restored"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
        Succeeds(Dotnet(folder, "new", "install", folder.Place("artifacts/TmLed.Templates.*.nupkg")), "tmled");
        return folder;
    }

    private static void PublishNanoFramework(ScratchClone folder)
    {
        folder.PublishProcessor("NFMRK1");
        foreach (string wanted in DeviceBuild.HintPaths("Samples.Esp32Clock"))
        {
            // The file is packages/ID.MAJOR.MINOR.PATCH/lib/NAME.dll. What is needed only at run time has no stand-in.
            string[] package = Directory.GetParent(wanted).Parent.Name.Split('.');
            string assembly = DeviceBuild.References.SingleOrDefault(path => Path.GetFileName(path) == Path.GetFileName(wanted));
            folder.Publish(string.Join('.', package[..^3]), string.Join('.', package[^3..]), assembly == null ? [] : LibraryFiles(DeviceBuild.Read(assembly)));
        }
    }

    // The real packages from what is built already, but for the device library's .pe.
    private static void Pack(ScratchClone folder)
    {
        foreach (string file in (string[])["TmLed.dll", "TmLed.pdb", "TmLed.xml"])
        {
            File.Copy(DeviceBuild.Output("TmLed.nfproj-src", file), folder.Place($"TmLed.nfproj-src/bin/Release/{file}"));
        }

        folder.Write("TmLed.nfproj-src/bin/Release/TmLed.pe", "NFMRK1TmLed");
        folder.Write("TmLed.nfproj-src/bin/Release/TmLed.pdbx", "");
        string configuration = typeof(NewUser).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        string[] asBuilt = ["--no-build", "--configuration", configuration, "-p:BuildProjectReferences=false"];
        string[][] packs =
        [
            [folder.Place("TmLed.nfproj-src/TmLed.nuspec")],
            ["Desktop/TmLed.Templates"],
            ["Desktop/TmLed.Testing", .. asBuilt],
            ["Desktop/TmLed.Preview", .. asBuilt],
        ];
        Array.ForEach(packs, pack => Succeeds(Shell.Run("dotnet", ["pack", .. pack, "--output", folder.Place("artifacts")]), ".nupkg"));
    }
}
