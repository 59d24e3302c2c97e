using System.Xml.Linq;
using static TmLed.Desktop.Tests.Device.BuildAssert;

namespace TmLed.Desktop.Tests.Device;

/// <summary>The checks that the workflow makes on what nanoFramework's own toolchain wrote.</summary>
[TestClass]
[TestCategory("Slow")]
public sealed class WorkflowTests : IDisposable
{
    private readonly ScratchClone _clone = new();

    public void Dispose() => _clone.Dispose();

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

        const string PinTest = "TheChipAnswers";
        Succeeds(VerifyResults([.. allButOne, "NotExecuted"], PinTest), $"All {tests - 1} tests passed, and 1 were skipped");
        Fails(VerifyResults([.. allButOne, "Failed"], PinTest), $"did not pass: {PinTest}.");
        Fails(VerifyResults([.. allButOne[1..], "NotExecuted"], PinTest), $"{tests - 2} tests passed, but TmLed.Tests has {tests - 1}");
    }

    private static (int, string) Verify(string target, string file) => Shell.Run("dotnet", "msbuild", "build/Verify.proj", $"-t:{target}", $"-p:File={file}");

    private (int, string) VerifyResults(string[] outcomes, string lastName = null)
    {
        XNamespace trx = "http://microsoft.com/schemas/VisualStudio/TeamTest/2010";
        IEnumerable<XElement> results = outcomes.Select((outcome, i) => new XElement(
            trx + "UnitTestResult",
            new XAttribute("testName", (i == outcomes.Length - 1 ? lastName : null) ?? $"Test{i}"),
            new XAttribute("outcome", outcome)));
        string file = _clone.Place("device.trx");
        new XElement(trx + "TestRun", new XElement(trx + "Results", results)).Save(file);
        return Verify("TestResults", file);
    }
}
