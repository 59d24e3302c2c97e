using TmLed.Desktop.Tests.Pins;
using TmLed.Desktop.Tests.Programs;

namespace TmLed.Desktop.Tests.Decode;

/// <summary>Finding the channels, and what is made of the frames on them.</summary>
[TestClass]
public class TrafficTests
{
    private const string Cycle = "8A|03|40|C0 06 00 5A 00 4E 00 66 00 6C 00";

    [TestMethod]
    [DataRow("data,sck,led,nCS", "", "STB = nCS, CLK = sck, DIO = data (by name)")]
    [DataRow("a,TM1630_CLK,b,c", "", "STB = c, DIO = a (by behaviour), CLK = TM1630_CLK (by name)")]
    [DataRow("DIO,DATA,CLK,STB", "--clk data", "STB = STB, DIO = DIO (by name), CLK = DATA (as given)")]
    [DataRow("Channel 4,Channel 5,Channel 6,Channel 7", "--stb 7 --clk 5 --dio 4", "STB = Channel 7, CLK = Channel 5, DIO = Channel 4 (as given)")]
    [DataRow("a,a,a,a", "--dio 0", "STB = a#3, CLK = a#1 (by behaviour), DIO = a (as given)")]
    public void TheChannelsThatWereTakenAreNamed(string names, string options, string summary)
    {
        using var file = new CaptureFile(new Recording { Names = names.Split(',') }.Play(Cycle).Text("saleae"));
        string output = file.Output("TM1630", options.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.StartsWith($"TM1630: {summary}\n", output);
        Assert.EndsWith("4 frames, 0 violations\n", output);
    }

    [TestMethod]
    [DataRow("TM1630", "--clk D9", "no logic channel 'D9' for --clk, only D0, D1, D2, D3.")]
    [DataRow("TM1630", "--dio A0", "no logic channel 'A0'")]
    [DataRow("TM1630", "--clk D1 --dio 1", "--clk and --dio both name D1")]
    [DataRow("TM1637", "--stb D3", "leave out --stb")]
    [DataRow("TM1637", "--dout D3", "TM1637 has no DOUT; leave out --dout, which is for PT6961 and TM1623.")]
    [DataRow("TM1630", "--dout D2", "TM1630 has no DOUT")]
    [DataRow("TM1650", "", "no frames for a TM1650 on any choice of D0, D1, D2, D3; check --chip")]
    public void WrongChannelsAreRefused(string chip, string options, string cause)
    {
        using var file = new CaptureFile(new Recording().Play(Cycle).Text("sigrok"));
        Assert.Contains(cause, file.Error(chip, options.Split(' ', StringSplitOptions.RemoveEmptyEntries)));
    }

    [TestMethod]
    public void TwoChipsOnSharedLinesNeedOnlyTheOptionThatTellsThemApart()
    {
        Recording recording = new Recording().Play(Cycle);
        int firstChipsEnd = recording.Length;
        string[] rows = recording.Play("40|C0 7E").Text("sigrok timed").TrimEnd().Split('\n');
        using var file = new CaptureFile("Time [us],D0,D1,D2,D3\n" + string.Concat(rows[4..].Select(row => row.Split(',')).Select((row, at) =>
            $"{at},{row[1]},{row[2]},{(at < firstChipsEnd ? $"1,{row[4]}" : $"{row[4]},1")}\n")));
        Assert.EndsWith("give --stb D2, or --stb D3.\n", file.Error("TM1630"));
        Assert.StartsWith("ram 7E 00", CaptureFile.Events(file.Output("TM1630", "--stb", "D2")));
    }

    [TestMethod]
    [TestCategory("Slow")]
    [DataRow(false)]
    [DataRow(true)]
    public void ACaptureMayBeginAndEndAnywhere(bool clkIdlesLow)
    {
        const string Digits = "44|C0 06|C2 5A|C4 4E|C6 66|8A|42 00 02 00 00";
        Recording recording = new Recording(clkIdlesLow).Play(Digits);
        int cycle = recording.Length;
        recording.Play($"{Digits}|{Digits}|{Digits}|{Digits}");
        for (int cut = 0; cut < cycle; cut += 7)
        {
            recording.Kept = cut..^(cycle - cut);
            using var file = new CaptureFile(recording.Text("vcd"));
            CollectionAssert.AreEquivalent("ram 06 00 5A 00 4E 00 66 00 00 00|brightness 2|keys K2:KS3".Split('|'), CaptureFile.Events(file.Output("TM1630")).Split('|'), $"cut at {cut}");
        }
    }

    [TestMethod]
    [DataRow("44|C0 01|C2 02|C4 03|C0 04|C2 05|C4 06", "01 00 02 00 03|04 00 05 00 06")]
    [DataRow("44|C4 03|44|C0 01|8A|44|C2 02|12ms|C2 05", "01 00 02 00 03|01 00 05 00 03")]
    [DataRow("40|C0 01 00 02 00 03|12ms|C0 04|12ms|C4 06", "01 00 02 00 03|04 00 02 00 03|04 00 02 00 06")]
    [DataRow("40|C0 01 00 02 00 03|C4 06|C0 04", "01 00 02 00 03|01 00 02 00 06|04 00 02 00 06")]
    [DataRow("44|C0 01|C2 02|C4 03|C0 01|C2 02|C4 03|C0 04|C2 05", "01 00 02 00 03")]
    [DataRow("40|C0 00 00 00 00 00|C0 01 00 02 00 03|12ms|C0 00 00 00 00 00|C0 01 00 02 00 03|12ms|C0 04|C0 04 00 05", "01 00 02 00 03|04 00 05 00 03")]
    [DataRow("40|C0 01 00 02 00 03|12ms|C0 04|C0 04|C0 05|C0 06", "01 00 02 00 03|04 00 02 00 03|06 00 02 00 03")]
    public void OnlyPicturesThatTheChipSettledOnAreListed(string frames, string pictures)
    {
        using var file = new CaptureFile(new Recording().Play(frames).Text("vcd"));
        string output = file.Output("TM1630");
        Assert.AreEqual(pictures, string.Join('|', CaptureFile.Events(output).Split('|').Where(line => line[0] == 'r').Select(line => line[4..18])));
        Assert.Contains("5, 6, 7, 8, 9\n", output);
    }

    // Three updates alike, and then the capture ends straight after a write.
    [TestMethod]
    [DataRow("40|C0 06 00 5B 00 4F 00 66 00 00 00 00 00 00 00", "40|C0 6D 00 7D 00 3F 00 07", "1234|5607", false)]
    [DataRow("40|C0 06 00 5B 00|C4 4F 00 66 00", "C0 6D 00", "1234|5234", false)]
    [DataRow("44|C0 06|C2 5B|C4 4F|C6 66", "C4 3F", "1234|1204", false)]
    [DataRow("44|C0 06|C2 5B|C4 4F|C6 66", "C0 6D|C2 7D", "1234", true)]
    [DataRow("44|C0 06|C2 5B|C4 4F|C6 66", "C0 06|C2 5B", "1234", false)]
    public void TheLastPictureIsNeverDroppedInSilence(string update, string last, string pictures, bool isCutOff)
    {
        using CaptureFile file = new Waveform($"{update}|300ms|{update}|300ms|{update}|300ms|{last}").Sampled();
        string output = file.Output("TM1628");
        Assert.AreEqual((pictures, isCutOff), (Digits.Pictures(output), output.Contains("ends in the middle of a new picture", StringComparison.Ordinal)));
    }

    [TestMethod]
    public void OnlyChangesAreListedUnlessFramesAreAskedFor()
    {
        using var file = new CaptureFile(new Recording().Play("8A|42 00 00|8A|42 10 02|42 10 02|42 FF FF|42 00 00|80|8F").Text("vcd"));
        string[] channels = ["--stb", "3", "--clk", "1", "--dio", "0"];
        Assert.AreEqual("brightness 2|keys K2:KS2+K2:KS3|keys unreadable: FF FF|keys none|brightness off|brightness 7", CaptureFile.Events(file.Output("TM1630", channels)));
        Assert.StartsWith("frame 8A|brightness 2|frame 42 00 00|frame 8A|frame 42 10 02|keys", CaptureFile.Events(file.Output("TM1630", [.. channels, "--frames"])));
    }

    [TestMethod]
    public void KeysAreReadFromASeparateDout()
    {
        string[] rows = new Recording().Play("42 04 00|42 04 00").Text("saleae").TrimEnd().Split('\n');
        string[] din = new Recording().Play("42 FF FF|42 FF FF").Text("sigrok timed").Split('\n')[4..];
        using var file = new CaptureFile("Time [s],DOUT,CLK,x,STB,DIN\n" + string.Concat(rows[1..].Select(row =>
            $"{row},{din[(int)(decimal.Parse(row.Split(',')[0], null) * 1e6m)].Split(',')[1]}\n")));
        Assert.AreEqual("keys K3:KS1", CaptureFile.Events(file.Output("TM1623")));
    }

    [TestMethod]
    public void OnlyAChipThatHasADoutGivesAChannelToIt()
    {
        using var file = new CaptureFile(new Recording { Names = ["DOUT", "CLK", "x", "STB"] }.Play(Cycle).Text("saleae"));
        Assert.Contains("DIO = DOUT (by behaviour)", file.Output("TM1630"));
        using var three = new CaptureFile("Time [s],A,B,C\n0.1,0,1,1\n0.2,1,0,0\n");
        Assert.EndsWith("a TM1623 has 3 wires besides DOUT, which is C.\n", three.Error("TM1623", "--dout", "C"));
    }

    [TestMethod]
    [DataRow("TM1618", "03|40|C0 66 00", "light SEG6 and SEG7, which a TM1618 lacks in mode 03; --chip may be wrong")]
    [DataRow("TM1628", "00|40|C8 01 08", "light GRID5, which a TM1628 lacks in mode 00;")]
    [DataRow("TM1628", "40|C8 01 0C", "light SEG11, which a TM1628 lacks;")]
    public void LitBitsThatTheChipHasNoPinForAreNamed(string chip, string frames, string warning)
    {
        using var file = new CaptureFile(new Recording().Play(frames).Text("vcd"));
        Assert.Contains(warning, file.Output(chip));
    }

    [TestMethod]
    public void BitsWithPinsInAnyModeThatWasSetGetNoWarning()
    {
        using var file = new CaptureFile(new Recording().Play("00|40|C0 66 38|12ms|03|CC 01").Text("vcd"));
        Assert.DoesNotContain("lacks", file.Output("TM1668"));
    }

    [TestMethod]
    public void AGapLosesItsFrameAndIsNoViolation()
    {
        string[] rows = new Recording().Play($"{Cycle}|{Cycle}").Text("saleae").Split('\n');
        rows[100] = rows[100].Split(',')[0] + ",X,X,X,X";
        using var file = new CaptureFile(string.Join('\n', rows));
        Assert.EndsWith("7 frames, 0 violations\n", file.Output("TM1630"));
    }

    // CLK is high for one sample and low for one; the minimum is 500 ns.
    [TestMethod]
    [DataRow("2 MHz", false, false)]
    [DataRow("3 MHz", false, true)]
    [DataRow("4 MHz", true, true)]
    public void ATimeIsAViolationOnlyIfItIsShortWithASampleAdded(string rate, bool pulseIsShort, bool byteIsShort)
    {
        using var file = new CaptureFile(new Recording().Play(Cycle).Session($"samplerate={rate}\nunitsize=2"));
        (int status, _, string error) = file.Run("TM1630");
        Assert.AreEqual(pulseIsShort, error.Contains("at 0.000001250 s: PWCLK low is 250 ns; the minimum is 500 ns", StringComparison.Ordinal));
        Assert.AreEqual((byteIsShort ? 1 : 0, byteIsShort), (status, error.Contains("seven clocks", StringComparison.Ordinal)));
        Assert.DoesNotContain("tHOLD", error);
    }

    [TestMethod]
    public void AFrequentViolationDoesNotHideARareOne()
    {
        using var file = new CaptureFile(new Recording().Play($"{Cycle}|48").Session("samplerate=10 MHz\nunitsize=2"));
        (int status, _, string error) = file.Run("TM1630");
        Assert.AreEqual((1, 3), (status, error.Split('\n').Count(line => line.Contains("PWCLK low", StringComparison.Ordinal))));
        Assert.Contains("forbidden command 48", error);
    }

    [TestMethod]
    [DataRow("TM1637", "40|C0 06 5B 4F 66 6D 7D|8A|42 ?", "ram 06 5B 4F 66 6D 7D|brightness 2|keys K2:KS3")]
    [DataRow("TM1640", "44|CF 06|80", "ram 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 06|brightness off")]
    [DataRow("TM1650", "68 06|6A 5B|6C 4F|6E 66|48 01|4F ?", "ram 06 5B 4F 66|brightness 7|keys K2:KS3")]
    [DataRow("TM1651", "40|C0 1F 06 00 00|8A|42 ?", "ram 1F 06 00 00|brightness 2|keys K1:KS3")]
    [DataRow("FD6551", "66 06 5B 4F 66 6D|48 0F", "ram 06 5B 4F 66 6D|brightness 0")]
    public void TwoWireChipsAreDecodedFromUnnamedChannels(string chip, string frames, string events)
    {
        var host = new TwoWireHost(chip);
        var trace = new VcdTrace(host.Wires);
        host.Chip.Hold([new(chip == "TM1651" ? 1 : 2, 3)]);
        host.Play($"{frames}|{frames}");
        string text = trace.ToString().Replace("CLK", "D5", StringComparison.Ordinal).Replace("DIO", "D4", StringComparison.Ordinal);

        // The second file begins in the first frame.
        int body = text.IndexOf('#', StringComparison.Ordinal);
        foreach (string content in new[] { text, text[..body] + text[text.IndexOf('#', body + 60)..] })
        {
            using var file = new CaptureFile(content);
            string output = file.Output(chip);
            Assert.StartsWith($"{chip}: CLK = D5, DIO = D4 (by behaviour)", output);
            CollectionAssert.AreEquivalent(events.Split('|'), CaptureFile.Events(output).Split('|'));
        }
    }

    [TestMethod]
    [DataRow("TM1650", "TM1637")]
    [DataRow("TM1650", "TM1640")]
    [DataRow("TM1650", "TM1628")]
    [DataRow("TM1637", "TM1650")]
    [DataRow("TM1637", "TM1640")]
    [DataRow("TM1637", "TM1636")]
    [DataRow("TM1640", "TM1637")]
    [DataRow("TM1640", "TM1650")]
    [DataRow("TM1651", "TM1637")]
    [DataRow("FD6551", "TM1650")]
    public void AWrongChipIsAnsweredWithOneThatFits(string right, string wrong)
    {
        using var named = new CaptureFile("");
        Tool.Output("show", "1234", "56.78", "--chip", right, "--vcd", named.Path);
        using var unnamed = new CaptureFile(File.ReadAllText(named.Path).Replace("CLK", "D5", StringComparison.Ordinal).Replace("DIO", "D4", StringComparison.Ordinal));
        foreach (CaptureFile file in new[] { named, unnamed })
        {
            (int status, _, string error) = file.Run(wrong);
            Assert.AreNotEqual(0, status);
            Assert.MatchesRegex($"The frames fit [^;]*{right}", error);
            Assert.AreEqual(right == "FD6551", error.Contains("try --chip FD6551", StringComparison.Ordinal));
            Assert.DoesNotContain("sample at", error);
            Assert.EndsWith(" 0 violations\n", file.Output(error.Split("try --chip ")[1].TrimEnd('.', '\n')));
        }
    }

    [TestMethod]
    public void ATwoWireReadThatIsTooFastIsReported()
    {
        var host = new TwoWireHost("TM1637") { Hold = 510, Setup = 500, High = 1000 };
        var trace = new VcdTrace(host.Wires);
        host.Play("42 ?");
        using var file = new CaptureFile(trace.ToString());
        (int status, _, string error) = file.Run("TM1637");
        Assert.AreEqual(1, status);
        Assert.Contains("read clock period is 2010 ns", error);
        Assert.DoesNotContain("--chip", error);
    }

    [TestMethod]
    public void KeyBitsMayChangeAsClkRises()
    {
        // 42, its acknowledge, F5 from bit 0 on, the ninth clock, and the low before the stop.
        const string Bits = "010000100" + "10101111" + "00";
        IEnumerable<string> rows = Bits.SelectMany((bit, n) =>
        {
            char early = n is >= 9 and < 17 ? Bits[n - 1] : bit;
            return new[] { $"{10_000 * (n + 1)},0,{early}", $"{(10_000 * (n + 1)) + 5000},1,{early}", $"{(10_000 * (n + 1)) + 5300},1,{bit}" };
        });
        using var file = new CaptureFile($"Time [ns],CLK,DIO\n0,1,1\n5000,1,0\n{string.Join('\n', rows)}\n300000,1,1\n");
        Assert.AreEqual("keys K1:KS3", CaptureFile.Events(file.Output("TM1637")));
    }
}
