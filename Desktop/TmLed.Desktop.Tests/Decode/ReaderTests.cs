using System.Text;
using TmLed.Desktop.Tests.Programs;

namespace TmLed.Desktop.Tests.Decode;

[TestClass]
public class ReaderTests
{
    private const string Frames = "03|40|C0 06 00 5A 00 4E 00 66 00 6C 00|8A";
    private const string Decoded = "mode 03, 5 grids|ram 06 00 5A 00 4E 00 66 00 6C 00|brightness 2";
    private const string Header = "$timescale 1 ns $end $var wire 1 s STB $end $var wire 1 c CLK $end $var wire 1 d DIO $end $enddefinitions $end\n";

    public static IEnumerable<string> Formats =>
    [
        "sr", "vcd", "vcd in 10 ps", "saleae", "saleae 1", "saleae iso", "sigrok", "sigrok timed", "sigrok named", "sigrok bare", "sigrok converted", "sigrok converted, timed",
        "sigrok bare, trigger", "sigrok bare, timed, trigger", "sigrok frames", "waveforms", "waveforms raw", "packed hex", "packed binary",
    ];

    [TestMethod]
    [DynamicData(nameof(Formats))]
    public void EveryFormatGivesTheSameFramesAtTheSameTimes(string format)
    {
        using var file = new CaptureFile(new Recording().Play(Frames).As(format));
        string output = file.Output("TM1630");
        Assert.AreEqual(Decoded, CaptureFile.Events(output));
        Assert.StartsWith("TM1630: STB = D3, CLK = D1, DIO = D0 (by behaviour)\nsample period 1000 ns", output);
        Assert.Contains(format == "saleae 1" ? " 0.000151 s  #1" : " 0.000251 s  #1", output);
    }

    // The frames end at sample 251. libsigrok 0.5 counts the first sample as 1.
    [TestMethod]
    [DataRow("400 kHz", "microseconds", 2.5, " 0.000630 s  #1", " 0.000628 s  #1")]
    [DataRow("800 kHz", "Time", 1.25, " 0.000315 s  #1", " 0.000314 s  #1")]
    [DataRow("1.5 MHz", "nanoseconds", 2000 / 3.0, " 0.000168 s  #1", " 0.000167 s  #1")]
    [DataRow("600 Hz", "milliseconds", 5 / 3.0, " 0.420000 s  #1", " 0.418333 s  #1")]
    public void SigroksTimesFollowTheRateInItsHeader(string rate, string label, double period, string ifAddedUp, string ifEachIsRounded)
    {
        Recording recording = new Recording().Play(Frames);
        using var addedUp = new CaptureFile(recording.SigrokCsv(rate, label, sample => (sample + 1) * (long)period));
        using var eachRounded = new CaptureFile(recording.SigrokCsv(rate, label, sample => (long)(sample * period)));
        Assert.Contains(ifAddedUp, addedUp.Output("TM1630"));
        Assert.Contains(ifEachIsRounded, eachRounded.Output("TM1630"));
    }

    [TestMethod]
    public void AClockAtItsLimitIsNoViolationInSigroksCsv()
    {
        using var file = new CaptureFile(new Recording().Play(Frames).SigrokCsv("24 MHz", "nanoseconds", sample => ((12 * sample) + 1) * 41));
        Assert.EndsWith("4 frames, 0 violations\n", file.Output("TM1630"));
    }

    [TestMethod]
    public void ARowOfUnitsDoesNotReplaceTheLabels()
    {
        string[] lines = new Recording { Names = ["DIO", "CLK", "x", "STB"] }.Play(Frames).Text("saleae").Split('\n', 2);
        using var file = new CaptureFile($"{lines[0]}\ns,V,V,V,V\n{lines[1]}");
        Assert.StartsWith("TM1630: STB = STB, CLK = CLK, DIO = DIO (by name)\nsample period 1000 ns", file.Output("TM1630"));
    }

    [TestMethod]
    public void ATitleMayHaveAHundredLines()
    {
        string Titled(int lines) => string.Concat(Enumerable.Repeat("A note\n", lines - 1)) + new Recording().Play(Frames).Text("saleae");
        using CaptureFile longest = new(Titled(100)), tooLong = new(Titled(101));
        Assert.AreEqual(Decoded, CaptureFile.Events(longest.Output("TM1630")));
        Assert.Contains("after 100 lines, which is the limit", tooLong.Error("TM1630"));
    }

    [TestMethod]
    public void ALongFileOfAnotherFormatIsToldTheFormatsThatAreRead()
    {
        using var file = new CaptureFile("libsigrok 0.5.2\nAcquisition with 3/8 channels at 1 MHz\n" + string.Concat(Enumerable.Repeat("D0:11110000 11111111\nD1:10101010 11111111\n", 60)));
        Assert.Contains("is not a sigrok session, a VCD, or the CSV", file.Error("TM1630"));
    }

    [TestMethod]
    [DataRow("Time [s],Packet ID,MOSI,MISO\n0.1,0,0x40,0x00\n0.2,1,0xC0,0x00\n")]
    [DataRow("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n0.1,,0x48,0x01,Write,ACK\n")]
    [DataRow("name,type,start_time,duration,\"mosi\"\n\"SPI\",\"enable\",0.1,0.00001,\n\"SPI\",\"result\",0.2,0.00001,0x40\n")]
    [DataRow("Time [s], Analyzer Name, Decoded Protocol Result\n0.1,SPI,MOSI: 0x40\n")]
    [DataRow("Time [s],Command,Value\n0.1,0x40,0x06\n0.2,0xC0,0x5B\n")]
    [DataRow("\u007F\u0001\u0013\u0001\nData save2\u0001\u0001")]
    [DataRow("\u0089PNG\0\0")]
    public void TheWrongKindOfExportIsToldToExportTheRawData(string content)
    {
        using var file = new CaptureFile(content);
        Assert.Contains("; export the raw data", file.Error("TM1650"));
    }

    [TestMethod]
    [DataRow("vcd")]
    [DataRow("saleae")]
    [DataRow("sigrok timed")]
    [DataRow("sigrok converted")]
    public void EncodingLineEndAndLetterCaseDoNotMatter(string format)
    {
        string text = new Recording().Play(Frames).Text(format);
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32];
        string[] spellings = [text.ReplaceLineEndings("\r\n"), text.ReplaceLineEndings("\r"), text.ReplaceLineEndings("\n\n"), text.TrimEnd(), text.ToUpperInvariant(), text.ToLowerInvariant()];
        foreach (byte[] content in encodings.SelectMany(encoding => new[] { encoding.GetBytes(text), encoding.GetBytes('\uFEFF' + text) }).Concat(spellings.Select(Encoding.UTF8.GetBytes)))
        {
            using var file = new CaptureFile(content);
            Assert.AreEqual(Decoded, CaptureFile.Events(file.Output("TM1630")));
        }
    }

    [TestMethod]
    [DataRow(";", ",")]
    [DataRow("\t", ".")]
    [DataRow("|", ".")]
    [DataRow("\",\"", ",")]
    public void ASpreadsheetsSeparatorsTitleAndNotesAreAccepted(string separator, string point)
    {
        string quote = separator.Length > 1 ? "\"" : "";
        IEnumerable<string> rows = new Recording().Play(Frames).Text("saleae").TrimEnd().Split('\n')
            .Select(row => quote + string.Join(separator, $"{row},note".Split(',').Select(field => field.Replace(".", point, StringComparison.Ordinal))) + quote);
        using var file = new CaptureFile("My oven, second try\n" + string.Join('\n', rows));
        Assert.AreEqual(Decoded, CaptureFile.Events(file.Output("TM1630")));
    }

    [TestMethod]
    [TestCategory("Slow")]
    [DataRow("vcd")]
    [DataRow("csv")]
    [DataRow("csv:time=true")]
    [DataRow("csv:time=true:label=channel")]
    [DataRow("csv:trigger=true:label=off")]
    [DataRow("csv:time=true:trigger=true:label=off")]
    [DataRow("srzip")]
    public void WhatSigrokWritesIsRead(string format)
    {
        if (!Shell.Has("sigrok-cli"))
        {
            Assert.Inconclusive("sigrok-cli is not installed, so its own files were not read.");
        }

        using var source = new CaptureFile(new Recording().Play(Frames + "|12ms").Text("vcd"));
        using var file = new CaptureFile("");
        using var session = new CaptureFile("");
        File.WriteAllLines(source.Path, File.ReadAllLines(source.Path).Where(line => !line.Contains("$dumpvars", StringComparison.Ordinal)).Select(line => line.Split(" b101")[0]));
        Assert.AreEqual(0, Shell.Run("sigrok-cli", "-I", "vcd", "-i", source.Path, "-O", "srzip", "-o", session.Path).Status);
        Assert.AreEqual(0, Shell.Run("sigrok-cli", "-i", session.Path, "-O", format, "-o", file.Path).Status);
        Assert.AreEqual(Decoded, CaptureFile.Events(file.Output("TM1630")));
        Assert.AreEqual(0, Shell.Run("sigrok-cli", "-I", "vcd", "-i", source.Path, "-O", format, "-o", file.Path).Status);
        Assert.AreEqual(Decoded, CaptureFile.Events(file.Output("TM1630")));
    }

    [TestMethod]
    [DataRow("", "is empty")]
    [DataRow("\uFEFF \r\n", "is empty")]
    [DataRow("Dear Sir,\nthe oven is broken.\n", "is not a sigrok session, a VCD, or the CSV")]
    [DataRow("\u007FELF\u0002\u0001\0\0\0", "is not a sigrok session, a VCD, or the CSV")]
    [DataRow("It reads a logic capture\nof 1 chip at a time\nor a sample of it\n", "is not a sigrok session, a VCD, or the CSV")]
    [DataRow("Call,Time,Note\nShow,fast,none\n", "is not a sigrok session, a VCD, or the CSV")]
    [DataRow("2024,17,35\n2025,18,36\n", "is not a sigrok session, a VCD, or the CSV")]
    [DataRow("<SALEAE>\0\0", "export it as CSV")]
    [DataRow("PK\u0003\u0004", "cut off or damaged")]
    [DataRow("$timescale 1 ns $end $var wire 1 s ST", "cut off")]
    [DataRow("$timescale 1 ns $end\n", "cut off before $enddefinitions")]
    [DataRow("$var wire 1 s STB $end $enddefinitions $end", "no $timescale")]
    [DataRow("$timescale 1 week $end $enddefinitions $end", "'1 week'")]
    [DataRow(Header, "no logic channel that changes")]
    [DataRow(Header + "#100 1s\n#1", "is cut off in line 3")]
    [DataRow(Header + "#100 1s\n#99 0s\n", "line 3: '#99' is not a time from #100 on")]
    [DataRow(Header + "#100 1q\n", "line 2: '1q' is not")]
    [DataRow(Header + "#18000000000000000000\n", "limit of 100,000,000 s")]
    [DataRow(Header + "#0 1s 1c 1d #1000 0s 0c 0d\n", "no whole frame")]
    [DataRow("Time [s],A,B,C\n", "no rows")]
    [DataRow("Time [s],A,B,C\n0.1,0,1,1\n0.2,0,", "is cut off in line 3")]
    [DataRow("Time [s],A,B,C\r\n0.1,0,1,1\r\n0.2,0,1\r\n", "line 3: C has no value")]
    [DataRow("Time [s],A,B,C\n0.1,0,1,1\n0.2,0,1,1,1\n", "more than the header's 4 columns")]
    [DataRow("Time [s],A,B,C\n0.2,0,1,1\n0.1,0,1,0\n", "line 3: the time goes backwards")]
    [DataRow("Time [s],A,B,C\n0.1,0,1,1\n0.2,0,\u001b[2J,1\n", "'\uFFFD[2J' is not a level")]
    [DataRow("Time [s],A,B,C\n0.1,0,1,1\n0.2,1,1,0\n", "changes only on A, C; a TM1630 has 3 wires")]
    [DataRow("Time [s],A,B,C\n0.1,0,NaN,1\n0.2,1,1,0\n", "has 3 wires. Passed over for values other than 0 and 1: B.")]
    [DataRow("Time [s],A,B,C\n#N/A,0,1,1\n0.2,1,1,0\n", "line 2: '#N/A' is not a time")]
    [DataRow("Time [s],A,Time [s],B\n0.1,0,0.1,1\n", "more than one time column")]
    [DataRow("Time [s],Data\n0.1,7\n0.2,A\n", "line 3: 'A' is not a whole number of up to 64 bits, in decimal unless")]
    [DataRow("Time [s],Data[Hex]\n0.1,7\n0.2,10000000000000000\n", "'10000000000000000' is not a whole number of up to 64 bits")]
    [DataRow("Time [s],Data\nNaN,7\n0,3\n0.2,2\n", "no time column")]
    [DataRow("Time [s],Volts\n0.1,0\n0.2,3.3\n", "no logic channel that changes")]
    [DataRow("logic,logic,logic\n0,1,1\n", "states no sample rate")]
    public void ABadFileIsOneLineWithItsNameAndTheCause(string content, string cause)
    {
        using var file = new CaptureFile(content);
        string line = file.Error("TM1630");
        Assert.Contains($"'{file.Path}' ", line);
        Assert.Contains(cause, line);
    }

    [TestMethod]
    public void BadSessionsAndFilesPastALimitAreRefused()
    {
        Recording recording = new Recording().Play(Frames);
        string Error(byte[] content)
        {
            using var file = new CaptureFile(content);
            return file.Error("TM1630");
        }

        Assert.Contains("cut off", Error(recording.Session()[..^30]));
        Assert.Contains("export it without dedup", Error(recording.As("sigrok converted, dedup")));
        Assert.Contains("lacks chunk 5", Error(recording.Session(lostChunk: 5)));
        Assert.Contains("no sample rate", Error(recording.Session("unitsize=2")));
        Assert.Contains("limit is 64 channels", Error(recording.Session("samplerate=1000000\nunitsize=9")));
        Assert.Contains("more than 64 channels", Error(Encoding.UTF8.GetBytes($"Time{string.Concat(Enumerable.Repeat(",D", 65))}\n0.0{string.Concat(Enumerable.Repeat(",0", 65))}\n")));
        Assert.Contains("more than 65,536 characters", Error(Encoding.UTF8.GetBytes(Header + new string('1', 200_000))));
        Assert.Contains("does not exist", Tool.Error("decode", "no such file", "--chip", "TM1630"));
        Assert.Contains("is a folder", Tool.Error("decode", ".", "--chip", "TM1630"));
    }

    [TestMethod]
    public void AChannelsNameStaysText()
    {
        using var file = new CaptureFile(new Recording { Names = ["[red]DIO\u001b[2J", "CLK\u202E", "D2", "STB"] }.Play(Frames).Text("saleae"));
        Assert.StartsWith("TM1630: STB = STB, CLK = CLK\uFFFD, DIO = [red]DIO\uFFFD[2J (by name)\n", file.Output("TM1630"));
    }

    [TestMethod]
    [TestCategory("Slow")]
    [DynamicData(nameof(Formats))]
    public void ADamagedFileIsDecodedOrRefusedButNeverCrashes(string format)
    {
        byte[] whole = new Recording().Play("40|C0 06|8A").As(format);
        string[] splinters = ["\0", "\n", ",", ";", "\"", "$end", "#", "-", "1e99", "99999999999999999999999999999", "x", "\u001b", "$var wire 1 ", " 0 Hz", "."];
        var random = new Random(format.Length);
        int refused = 0;
        for (int round = 0; round < 60; round++)
        {
            // Half of the damage is near the start, where the header is.
            int at = random.Next(round % 2 == 0 ? whole.Length : Math.Min(300, whole.Length));
            byte[] put = random.Next(2) == 0 ? [(byte)random.Next(256)] : Encoding.UTF8.GetBytes(splinters[random.Next(splinters.Length)]);
            using var file = new CaptureFile(round % 10 == 0 ? whole[..at] : [.. whole[..at], .. put, .. whole.Skip(at + (format == "sr" ? put.Length : random.Next(6)))]);
            (int status, string output, string error) = file.Run("TM1630", "--frames");
            Assert.DoesNotContain(c => char.IsControl(c) && c != '\n', output + error);
            Assert.IsTrue(status < 2 ? output.Contains(" frame ", StringComparison.Ordinal) : output == "" && error.Contains(file.Path, StringComparison.Ordinal) && error.Count('\n') == 1, $"round {round}: {error}");
            refused += status == 2 ? 1 : 0;
        }

        Assert.IsGreaterThan(0, refused);
    }
}
