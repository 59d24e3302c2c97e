using TmLed.Cli;
using TmLed.Testing;
using static TmLed.Desktop.Tests.Programs.Tool;

namespace TmLed.Desktop.Tests.Programs;

[TestClass]
public sealed class CliTests : IDisposable
{
    private readonly string _file = Path.GetTempFileName();

    public static IEnumerable<(string, int, string)> Traces =>
        from chip in new[]
        {
            (Name: "TM1616", Ram: 14, Data: "5B 00 4F 00 66 00 6D"),
            (Name: "TM1618", Ram: 14, Data: "1B 10 0F 10 06 18 0D 18"),
            (Name: "TM1620", Ram: 12, Data: "5B 00 4F 00 66 00 6D"),
            (Name: "TM1620B", Ram: 14, Data: "1B 08 0F 08 26 08 2D 08"),
            (Name: "TM1623", Ram: 14, Data: "5B 00 4F 00 66 00 6D"),
        }
        from pin in new List<int> { 10, 450, 6000 }
        select (chip.Name, pin, $"00 40 C0{string.Concat(Enumerable.Repeat(" 00", chip.Ram))} 8F 40 C0 {chip.Data}");

    public static IEnumerable<string> Panels => [.. Enum.GetNames<Chip>().Select(chip => $"--chip={chip}"), .. WiredPanel.ReadyMade.Where(board => board.Wiring.DigitCount > 0).Select(board => $"--board={board.Name}")];

    public void Dispose() => File.Delete(_file);

    [TestMethod]
    [TestCategory("Slow")]
    [DynamicData(nameof(Traces))]
    public void SigrokReadsTheDatasheetsBytesFromTheTrace(string chip, int pinNanoseconds, string bytes)
    {
        Assert.Contains("cells 5B 4F 66 6D\n", Output("show", "2345", "--chip", chip, "--pin-ns", $"{pinNanoseconds}", "--vcd", _file));
        Assert.AreEqual(bytes, Sigrok("spi:clk=CLK:mosi=DIO:cs=STB:cpol=1:cpha=1:bitorder=lsb-first", "spi=mosi-data"));
    }

    [TestMethod]
    public void SigrokReadsATm1650sTraceAsI2c()
    {
        Output("show", "2345", "--chip", "TM1650", "--vcd", _file);
        Assert.DoesNotContain("STB", File.ReadAllText(_file));
        string decoded = Sigrok("i2c:scl=CLK:sda=DIO:address_format=unshifted", "i2c=address-write:data-write:nack");
        Assert.AreEqual("68 00 6A 00 6C 00 6E 00 48 01 68 5B 6A 4F 6C 66 6E 6D", decoded);
    }

    [TestMethod]
    [DynamicData(nameof(Panels))]
    public void EveryChipAndBoardShowsTextAndRunsTheClock(string panel)
    {
        Assert.Contains("cells 5B 4F 66 6D", Output("show", "2345", panel));
        Assert.Contains("cells 5B 4F 66 6D", Output("show", "2345", panel, "--pin-ns", "10"));
        Assert.Contains(" at 0 ms\n", Output("clock", "--seconds", "1", panel));
    }

    [TestMethod]
    public void AChipThatReportsOneKeyAtATimeSaysSo()
    {
        (int status, string output, string error) = Run("keys", "--chip", "TM1637", "--press", "S1+S9");
        (string seen, string hidden) = output.StartsWith("down K1", StringComparison.Ordinal) ? ("K1:KS1", "K2:KS1") : ("K2:KS1", "K1:KS1");
        Assert.AreEqual((0, $"down {seen}\nup {seen}\npress {seen}\n"), (status, output));
        Assert.AreEqual($"tmled: TM1637 reports one key at a time, so it hid {hidden}.\n", error);
    }

    [TestMethod]
    [DataRow("TM1618", 2, 2, 5)]
    [DataRow("tm1620b", 2, 2, 6)]
    [DataRow("TM1623", 1, 3, 10)]
    [DataRow("TM1636", 1, 2, 8)]
    [DataRow("TM1637", 1, 2, 8)]
    [DataRow("TM1639", 0, 1, 4)]
    [DataRow("TM1650", 1, 7, 4)]
    [DataRow("PT6961", 1, 3, 10)]
    [DataRow("FD620", 1, 1, 7)]
    [DataRow("TM1651", 1, 1, 7)]
    [DataRow("TM1629B", 0, 1, 8)]
    [DataRow("TM1629C", 0, 0, 8)]
    public void EachKeyGoesDownAndUpOnce(string chip, int firstK, int lastK, int lastKs)
    {
        foreach (string key in from k in Enumerable.Range(firstK, lastK - firstK + 1) from ks in Enumerable.Range(1, lastKs) select $"K{k}:KS{ks}")
        {
            Assert.AreEqual($"down {key}\nup {key}\npress {key}\n", Output("keys", "--chip", chip, "--press", key));
        }
    }

    [TestMethod]
    [DataRow("show 8 --anode", "mode 03, brightness 7, RAM 01 00 01 00 01 00 01 00 01 00 01 00 01 00")]
    [DataRow("show 00000005 --board QYF", "RAM FF 00 FE 00 FF 00 FF 00 FE 00 FF 00 01 00 00 00")]
    [DataRow("show 1234.5678 --board qyf-v1", "cells 06 5B 4F E6 6D 7D 07 7F\n")]
    [DataRow("show 1234.5678 --board lkm1638", "cells 06 5B 4F E6 6D 7D 07 7F\n")]
    [DataRow("show 12.34 --flip", "cells 74 F9 5B 30\n")]
    [DataRow("show 1.23 --reverse --digits 3 --brightness 2", "cells 4F 5B 86\nTM1618 mode 00, brightness 2")]
    [DataRow("show --number=-7 --zero-pad", "cells 40 3F 3F 07\n")]
    [DataRow("show --number 37.1 --decimals 2", "cells 4F 87 06 3F\n")]
    [DataRow("show --number NaN", "cells 40 40 40 40 (did not fit)")]
    [DataRow("show 8 -12", " _\n|_|\n|_|\ncells 7F 00 00 00\n")]
    [DataRow("show 8 -12", "cells 40 06 5B 00\n")]
    [DataRow("show -- --b", "cells 40 40 7C 00\n")]
    [DataRow("show @", "cells 5F 00 00 00\n")]
    [DataRow("keys --board led-and-key --press k3:ks8,K3:KS1", "down K3:KS1\ndown K3:KS8\nup K3:KS1\nup K3:KS8\npress K3:KS1+K3:KS8\n")]
    [DataRow("show 12:34:56 --colon --chip TM1620 --digits 6", "cells 06 DB 4F E6 6D 7D\n")]
    [DataRow("show 1:23 --colon --anode --chip TM1638 --digits 3", "cells 86 5B 4F\n")]
    [DataRow("show T+ --fourteen --chip TM1623 --digits 2", "cells 1201 12C0\nTM1623 mode 00, brightness 7, RAM 01 12 C0 12 00")]
    [DataRow("show 12:34 --board tm1637-clock", "cells 06 DB 4F 66\nTM1637 brightness 7, RAM 06 DB 4F 66 00 00\n")]
    [DataRow("show 1.23456 --board tm1637-six", "cells 86 5B 4F 66 6D 7D\nTM1637 brightness 7, RAM 4F 5B 86 7D 6D 66\n")]
    [DataRow("show 0123456789ABCDEF. --board lm1640", "cells 3F 06 5B 4F 66 6D 7D 07 7F 6F 77 7C 39 5E 79 F1\n")]
    [DataRow("show 12.34 --chip TM1637 --anode", "RAM 06 DB 4F 66 00 00\n")]
    [DataRow("show 12.34 --chip TM1650 --brightness 0", "TM1650 brightness 0, RAM 06 DB 4F 66\n")]
    [DataRow("show 1. --chip TM1640 --anode --digits 1", "cells 86\nTM1640 brightness 7, RAM 00 01 01 00 00 00 00 01 00 ")]
    [DataRow("show T. --chip TM1629A --fourteen --digits 1", "cells 5201\nTM1629A brightness 7, RAM 01 52 00 ")]
    [DataRow("show 8. --chip TM1639 --digits 1", "RAM 0F 0F 00 ")]
    [DataRow("show 12345 --chip FD6551 --digits 5 --brightness 2", "FD6551 brightness 2, RAM 06 5B 4F 66 6D\n")]
    [DataRow("show --indicators 5 --board tm1651-battery", " *   *   *   *   *   o   o\nTM1651 brightness 7, RAM 1F 00 00 00\n")]
    [DataRow("show 1 --indicators 2 --board led-and-key", "RAM 06 01 00 01 00 00 ")]
    [DataRow("show 1 --indicators 0", "cells 06 00 00 00\n")]
    [DataRow("keys --press S7 --board tm1651-battery", "press K1:KS7\n")]
    [DataRow("chips", "K1-7 x KS1-4")]
    [DataRow("chips", "tm1637-clock")]
    [DataRow("chips", "03: 5 grids, SEG2-8")]
    [DataRow("chips", "qyf-v1")]
    public void Prints(string arguments, string expected) => Assert.Contains(expected, Output(arguments.Split(' ')));

    [TestMethod]
    [DataRow("S2+S5")]
    [DataRow("s5,s2")]
    [DataRow("S2 | S5")]
    [DataRow("K3:KS3+K3:KS2")]
    [DataRow("K3:KS3 K3:KS2")]
    [DataRow(" k3:ks3 , S5 ")]
    public void KeysAreNamedAsInCodeOrAsPrinted(string keys) =>
        Assert.EndsWith("press K3:KS3+K3:KS2\n", Output("keys", "--board", "led-and-key", "--press", keys));

    [TestMethod]
    [DataRow("12345", "did not fit")]
    [DataRow("1..234", "did not fit")]
    [DataRow(".1234", "did not fit")]
    [DataRow("12.345 --chip TM1616", "did not fit")]
    [DataRow("12.34 --chip TM1616", "no LED for a dot")]
    [DataRow("1,2\U0001F600x --chip TM1616", "no LED for a dot")]
    [DataRow("Hi! --chip TM1616", "no LED for a dot")]
    [DataRow("12:34 --chip TM1616", "no LED for a colon")]
    [DataRow("1234. --flip", "no LED for a dot")]
    [DataRow("1:234 --colon", "no LED for a colon")]
    [DataRow("12.:34", "no LED for a dot or colon")]
    [DataRow("--number 12345", "did not fit")]
    public void WhatIsNotShownHasItsCause(string arguments, string cause) => Assert.Contains($" ({cause})\n", Output(["show", .. arguments.Split(' ')]));

    // Where every digit has a dot and a colon, only the lack of room makes Show return false.
    [TestMethod]
    public void TmledCountsATextsDigitsAsTheDriverDoes()
    {
        using var panel = new TestPanel(Wiring.CommonCathode(Chip.TM1638, 3).WithColon(0, 1, 9).WithColon(1, 2, 9));
        var twoDigits = new Picture(new Digit[2], [], 7);
        string[] pieces = ["", "1", ".", ",", ":", "!", "\U0001F600"];
        foreach (string text in from a in pieces from b in pieces from c in pieces from d in pieces select a + b + c + d)
        {
            Assert.AreEqual(panel.Display.Show(text, length: 2), Shortfall.Of(text, twoDigits) != Shortfall.NoRoom, text);
        }
    }

    [TestMethod]
    public void TheClockEndsByItselfWhenRedirected()
    {
        // It starts at the computer's time. Where the first whole second comes just as the colon would go dark, a blink is left out.
        Assert.IsInRange(5, 7, Output().Split("cells").Length - 1);
        Assert.IsInRange(3, 5, Output("clock", "--seconds", "2", "--chip", "TM1620").Split("cells").Length - 1);
    }

    [TestMethod]
    [DataRow("show 1 --brightness 8", "'8'; it must be a whole number from 0 to 7")]
    [DataRow("show 1 --digits 6", "digits is 6; it must be 1 to 5.\n")]
    [DataRow("show 1 --digits many", "'many'")]
    [DataRow("show 1 --pin-ns 0", "from 1 to 1000000")]
    [DataRow("show 1 --chip MAX7219", "'MAX7219', only FD620, FD6551, PT6961, TM1616, ")]
    [DataRow("show 1 --chip \u001b[2J\nx", "'\uFFFD[2J\uFFFDx'")]
    [DataRow("show 1 --board qyf --anode", "leave out")]
    [DataRow("show 1 --board qyf --colon --digits 4", "leave out --digits, --colon.")]
    [DataRow("show 1 --chip TM1616 --anode", "TM1616 cannot do --anode: a common-anode digit needs 7 grids, and it has only GRID1 to GRID4.")]
    [DataRow("show 1 --chip TM1620 --anode --digits 9", "TM1620 cannot do --anode")]
    [DataRow("show 1 --chip TM1650 --anode", "TM1650 cannot do --anode")]
    [DataRow("show 1 --chip TM1637 --digits 7", "On TM1637, --digits is 7; it must be 1 to 6.")]
    [DataRow("keys --press S1 --board lm1640", "lm1640 has no keys")]
    [DataRow("clock --chip TM1630 --anode", "TM1630 cannot do --anode")]
    [DataRow("show 1 --anode --digits 6", "On TM1618 with --anode, --digits is 6; it must be 1 to 5.")]
    [DataRow("show 1 --fourteen", "TM1618 cannot do --fourteen: it has only 8 SEG pins. These can: TM1623, TM1624, TM1629A, TM1629B, TM1629C.")]
    [DataRow("show 1 --chip TM1623 --fourteen --digits 5", "with --fourteen, --digits is 5; it must be 1 to 4.")]
    [DataRow("show 1 --chip TM1623 --fourteen --anode", "leave out --anode")]
    [DataRow("show 1 --chip TM1616 --colon", "TM1616 cannot do --colon")]
    [DataRow("show 1 --colon --digits 2", "--colon needs 3 digits or more, not 2.")]
    [DataRow("show --number 1.5 --decimals 1 --chip TM1616", "no decimal point")]
    [DataRow("show --number twelve", "'twelve'")]
    [DataRow("show 1 --number 1", "either TEXT or --number")]
    [DataRow("show 5 --board tm1651-battery", "tm1651-battery has no digits; light its steps with --indicators N.")]
    [DataRow("show --indicators 8 --board tm1651-battery", "--indicators is 8; it must be 0 to 7.")]
    [DataRow("show 56.5 --chip TM1620B --indicators 3", "--indicators is 3, but this TM1620B panel has no indicators.")]
    [DataRow("show --indicators=-1 --board qyf", "has no indicators. Give a --board that has some: led-and-key, lkm1638, tm1651-battery.")]
    [DataRow("show", "either TEXT or --number")]
    [DataRow("show 1 --zero-pad", "go with --number")]
    [DataRow("show 1 --flop", "no option '--flop'")]
    [DataRow("show 1 --svg missing/folder/a.svg", "a folder that exists")]
    [DataRow("keys --press K2:KS6", "'K2:KS6', only K2 x KS1-5")]
    [DataRow("keys --press S1+S6", "'S6', only K2 x KS1-5, which are S1 to S5.")]
    [DataRow("keys --press S0", "no key 'S0'")]
    [DataRow("keys --press S1+", "no key ''")]
    [DataRow("keys --press K1:KS1 --board led-and-key", "only K3 x KS1-8")]
    [DataRow("keys --press K1:KS1 --chip TM1620", "TM1620 has no keys")]
    [DataRow("clock --digits 3", "needs 4 digits, not 3")]
    [DataRow("dance", "'dance'")]
    public void BadInputIsOneLineAndStatus2(string arguments, string expected) => Assert.Contains(expected, Error(arguments.Split(' ')));

    [TestMethod]
    public void AViolationIsStatus1()
    {
        using var error = new StringWriter();
        using var simulation = new Simulation(new SimulationSettings(WiredPanel.ReadyMade[0]));
        TestPanelTests.PulseStrobeTooFast(simulation.Wires);
        Assert.AreEqual(1, simulation.Finish(new Terminal(TextWriter.Null, error, null), ""));
        Assert.Contains("violation 1 of 1 at ", error.ToString());
    }

    // The last word of each line that a decoder prints for the trace.
    private string Sigrok(string decoder, string annotations)
    {
        if (!Shell.Has("sigrok-cli"))
        {
            Assert.Inconclusive("sigrok-cli is not installed, so the trace was not decoded.");
        }

        (_, string decoded) = Shell.Run("sigrok-cli", "-I", "vcd", "-i", _file, "-P", decoder, "-A", annotations);
        return string.Join(' ', decoded.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' ')[^1]).Where(word => word != "Write"));
    }
}
