using System.IO.Compression;
using System.Xml.Linq;

namespace TmLed.Desktop.Tests.Device;

[TestClass]
public sealed class ToolchainTests : IDisposable
{
    private readonly ScratchClone _clone = new();

    private string Image => _clone.Place("App/bin/Release/App.bin");

    public void Dispose() => _clone.Dispose();

    [TestMethod]
    public void WithTheRealPackagesOneBuildWritesTheImage()
    {
        _clone.PublishProcessor("NFMRK1");
        Succeeds(_clone.Build(), "App.bin");
        byte[] coreLibrary = File.ReadAllBytes(Path.ChangeExtension(_clone.CoreLibrary, "pe"));
        CollectionAssert.AreEqual((byte[])[.. coreLibrary, .. "NFMRK1TmLed\0NFMRK1App\0\0\0"u8], File.ReadAllBytes(Image));
    }

    [TestMethod]
    public void WithAPackageMissingOnlyPackingAsksForTheProcessor()
    {
        _clone.PublishProcessor("NFMRK1");
        _clone.Require("App", "Not.On.The.Feed", "1.0.0");
        Succeeds(_clone.Build(), "Not.On.The.Feed could not be restored");
        Assert.IsFalse(_clone.AskedForTheProcessor);
        Assert.IsFalse(File.Exists(Image));

        Succeeds(_clone.Pack(), ".nupkg");
        Assert.IsTrue(_clone.AskedForTheProcessor);
        using ZipArchive package = ZipFile.OpenRead(Directory.GetFiles(_clone.Place("artifacts")).Single());
        using var packed = new StreamReader(package.GetEntry("lib/TmLed.pe").Open());
        Assert.AreEqual("NFMRK1TmLed", packed.ReadToEnd());
    }

    [TestMethod]
    public void ARefusedProcessorStopsPackingUntilAFeedHasIt()
    {
        File.WriteAllText(Image, "from an earlier build");
        Succeeds(_clone.Build(), "warning : Nothing that a device loads was written");
        Assert.IsFalse(File.Exists(Image));
        Fails(_clone.Pack(), "Packing needs a metadata processor");

        _clone.PublishProcessor("NFMRK1");
        Succeeds(_clone.Pack(), ".nupkg");
    }

    [TestMethod]
    public void TheFormatOfProcessor4IsNeverPacked()
    {
        _clone.PublishProcessor("NFMRK2");
        Fails(_clone.Pack(), "is not in the format");
        Assert.IsFalse(Directory.Exists(_clone.Place("artifacts")));
    }

    [TestMethod]
    public void AGivenCommandReplacesThePackageAndIsChecked()
    {
        Fails(_clone.Build(metadataProcessor: "echo"), "did not write");
        Assert.IsFalse(_clone.AskedForTheProcessor);
    }

    [TestMethod]
    public void TheWorkflowChecksTheFormat()
    {
        string file = _clone.Place("Preview.pe");
        File.WriteAllText(file, "NFMRK2");
        File.WriteAllText(Path.ChangeExtension(file, "pdbx"), "");
        Fails(Verify("DeviceFile", file), "is not in the format");
        Succeeds(Verify("DeviceFile", Path.ChangeExtension(_clone.CoreLibrary, "pe")), "");
    }

    [TestMethod]
    public void TheWorkflowLosesNoTestResult()
    {
        int tests = DeviceBuild.CountDeviceTests();
        string[] allButOne = [.. Enumerable.Repeat("Passed", tests - 1)];
        Succeeds(VerifyResults([.. allButOne, "Passed"]), $"All {tests} tests passed");
        Fails(VerifyResults([.. allButOne, "NotExecuted"]), $"did not pass: Test{tests - 1}.");
        Fails(VerifyResults(allButOne), $"{tests - 1} tests passed, but TmLed.Tests has {tests}");
    }

    private static (int, string) Verify(string target, string file) => Shell.Run("dotnet", "msbuild", "build/Verify.proj", $"-t:{target}", $"-p:File={file}");

    private static void Succeeds((int Status, string Output) run, string saying)
    {
        Assert.AreEqual(0, run.Status, run.Output);
        Assert.Contains(saying, run.Output);
    }

    private static void Fails((int Status, string Output) run, string saying)
    {
        Assert.AreNotEqual(0, run.Status, run.Output);
        Assert.Contains(saying, run.Output);
    }

    private (int, string) VerifyResults(string[] outcomes)
    {
        XNamespace trx = "http://microsoft.com/schemas/VisualStudio/TeamTest/2010";
        IEnumerable<XElement> results = outcomes.Select((outcome, i) =>
            new XElement(trx + "UnitTestResult", new XAttribute("testName", $"Test{i}"), new XAttribute("outcome", outcome)));
        string file = _clone.Place("device.trx");
        new XElement(trx + "TestRun", new XElement(trx + "Results", results)).Save(file);
        return Verify("TestResults", file);
    }
}
