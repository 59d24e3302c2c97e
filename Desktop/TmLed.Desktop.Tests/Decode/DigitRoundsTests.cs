using TmLed.Desktop.Tests.Pins;
using static TmLed.Desktop.Tests.Decode.Digits;

namespace TmLed.Desktop.Tests.Decode;

/// <summary>Firmware that writes one digit in each tick. Its half-written pictures are hidden, and no others.</summary>
[TestClass]
public class DigitRoundsTests
{
    [TestMethod]
    [DataRow(2, 0)]
    [DataRow(5, 2)]
    [DataRow(10, 0)]
    [DataRow(10, 3)]
    [DataRow(100, 1)]
    public void OneDigitInEachTickIsOnePicture(int milliseconds, int changesAtDigit)
    {
        IEnumerable<string> ticks =
            from tick in Enumerable.Range(0, 28)
            let text = tick < 12 + changesAtDigit ? "1234" : "5637"
            select $"44|{0xC0 + (2 * (tick % 4)):X2} {Lab.Figures[text[tick % 4] - '0']:X2}|{milliseconds}ms";
        foreach (string start in new[] { "8F", $"40|C0 {Hex(new(' ', 7))}" })
        {
            Assert.AreEqual("1234|5637", Listed(string.Join('|', ticks.Prepend(start))));
        }
    }

    [TestMethod]
    public void AndSoIsOneThatLastsForASingleRoundOfTicks() => Assert.AreEqual("1206|1207|1208|1209", Listed(Ticks(10, "1206", "1207", "1208", "1209")));

    [TestMethod]
    [DataRow(100, "300ms")]
    [DataRow(20, "40ms")]
    [DataRow(20, "20ms|@|20ms")]
    public void WholePicturesAfterAScanAreListedHoweverBrief(int tick, string rest)
    {
        string Whole(string text) => $"@|{rest}".Replace("@", $"40|C0 {Hex(text)}", StringComparison.Ordinal);
        Assert.AreEqual("1234|5670|8927|1111", Listed($"{Ticks(tick, "1234", "1234", "1234")}|{Whole("5670")}|{Whole("8927")}|{Whole("1111")}"));
    }

    [TestMethod]
    public void TypingIsNoScanThoughADigitRecurs() => Assert.AreEqual("1|12|123|1234|1534|1564|1567", Listed(Ticks(100, "1234", "1567")));

    [TestMethod]
    public void ChangesThatTakeMoreThanARoundMayHoldAWholeText() => Assert.Contains("|1234|", Listed(Ticks(20, "1234", "5634", "5634")));

    [TestMethod]
    public void APictureBetweenTwoBurstsOfDigitsIsListed()
    {
        string[] texts = ["1234", "1234", "1235", "2235", "2235"];
        Assert.AreEqual("1234|1235|2235", Listed(string.Join('|', texts.Select(text => Ticks(0, text) + "|100ms"))));
    }

    [TestMethod]
    [DataRow("C0 06|50ms|C2 5B|50ms", "1|12")]
    [DataRow("C0 06 00 5B|50ms|C4 4F|50ms|C6 66|50ms", "12|123|1234")]
    public void TwoWritesInTurnOrLongerOnesAreNoScan(string round, string pictures) => Assert.AreEqual(pictures, Listed($"40|{round}|{round}|{round}"));

    private static string Ticks(int milliseconds, params string[] rounds) =>
        string.Join('|', rounds.Select(text => Waveform.ByteByByte($"44|A D|{milliseconds}ms", Ram(text), step: 2)));

    private static string Listed(string frames)
    {
        using CaptureFile file = new Waveform(frames).Sampled();
        return Pictures(file.Output("TM1623"));
    }
}
