using TmLed.Desktop.Tests.Pins;
using TmLed.Desktop.Tests.Programs;
using static TmLed.Desktop.Tests.Decode.Digits;

namespace TmLed.Desktop.Tests.Decode;

/// <summary>Doubts that may put any byte in the wrong place, and that nothing is concluded under them.</summary>
[TestClass]
public class MisreadFrameTests
{
    private const string AddressOrData = "may be an address or data";

    private static readonly string[] Shows = ["--shows=1234", "--shows=5607"];

    [TestMethod]
    [DataRow("40 C0 00 57|20ms|C0|40 C1 00 9F|20ms|C0|40 9B 00 9F", true)]
    [DataRow("C0|8A|40 C0 00 57|20ms|C0|8A|40 C1 00 9F", true)]
    [DataRow("C0|40 C0 06 00|20ms|C0|40 C0 6D 00", true)]
    [DataRow("C0|44 C0|20ms|C0|44 C0", true)]
    [DataRow("40 C0 00 57", true)]
    [DataRow("C0|40 C0 00 57|20ms|C0|40 9B 00 9F", false)]
    [DataRow("40 C0 06 00|20ms|40 C0 6D 00", false)]
    public void AByteAfterAWriteCommandIsInDoubtUnlessOtherFramesTell(string frames, bool isInDoubt)
    {
        using CaptureFile file = new Waveform(frames).Sampled();
        string output = file.Run("TM1628").Output;
        Assert.AreEqual(isInDoubt, output.Contains(AddressOrData, StringComparison.Ordinal), output);
        Assert.IsFalse(isInDoubt && output.Contains("--chip", StringComparison.Ordinal), output);
    }

    [TestMethod]
    [DataRow("TM1637")]
    [DataRow("TM1640")]
    public void OnTwoWiresAnAddressInMidFrameIsInDoubt(string chip)
    {
        using CaptureFile onwards = TwoWires(chip, "40 C0 06 5B 4F 66|40 C0 6D 7D 3F 07");
        using CaptureFile fixedAddress = TwoWires(chip, "44 C0 06|44 C1 5B");
        AssertNothingIsConcluded(onwards.Run(chip, Shows), AddressOrData);
        Assert.Contains(AddressOrData, fixedAddress.Run(chip).Output);
    }

    [TestMethod]
    public void AcknowledgesDoNotPassForAnotherChipsSpareClocks()
    {
        using CaptureFile file = TwoWires("TM1637", "40|C0 82 B5 00 00 83 00 00 00|8A|40|C0 82 B5 00 00 83 00 00 00|8A");
        string error = file.Run("TM1637").Error;
        Assert.Contains("data beyond the end of RAM", error);
        Assert.DoesNotContain("--chip", error);
    }

    // STB is high for half a sample, so the phase decides which of its pulses are lost.
    [TestMethod]
    [DataRow(0)]
    [DataRow(1000)]
    public void LostPulsesOfStbLeaveNoCertainty(int phase)
    {
        string frames = $"03|20ms|40|C0 {Hex("1234")}|8A|20ms|40|C0 {Hex("5607")}|8A|20ms|8A";
        using CaptureFile file = new Waveform(frames) { Low = 10_000, High = 10_000, Setup = 6000, Gap = 1000 }.Sampled(period: 2000, phase);
        AssertNothingIsConcluded(file.Run("TM1628", Shows), "STB has pulses of a single sample, so 500 kHz may be too slow; sample at 10 MHz");
    }

    // A false pulse in the second byte has doubled a bit of 6D, and pushed the rest along.
    [TestMethod]
    public void AFalsePulseInTwoFramesInARowIsNoHabit()
    {
        const string Shifted = "C0 D9 00 FA 00 7E 00 0E 00 00:1";
        using CaptureFile file = new Waveform($"03|40|C0 {Hex("1234")}|20ms|{Shifted}|20ms|{Shifted}|20ms|C0 {Hex("5607")}").Sampled();
        AssertNothingIsConcluded(file.Run("TM1628", Shows[0], "--shows=?", Shows[1]), "as a false or a lost pulse would give");
    }

    [TestMethod]
    [DataRow("TM1618", 50)]
    [DataRow("TM1618", 1000)]
    [DataRow("TM1628", 5000)]
    [DataRow("TM1637", 5000)]
    public void TmLedsOwnTraceGetsNoDoubt(string chip, int pinNanoseconds)
    {
        using var file = new CaptureFile("");
        Tool.Output("show", "1234", "--chip", chip, "--pin-ns", $"{pinNanoseconds}", "--vcd", file.Path);
        Assert.DoesNotContain("faster", file.Output(chip));
    }

    [TestMethod]
    public void ButSuchPulsesAtAStatedRateDo()
    {
        using var file = new CaptureFile(new Recording().Play("40|C0 06").Session());
        Assert.Contains("D1 has pulses of a single sample", file.Output("TM1630"));
    }

    private static CaptureFile TwoWires(string chip, string frames)
    {
        var host = new TwoWireHost(chip);
        var trace = new VcdTrace(host.Wires);
        host.Play(frames);
        return new(trace.ToString());
    }

    private static void AssertNothingIsConcluded((int Status, string Output, string Error) run, string doubt)
    {
        Assert.Contains(doubt, run.Output);
        Assert.Contains("// A guess", run.Output, run.Error);
        Assert.DoesNotMatchRegex("only wiring|WithIndicator|--chip|firmware's habit", run.Output + run.Error);
    }
}
