using static TmLed.Desktop.Tests.Device.BuildAssert;

namespace TmLed.Desktop.Tests.Device;

/// <summary>Packing with a metadata processor that is missing, or of the wrong version.</summary>
[TestClass]
[TestCategory("Slow")]
public sealed class ProcessorTests : IDisposable
{
    private readonly ScratchClone _clone = new();

    public void Dispose() => _clone.Dispose();

    [TestMethod]
    public void ARefusedProcessorStopsPackingUntilAFeedHasIt()
    {
        File.WriteAllText(_clone.Image, "from an earlier build");
        Succeeds(_clone.Build(), "warning : Nothing that a device loads was written");
        Assert.IsFalse(File.Exists(_clone.Image));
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
}
