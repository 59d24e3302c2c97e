using TmLed.Desktop.Tests.Pins;
using TmLed.Desktop.Tests.Programs;

namespace TmLed.Desktop.Tests.Decode;

/// <summary>Frames that end in mid-byte, as lost pulses, glitches, wrong channels and slow sampling make them.</summary>
[TestClass]
public class BrokenFrameTests
{
    private const string Cycle = "03|40|C0 06 00 5A 00 4E 00 66 00 6C 00|8A";
    private const string Decoded = "mode 03, 5 grids|ram 06 00 5A 00 4E 00 66 00 6C 00|brightness 2";

    public static IEnumerable<string> Chips => Datasheet.All.Select(sheet => sheet.Name);

    [TestMethod]
    [DataRow("C0 02 2C 26:7", "frame C0 02 2C + bits 0110010", "after bit 7 of 8")]
    [DataRow("00 01:1", "frame 00 + bits 1", "after bit 1 of 8")]
    [DataRow("8A:5", "frame + bits 01010", "after bit 5 of 8")]
    public void SuchAFrameIsReportedAndNotBelieved(string frame, string listed, string rule)
    {
        Recording recording = new Recording().Play($"{Cycle}|12ms|{frame}");
        int end = recording.Length - 1;
        using var file = new CaptureFile(recording.Play($"12ms|{Cycle}").Text("vcd"));
        (int status, string output, string error) = file.Run("TM1630");
        Assert.AreEqual((1, Decoded), (status, CaptureFile.Events(output)));
        Assert.Contains($"at {end / 1e6m:F9} s: the frame ends in mid-byte, {rule}\n", error);
        Assert.Contains("Frames that end in mid-byte: 1 of 9.", error);
        Assert.Contains(listed + "\n", file.Run("TM1630", "--frames").Output);
    }

    [TestMethod]
    [DataRow("TM1637", "C0 2F 80:1", "frame C0 2F + bits 0")]
    [DataRow("TM1640", "C0 2F 03:7", "frame C0 2F 03 + no clock for the stop")]
    [DataRow("TM1650", "68 2F C0:3", "frame 68 2F + bits 110")]
    [DataRow("TM1637", "C0 2F 00:7", "frame C0 2F + bits 0000000")]
    public void SoIsOneOnTwoWires(string chip, string frame, string listed)
    {
        var host = new TwoWireHost(chip);
        var trace = new VcdTrace(host.Wires);
        host.Play(frame);
        using var file = new CaptureFile(trace.ToString());
        (int status, string output, string error) = file.Run(chip, "--frames");
        Assert.AreEqual((1, listed), (status, CaptureFile.Events(output).Split('|')[0]), error);
        Assert.DoesNotContain(" ram ", output);
        Assert.Contains("Check that each probe is on its pin", error);
    }

    // With a pulse lost, the stop's own clock is the ninth of the last byte.
    [TestMethod]
    [DataRow("000000110" + "011000000", 1, "frame C0 06 + no acknowledge")]
    [DataRow("010000100" + "101011110", 0, "frame 42 F5|keys K1:KS3")]
    public void AStopMayTakeTheNinthClockOnlyAfterAKeyByte(string bits, int status, string events)
    {
        IEnumerable<string> rows = bits.Select((bit, n) => $"{(10 * n) + 10},0,{bit}\n{(10 * n) + 15},1,{bit}\n");
        using var file = new CaptureFile($"Time [us],CLK,DIO\n0,1,1\n5,1,0\n{string.Concat(rows)}300,1,1\n");
        (int actual, string output, _) = file.Run("TM1637", "--frames");
        Assert.AreEqual((status, events), (actual, CaptureFile.Events(output).Split("|violation")[0]));
    }

    [TestMethod]
    [DataRow("DIO,CLK,x,STB")]
    [DataRow("D0,D1,D2,D3")]
    public void AFirmwareThatAlwaysAddsAClockStillGivesItsPictures(string names)
    {
        using var file = new CaptureFile(new Recording { Names = names.Split(',') }.Play(string.Join('|', Cycle.Split('|').Select(frame => frame + " 00:1"))).Text("vcd"));
        (int status, string output, string error) = file.Run("TM1630");
        Assert.AreEqual((1, Decoded), (status, CaptureFile.Events(output)));
        Assert.EndsWith("Frames with a spare clock: 4 of 4. That is taken for the firmware's habit, so they are used.\n", error);
    }

    // After a last bit of 1 DIO is high already, so there is no stop at all and the next start ends the frame.
    [TestMethod]
    [DataRow("TM1640", "44|C0 06", "ram 06 00 00")]
    [DataRow("TM1640", "C0 06|C1 5B", "ram 06 5B 00")]
    [DataRow("TM1640", "8A|44|C0 86|44|C1 5B", "brightness 2|ram 86 5B 00")]
    [DataRow("TM1637", "40|C0 06 5B", "ram 06 5B 00")]
    public void SoDoesOneWhoseStopsHaveNoClockOfTheirOwn(string chip, string frames, string events)
    {
        List<string> levels = ["1,1"];
        foreach (string frame in frames.Split('|'))
        {
            IEnumerable<int> bits = Convert.FromHexString(frame.Replace(" ", "", StringComparison.Ordinal))
                .SelectMany(value => Enumerable.Range(0, chip == "TM1640" ? 8 : 9).Select(bit => (value >> bit) & 1));
            levels.AddRange(["1,0", .. bits.SelectMany(bit => new[] { $"0,{bit}", $"1,{bit}" }), "1,1"]);
        }

        using var file = new CaptureFile("Time [us],A,B\n" + string.Concat(levels.Select((row, n) => $"{4 * n},{row}\n")));
        (int status, string output, string error) = file.Run(chip);
        int count = frames.Split('|').Length;
        Assert.AreEqual(1, status, error);
        Assert.StartsWith(events, CaptureFile.Events(output));
        Assert.EndsWith($"Frames whose stop has no clock of its own: {count} of {count}. That is taken for the firmware's habit, so they are used.\n", error);
    }

    [TestMethod]
    public void OutsideARecordingSuchAStopStillDropsTheByte()
    {
        var host = new TwoWireHost("TM1640");
        host.Play("44|C0 2F|C0 03:7|C0 03:7");
        Assert.AreEqual(("44|C0 2F|C0|C0", (byte)0x2F), (host.Frames, host.Chip.Ram[0]));
    }

    [TestMethod]
    public void SwappedChannelsDoNotReadClean()
    {
        using var file = new CaptureFile(new Recording().Play(Cycle).Text("vcd"));
        (int status, string output, string error) = file.Run("TM1630", "--stb", "D3", "--clk", "D0", "--dio", "D1");
        Assert.AreEqual((1, ""), (status, CaptureFile.Events(output)));
        Assert.Contains("a channel is wrong", error);
    }

    [TestMethod]
    [DataRow(4)]
    [DataRow(5)]
    [DataRow(7)]
    public void ChannelsAreNotTakenFromACaptureThatLosesPulses(int everyNthIsLost)
    {
        string[] lines = new Recording().Play(string.Join('|', Enumerable.Repeat(Cycle, 10))).Text("sigrok converted").Split('\n');
        using var file = new CaptureFile(string.Join('\n', lines.Where((_, n) => n < 4 || n % everyNthIsLost != 0)));
        Assert.Contains("D1 has pulses of a single sample, so 1000 kHz may be too slow", file.Error("TM1630"));
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void TmLedsOwnTracesHaveNone(string chip)
    {
        using var file = new CaptureFile("");
        Key[] keys = [.. Datasheet.Of(chip).Keys];
        string[] command = keys.Length > 0 ? ["keys", "--press", $"{keys[0]}"] : ["show", "8.8"];
        Tool.Output([.. command, "--chip", chip, "--vcd", file.Path]);
        string output = file.Output(chip);
        Assert.EndsWith(" 0 violations\n", output);
        Assert.DoesNotContain("lacks", output);
    }
}
