using System.Text;
using static TmLed.Desktop.Tests.Device.BuildAssert;

namespace TmLed.Desktop.Tests.Device;

/// <summary>Building a user's application, whose SDK is the TmLed package.</summary>
[TestClass]
[TestCategory("Slow")]
public class ApplicationTests
{
    // The analyzer of CA1305 crashes on nanoFramework's mscorlib, and CA1016 wants a version, which nothing asks of an application.
    private const string WithAnalyzers = """
        <Project>
          <PropertyGroup>
            <EnableNETAnalyzers>true</EnableNETAnalyzers>
            <AnalysisLevel>10-recommended</AnalysisLevel>
            <NoWarn>CA1305;CA1016</NoWarn>
          </PropertyGroup>
        </Project>
        """;

    private static ScratchClone Folder => NewUser.Folder;

    [TestMethod]
    public void TheImageHoldsAnAddedPackageAndAllThatItNeeds()
    {
        const string name = "2nd oven & hob";
        Succeeds(NewUser.New(name, "--packages", Path.GetRelativePath(Shell.Root, Folder.Place("artifacts"))), "created");
        Folder.Publish("nanoFramework.Units", "1.0.0", NewUser.LibraryFiles(NewUser.Library("Units", "1.0")));
        Folder.Publish("nanoFramework.Sensor", "1.0.0", NewUser.LibraryFiles(NewUser.Library("Sensor", "1.0")), """<dependency id="nanoFramework.Units" version="1.0.0" />""");
        AddPackage(name, "nanoFramework.Sensor");
        Folder.Write($"{name}/{name}/Careless.cs", "#warning All three projects give this warning, and no other.");
        Folder.Write($"{name}/Directory.Build.props", WithAnalyzers);

        string image = Folder.Place($"{name}/{name}/bin/Release/{name}.bin");
        (int Status, string Output) build = NewUser.Dotnet("build", Folder.Place(name), "-c", "Release");
        Succeeds(build, $"-> {image}");
        Assert.Contains(" 3 Warning(s)", build.Output);
        string[] parts = [.. Encoding.ASCII.GetString(File.ReadAllBytes(image)).Split("NFMRK1").Select(part => part.TrimEnd('\0'))];
        CollectionAssert.IsSubsetOf((string[])["mscorlib", "System.Device.Gpio", "nanoFramework.Runtime.Native", "TmLed", "Sensor", "Units", name], parts);

        Succeeds(NewUser.Dotnet("test", Folder.Place(name), "-c", "Release", "--no-build"), "Passed!");

        Folder.Write($"{name}/{name}/Careless.cs", "#error The old image must go.");
        Fails(NewUser.Dotnet("build", Folder.Place($"{name}/{name}"), "-c", "Release", "--no-restore"), "CS1029");
        Assert.IsFalse(File.Exists(image));
    }

    [TestMethod]
    public void APackageThatIsMissingOrHasNoPeIsNamed()
    {
        Succeeds(NewUser.New("Oven", "--packages", Folder.Place("artifacts")), "created");
        AddPackage("Oven", "nanoFramework.Bare");
        Fails(NewUser.Dotnet("build", Folder.Place("Oven/Oven")), "Unable to find package nanoFramework.Bare");

        Dictionary<string, byte[]> files = NewUser.LibraryFiles(NewUser.Library("Bare", "1.0"));
        files.Remove("Bare.pe");
        Folder.Publish("nanoFramework.Bare", "1.0.0", files);
        Fails(NewUser.Dotnet("build", Folder.Place("Oven/Oven")), "error : The package nanoFramework.Bare has no Bare.pe");
    }

    private static void AddPackage(string name, string id) =>
        Succeeds(NewUser.Dotnet("add", Folder.Place($"{name}/{name}"), "package", id, "--version", "1.0.0", "--no-restore"), id);
}
