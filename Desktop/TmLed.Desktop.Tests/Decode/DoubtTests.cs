using static TmLed.Desktop.Tests.Decode.Digits;

namespace TmLed.Desktop.Tests.Decode;

/// <summary>What a capture leaves unknown, and that nothing is concluded from it.</summary>
[TestClass]
public class DoubtTests
{
    private const string Certain = "only wiring";

    private static readonly string Two = $"03|40|C0 {Hex("1234")}|8F|20ms|03|40|C0 {Hex("5607")}|8F";

    // The clock's period is 10 µs and what the first number adds. With none, every change falls into the sample of a rise.
    [TestMethod]
    [DataRow(370, 10_370 - 900)]
    [DataRow(370, 10_370 - 250)]
    [DataRow(0, 10_000 - 250)]
    [DataRow(370, 900)]
    [DataRow(370, 250)]
    [DataRow(0, 250)]
    public void WhereDioChangesAsClkRisesTheRightReadingIsFoundAndDoubted(int drift, int setup)
    {
        foreach (string labels in new[] { "Time [ns],STB,CLK,DIO", "Time [ns],0,1,2" })
        {
            using CaptureFile file = new Waveform(Two) { Low = 5000 + drift, Setup = setup, Labels = labels }.Sampled(period: 1000, phase: 500);
            string output = file.Output("TM1623", "--shows", "1234", "--shows", "5607");
            Assert.AreEqual("1234|5607", Pictures(output));
            Assert.MatchesRegex("bits? in doubt.*sample faster", output);
            Assert.DoesNotContain(Certain, output);
            Assert.EndsWith(UsualPins + ";\n", output);
        }
    }

    [TestMethod]
    [DataRow(100, true)]
    [DataRow(1000, false)]
    public void ABitInDoubtIsNoIndicatorAndNoMissingPin(int period, bool isKnown)
    {
        using CaptureFile file = new Waveform($"03|40|C0 {Hex("1234")} 02 40|20ms|C0 {Hex("5607 ")}") { Setup = 250 }.Sampled(period, phase: period / 2);
        string output = file.Output("TM1623", "--shows", "1234", "--shows", "5607");
        Assert.AreEqual((isKnown, isKnown), (output.Contains("WithIndicator(grid: 5, seg: 2)", StringComparison.Ordinal), output.Contains("SEG15", StringComparison.Ordinal)));
    }

    [TestMethod]
    public void PulsesOfStbThatMayBeLostAreDoubted()
    {
        using CaptureFile file = new Waveform(Two) { Gap = 1000 }.Sampled(period: 1000);
        Assert.Contains("STB has pulses of a single sample", file.Output("TM1623"));
    }

    // The frame is C0 06, each byte with its acknowledge. CLK falls with DIO for its start, and rises with it for its stop.
    [TestMethod]
    public void OnTwoWiresAStartInOneSampleIsFoundAndSuchAStopIsDoubted()
    {
        string bits = string.Concat("000000110011000000".Select((bit, n) => $"{(10 * n) + 5000},0,{bit}\n{(10 * n) + 5005},1,{bit}\n"));
        using var file = new CaptureFile($"Time [us],CLK,DIO\n0,1,1\n{bits}5180,0,0\n5185,1,1\n5200,1,0\n");
        string output = file.Output("TM1637");
        Assert.StartsWith("ram 06 00", CaptureFile.Events(output));
        Assert.Contains("can hide a stop; sample faster", output);
    }

    [TestMethod]
    public void AChannelThatIsANumberIsCalledAChannel()
    {
        using CaptureFile file = new Waveform(Two) { Low = 300, High = 400, Setup = 200, Labels = "Time [ns],0,1,2" }.Sampled(period: 1000);
        Assert.Contains("channel 1 has pulses of a single sample", file.Error("TM1623"));
    }

    [TestMethod]
    [DataRow("Time", "a clock period of 10000 s is unlikely")]
    [DataRow("Time [us]", "a clock period of 0.01 s is unlikely")]
    public void TimesInAnotherUnitAreQuestioned(string label, string question)
    {
        using CaptureFile file = new Waveform(Two) { Labels = label + ",STB,CLK,DIO" }.Sampled();
        Assert.Contains(question, file.Run("TM1623").Output);
    }

    [TestMethod]
    public void ASpareChannelThatAnswersKeyReadsIsNamed()
    {
        using CaptureFile file = new Waveform($"{Two}|42 00 00 10 00 00") { HasDout = true, Labels = "Time [ns],Channel 0,Channel 1,Channel 2,Channel 3" }.Sampled();
        using var unrelated = new CaptureFile(new Recording().Play("03|40|C0 06 00 5B|42 00 00 10 00 00").Text("vcd"));
        Assert.Contains("give --dout 3\n", file.Output("TM1623"));
        Assert.EndsWith("keys K2:KS6", CaptureFile.Events(file.Output("TM1623", "--dout", "3")));
        Assert.DoesNotContain("--dout", unrelated.Output("TM1623"));
    }

    [TestMethod]
    [DataRow("FF FF", "?")]
    [DataRow("FF FF", "8888")]
    [DataRow("FF 3F", "8888")]
    [DataRow("FF 00", "?")]
    [DataRow("FF FF", "88?8")]
    [DataRow("FF FF", "????")]
    public void ALampTestGivesNoIndicatorsAndNoDoubtAboutTheChip(string grid, string text)
    {
        using CaptureFile file = new Waveform($"03|40|C0 {string.Join(' ', Enumerable.Repeat(grid, 7))}|20ms|C0 {Hex("1234   ")}|20ms|C0 {Hex("5607")}").Sampled();
        string output = file.Output("TM1623", "--shows", text, "--shows", "1234", "--shows", "5607");
        Assert.DoesNotContain("--chip", output);
        Assert.Contains(Certain, output);
        Assert.EndsWith(UsualPins + ";\n", output);
    }

    [TestMethod]
    public void AColonThatOnlyALampTestShowsIsLeftOpenInFewWords()
    {
        using CaptureFile file = new Waveform($"03|40|C0 {string.Join(' ', Enumerable.Repeat("FF", 14))}|20ms|C0 {Hex("1234   ")}|20ms|C0 {Hex("5607")}").Sampled();
        Assert.Contains("the colon after digit 1: any of 42 LEDs\n", file.Output("TM1628", "--shows", "88:88", "--shows", "1234", "--shows", "5607"));
    }

    [TestMethod]
    public void NorDoesAnyPictureThatWasNotSeen()
    {
        using CaptureFile file = new Waveform($"03|40|C0 {Hex("8901")} 01 40|20ms|C0 {Hex("1234 ")}|20ms|C0 {Hex("5607")}").Sampled();
        string output = file.Output("TM1623", "--shows", "?", "--shows", "1234", "--shows", "5607");
        Assert.Contains("--chip may be wrong", file.Output("TM1623"));
        Assert.DoesNotContain("--chip", output);
        Assert.DoesNotContain(Certain, output);
        Assert.EndsWith(UsualPins + ";\n", output);
    }

    // On a TM1616 no other GRID is left for it, and still nothing in the capture shows that it is there.
    [TestMethod]
    [DataRow("TM1623")]
    [DataRow("TM1616")]
    public void ADigitThatIsNeverWrittenMakesAGuessThatSaysSo(string chip)
    {
        using CaptureFile file = new Waveform("44|C6 6F|20ms|C2 4F|C4 3F|C6 3F|20ms|C6 06|20ms|C2 66|C4 6D|C6 07|20ms|C6 5B").Sampled();
        string output = file.Output(chip, [.. "1259 1300 1301 1457 1452".Split(' ').Select(text => "--shows=" + text)]);
        Assert.Contains("// A guess", output);
        Assert.Contains("digit 0 is never written", output);
        Assert.Contains("// Next, record", output);
        Assert.EndsWith(UsualPins + ";\n", output);
    }

    [TestMethod]
    public void AByteThatIsNeverWrittenMayHoldADotThatNeverChangesButNoDigitThatDoes()
    {
        using CaptureFile file = new Waveform("44|C0 06|C2 DB|C4 4F|C6 66|20ms|C0 6D|C2 FD|C4 3F|C6 07").Sampled();
        string output = file.Output("TM1623", "--shows", "12.34", "--shows", "56.07");
        Assert.Contains("from 0:\n//   the dot after digit 1: GRID2/SEG8 or an LED that is never written\n// Next", output);
        Assert.EndsWith("new[] { 1, 2, 3, 4, 5, 6, 7, 8 });\n", output);
        Assert.Contains("No wiring fits", file.Run("TM1623", "--shows", "12.341", "--shows", "56.072").Error);
    }
}
