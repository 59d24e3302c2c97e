using System.IO.Compression;
using static TmLed.Desktop.Tests.Device.BuildAssert;

namespace TmLed.Desktop.Tests.Device;

/// <summary>Building and packing without Visual Studio.</summary>
[TestClass]
[TestCategory("Slow")]
public sealed class ToolchainTests : IDisposable
{
    private readonly ScratchClone _clone = new();

    public void Dispose() => _clone.Dispose();

    [TestMethod]
    public void WithTheRealPackagesOneBuildWritesTheImage()
    {
        _clone.PublishProcessor("NFMRK1");
        Succeeds(_clone.Build(), "App.bin");
        byte[] coreLibrary = File.ReadAllBytes(Path.ChangeExtension(_clone.CoreLibrary, "pe"));
        CollectionAssert.AreEqual((byte[])[.. coreLibrary, .. "NFMRK1TmLed\0NFMRK1App\0\0\0"u8], File.ReadAllBytes(_clone.Image));
    }

    [TestMethod]
    public void ATestProjectsImageHasTheRunnerAndItsFolderTheLauncher()
    {
        _clone.PublishProcessor("NFMRK1");
        _clone.WriteProject("TmLed.TestRunner", "TmLed.TestRunner", "Exe", "", "internal static class Runner { static void Main() { } }");
        const string Launcher = "nanoFramework.UnitTestLauncher";
        NewUser.LibraryFiles(NewUser.Library(Launcher, "1.0")).ToList().ForEach(file => File.WriteAllBytes(_clone.Place($"App/{file.Key}"), file.Value));
        _clone.Write("App/App.nfproj", File.ReadAllText(_clone.Place("App/App.nfproj"))
            .Replace("<OutputType>Exe</OutputType>", "<OutputType>Library</OutputType><TestProjectType>UnitTest</TestProjectType>", StringComparison.Ordinal)
            .Replace("<ItemGroup>", $"""<ItemGroup><Reference Include="{Launcher}" HintPath="{Launcher}.dll" />""", StringComparison.Ordinal));
        Succeeds(_clone.Build(), "App.bin");
        Assert.EndsWith("NFMRK1TmLed\0NFMRK1App\0\0\0NFMRK1TmLed.TestRunner\0\0", File.ReadAllText(_clone.Image));
        Assert.DoesNotContain(Launcher, File.ReadAllText(_clone.Image));
        CollectionAssert.AreEquivalent(
            (string[])["mscorlib", "TmLed", "App", Launcher],
            Directory.GetFiles(Path.GetDirectoryName(_clone.Image), "*.pe").Select(Path.GetFileNameWithoutExtension).ToList());
    }

    [TestMethod]
    public void WithAPackageMissingOnlyPackingAsksForTheProcessor()
    {
        _clone.PublishProcessor("NFMRK1");
        _clone.Require("App", "Not.On.The.Feed", "1.0.0");
        Succeeds(_clone.Build(), "Not.On.The.Feed could not be restored");
        Assert.IsFalse(_clone.AskedForTheProcessor);
        Assert.IsFalse(File.Exists(_clone.Image));

        Succeeds(_clone.Pack(), ".nupkg");
        Assert.IsTrue(_clone.AskedForTheProcessor);
        using ZipArchive package = ZipFile.OpenRead(Directory.GetFiles(_clone.Place("artifacts")).Single());
        using var packed = new StreamReader(package.GetEntry("lib/TmLed.pe").Open());
        Assert.AreEqual("NFMRK1TmLed", packed.ReadToEnd());
        IEnumerable<string> missing =
            from folder in (string[])["build/Sdk", "docs"]
            from file in Directory.GetFiles(Path.Combine(Shell.Root, folder), "*", SearchOption.AllDirectories)
            where package.GetEntry($"{Path.GetFileName(folder)}/{Path.GetFileName(file)}") == null
            select file;
        Assert.AreEqual("", string.Join(' ', missing));
    }

    [TestMethod]
    public void AGivenCommandReplacesThePackageAndIsChecked()
    {
        Fails(_clone.Build(metadataProcessor: "echo"), "did not write");
        Assert.IsFalse(_clone.AskedForTheProcessor);
    }
}
