using static TmLed.Desktop.Tests.Decode.Digits;
using static TmLed.Desktop.Tests.Decode.Waveform;

namespace TmLed.Desktop.Tests.Decode;

/// <summary>Imitations of the framing of public firmware, each under the name of its repository on GitHub. The texts and times are our own.</summary>
[TestClass]
public class FirmwareTests
{
    private static readonly string[] Texts = ["1234", "5607"];

    // saper-2/TM1628-AVR-Driver
    [TestMethod]
    public void AnAddressAloneAndThenTheDataCommandWithTheData() => AssertRead(
        "TM1628", new($"03|8A|C0|40 {Hex("1234")}|50ms|{ByteByByte("A|44 D", Ram("5607"), step: 2)}|42 00 02 00 00"), "keys K2:KS3", "data straight after the data command");

    // BlockThor/TM1628: the first frame is left open, so the next command lands in RAM for a moment.
    [TestMethod]
    public void ACommandThatIsWrittenToRamAndClearedAgain() => AssertRead(
        "TM1628", new($"40|80|C0 44|C0 00|{ByteByByte("44|A D", new byte[14])}|89|100ms|{Each(text => ByteByByte("44|A D", Ram(text.PadRight(7))))}"), "brightness 1");

    // JPL89/TM1628
    [TestMethod]
    public void AnAddressAloneInTheStartUpAndAClockThatIdlesLow() => AssertRead(
        "TM1628", new($"02|44|C0|8F|{Each(text => ByteByByte("44|A D", Ram(text), step: 2) + "|42 00 00 00 00 08")}") { ClkIdlesLow = true }, "keys K1:KS10");

    // emsyscode/TM1628_3panels: the read begins by raising a clock that is already high.
    [TestMethod]
    public void AKeyReadThatIsAlwaysAClockShort() => AssertRead(
        "TM1628", new($"03|40|C0|8F|{Each(text => $"40|80|C0 {Hex(text.PadRight(7))}|8F|42 10 00 00 00:7|8F")}"), "keys K2:KS2");

    // venkatesh4009/TM1628_LED_Driver: the address increments, so the later addresses are data for SEG9 and up.
    [TestMethod]
    public void AddressesBetweenTheBytesOfOneFrame()
    {
        using CaptureFile file = new Waveform($"02|40|8A|{ByteByByte("A D", Ram("123456"), step: 2).Replace('|', ' ')}").Sampled();
        Assert.Contains("ram 06 C2 5B C4 4F C6 66 C8 6D CA 7D 00 00 00\n", file.Output("TM1628"));
    }

    // changser/app_tm1628: DIO gets the next bit straight after CLK has risen, and STB rises just before the next command.
    [TestMethod]
    public void DataThatChangesStraightAfterTheClock() => AssertRead(
        "TM1628", new($"03|8C|{Each(text => $"40|C0 {Hex(text)}")}") { Low = 5130, Setup = 9700, Strobe = Strobe.BeforeEachFrame }, "bits in doubt", period: 1000);

    // Rey-One/TM1623_7-segment: one data command for good, and no digit to the left of the number is written.
    [TestMethod]
    public void ADigitThatIsLeftAloneUntilItIsNeeded()
    {
        using CaptureFile file = new Waveform("03|44|8F|C0 06|C2 5B|C4 4F|50ms|C0 66|C2 6D|C4 7D|C6 07|50ms|C0 7F|C2 6F|C4 3F|C6 06") { ClkIdlesLow = true }.Sampled();
        Assert.Contains(UsualPins, file.Output("TM1623", "--shows", "123 ", "--shows", "4567", "--shows", "8901"));
    }

    // Stephaneshm/TM1623: it clears a TM1638's sixteen bytes, and writes the digits from the last address down.
    [TestMethod]
    public void SixteenBytesForAChipWithFourteen() => AssertRead(
        "TM1623",
        new($"8F|8A|40|C0 {Hex(new(' ', 8))}|{Each(text => string.Join('|', ByteByByte("44/A D", Ram(text), step: 2).Split('|').Reverse()).Replace('/', '|'))}|42 04 00 00 00") { ClkIdlesLow = true },
        "keys K3:KS1",
        "past the end of RAM");

    // Ant-Yuan/TM1620_driver: each bit waits for the system's tick, and it begins with a lamp test of the even addresses.
    [TestMethod]
    public void TwoMillisecondsForEachBit()
    {
        string frames = $"02|40|C0 FF 00 FF 00 FF 00 FF 00 FF 00 FF 00|8F|1000ms|{Each(text => $"02|40|C0 {Hex(text.PadRight(6))}|8F")}";
        using CaptureFile file = new Waveform(frames) { Low = 2_000_000, High = 2000, Setup = 1_999_000 }.Sampled();
        string output = file.Output("TM1620", "--shows", "888888", "--shows", "1234", "--shows", "5607");
        Assert.DoesNotContain("unlikely", output);
        Assert.EndsWith("new[] { 1, 2, 3, 4, 5, 6 }, new[] { 1, 2, 3, 4, 5, 6, 7 });\n", output);
    }

    // 5jshw/PIC12F1840-TM1620-HDS10: DIN is set one instruction before CLK rises, and STB stays low for 5 ms after the data.
    [TestMethod]
    public void DataThatChangesJustBeforeTheClock() => AssertRead(
        "TM1620", new(Each(text => $"02|40|C0 {Hex(text)}|5ms|8F")) { Low = 4070, Setup = 250, Gap = 1_000_000, Strobe = Strobe.BeforeEachFrame }, "bits in doubt", period: 1000);

    // Benedito821/TM1620_C_driver, for a TM1620B: a control command follows each digit.
    [TestMethod]
    public void AStrobeThatIsPulsedAfterEachFrame()
    {
        using CaptureFile file = new Waveform($"20ms|02|44|{Each(text => ByteByByte("A D|8F", Ram(text), step: 2))}") { Strobe = Strobe.AfterEachFrame }.Sampled();
        string output = file.Output("TM1620B");
        Assert.AreEqual("1234|5607", Pictures(output));
        Assert.Contains("mode 02", output);
    }

    // maxint-rd/TM16xx, for a TM1618: each digit takes two frames, as f and g are on SEG12 and SEG13.
    [TestMethod]
    public void ADigitInTwoFrames()
    {
        static IEnumerable<byte> Split(string text) => Ram(text).Chunk(2).SelectMany(digit => new[] { (byte)(digit[0] % 32), (byte)(digit[0] / 32 * 8) });
        using CaptureFile file = new Waveform($"{ByteByByte("44|A D", new byte[14])}|00|8F|{Each(text => ByteByByte("44|A D", Split(text)))}|42 00 00 02").Sampled();
        string output = file.Output("TM1618", "--shows", Texts[0], "--shows", Texts[1]);
        Assert.Contains("keys K2:KS5", output);
        Assert.EndsWith("new[] { 1, 2, 3, 4 }, new[] { 1, 2, 3, 4, 5, 12, 13 });\n", output);
    }

    // A TM1616 driver for a Kinetis's SPI port, whose repository is not known. It sends a larger chip's mode.
    [TestMethod]
    public void AModeThatTheChipLacks()
    {
        using CaptureFile file = new Waveform(Each(text => $"02|44|{ByteByByte("A D", Ram(text), step: 2)}|8F")).Sampled();
        (int status, string output, string error) = file.Run("TM1616");
        Assert.AreEqual((1, "1234|5607"), (status, Pictures(output)));
        Assert.Contains("02: TM1616 has no such mode", error);
    }

    private static string Each(Func<string, string> frames) => string.Join('|', Texts.Select(text => frames(text) + "|50ms"));

    private static void AssertRead(string chip, Waveform firmware, string line, string habit = "", int period = 100)
    {
        using CaptureFile file = firmware.Sampled(period);
        (int status, string output, string error) = file.Run(chip, "--shows", Texts[0], "--shows", Texts[1]);
        Assert.AreEqual("1234|5607", Pictures(output), output + error);
        Assert.AreEqual(habit == "" ? (0, 0) : (1, 1), (status, error.Count('\n')), error);
        Assert.Contains(habit, error);
        Assert.Contains(line, output);
        Assert.EndsWith(UsualPins + ";\n", output);
    }
}
