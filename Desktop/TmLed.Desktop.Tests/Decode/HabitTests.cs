using TmLed.Cli;
using TmLed.Desktop.Tests.Pins;
using TmLed.Testing;
using static TmLed.Desktop.Tests.Decode.Digits;

namespace TmLed.Desktop.Tests.Decode;

/// <summary>What working firmware does against the datasheets. decode uses it, and the live model does not.</summary>
[TestClass]
public class HabitTests
{
    // The frames, the figures that they write, the habit's name, and the rule that they break.
    public static IEnumerable<(string, string, string, string)> Habits =>
    [
        ("C0|40 06 00 5B 00", "12", "with data straight after the data command", "data after command 40"),
        ("C2|44 5B|C0|44 06", "12", "with data straight after the data command", "data after command 44"),
        ("C1|44 00|C0|44 C0", "?", "with data straight after the data command", "data after command 44"),
        ("44 C0 06|44 C2 5B", "12", "with an address that is not their first byte", "data after command 44"),
        ("40 C2 5B 00 4F", " 23", "with an address that is not their first byte", "data after command 40"),
        ("44|C1 00 C2 5B C4 4F", " 23", "with an address that is not their first byte", "a second data byte"),
        ("40|42 00|C0 06 00 5B", "12", "that write after a key read, with no write command between", "data without a write command"),
        ("40|CD 00 00 FF", "", "that go on past the end of RAM", "data beyond the end of RAM"),
        ("44|CE 00", "", "that go on past the end of RAM", "no such address"),
        ("42 00 00 00 00 00 00", "", "that read more key bytes than the chip has", "over-long read"),
        ("46 00 00", "", "that read keys with command 46", "forbidden command 46"),
    ];

    [TestMethod]
    [DynamicData(nameof(Habits))]
    public void AHabitIsUsedAndNamedOnce(string frames, string figures, string habit, string _)
    {
        using CaptureFile file = new Waveform($"03|8F|{frames}|20ms|{frames}") { Labels = "Time [ns],A,B,C" }.Sampled();
        (int status, string output, string error) = file.Run("TM1628");
        Assert.AreEqual((1, figures), (status, Pictures(output)), error);
        Assert.EndsWith(" 0 violations, 1 habit\n", output);
        Assert.MatchesRegex($"^tmled: Frames {habit}: [24] of [0-9]+. That is taken for the firmware's habit, so they are used.\n$", error);
    }

    [TestMethod]
    [DynamicData(nameof(Habits))]
    public void TheLiveModelReportsItAndStoresNothing(string frames, string _, string __, string rule)
    {
        using var panel = new TestPanel(Wiring.CommonCathode(Chip.TM1628, 4));
        new Waveform(frames).Drive(panel.Wires);
        Assert.Contains(violation => violation.Contains(rule, StringComparison.Ordinal), panel.Wires.Violations);
        Assert.AreEqual(Hex(new(' ', 7)), Picture.Hex(panel.Model.Ram));
        Assert.ThrowsExactly<InvalidOperationException>(() => panel.Text);
    }

    [TestMethod]
    [DynamicData(nameof(Habits))]
    public void AReplayStillCallsItAViolation(string frames, string _, string __, string ___)
    {
        var (wires, replay, violations) = (new Wires(), new Replay(Datasheet.Of("TM1628"), samplePeriod: 1), 0);
        wires.Attach(new ChipModel(Datasheet.Of("TM1628")));
        wires.Changed += () => replay.Apply(wires.Now, new(wires.Level(Wires.Stb), wires.Level(Wires.Clk), wires.Level(Wires.Dio)));
        replay.Violation += (_, _) => violations++;
        new Waveform("03|8F").Drive(wires);
        Assert.AreEqual(0, violations);
        new Waveform(frames).Drive(wires);
        Assert.IsGreaterThan(0, violations);
    }

    [TestMethod]
    public void OnTwoWiresTheDataStartsAtTheFirstAddress()
    {
        var host = new TwoWireHost("TM1637");
        var trace = new VcdTrace(host.Wires);
        host.Play("40 06 5B|40 06 5B");
        using var file = new CaptureFile(trace.ToString());
        (int status, string output, _) = file.Run("TM1637");
        Assert.AreEqual((1, "ram 06 5B 00 00 00 00"), (status, CaptureFile.Events(output)));
        Assert.EndsWith("2 frames, 0 violations, 1 habit\n", output);
    }

    [TestMethod]
    [DataRow("40 06 00 5B", "data after command 40")]
    [DataRow("C0|8F 06", "data after command 8F")]
    [DataRow("44|C0 00 5B", "a second data byte for a fixed address")]
    [DataRow("40|CB 00 06", "data beyond the end of RAM")]
    [DataRow("40|D0 06", "D0: no such address")]
    [DataRow("03", "03: TM1620 has no such mode")]
    public void WhatNoChipIsKnownToTakeStaysAViolation(string frames, string rule)
    {
        using CaptureFile file = new Waveform(frames).Sampled();
        (int status, string output, string error) = file.Run("TM1620");
        Assert.AreEqual((1, ""), (status, Pictures(output)));
        Assert.Contains(rule, error);
        Assert.DoesNotContain("habit", output);
    }

    [TestMethod]
    [DataRow(Strobe.BeforeEachFrame, "1000ms")]
    [DataRow(Strobe.AfterEachFrame, "1000ms")]
    [DataRow(Strobe.BeforeEachFrame, "0ms")]
    public void WhereStbIdlesLowAPictureHasTheTimeOfItsLastClock(Strobe strobe, string end)
    {
        using CaptureFile file = new Waveform($"20ms|C0 {Hex("1234")}|1000ms|C0 {Hex("5607")}|{end}") { Strobe = strobe }.Sampled();
        Assert.MatchesRegex(@" 0\.0207\d+ s  #1  ram 06 .*\n +1\.0214\d+ s  #2  ram 6D ", file.Output("TM1623"));
    }

    [TestMethod]
    public void AFrameThatBeginsWithTheCaptureIsNotPresumedWhole()
    {
        using CaptureFile soon = new Waveform("C0 06|C2 5B") { Strobe = Strobe.AfterEachFrame }.Sampled();
        using CaptureFile inMidByte = new Waveform("20ms|00:3|C2 5B") { Strobe = Strobe.AfterEachFrame }.Sampled();
        Assert.AreEqual((" 2", " 2"), (Pictures(soon.Output("TM1623")), Pictures(inMidByte.Output("TM1623"))));
    }

    [TestMethod]
    [DataRow("42 00 00 00 00 10:5", "keys K2:KS10")]
    [DataRow("42 02:2", "keys K2:KS1")]
    [DataRow("42 01 00 00 00 00|42 00 08:4", "keys K1:KS1|keys K1:KS4")]
    [DataRow("42 FF FF:5", "keys unreadable: FF")]
    public void AKeyReadMayEndAnywhere(string frames, string events)
    {
        using CaptureFile file = new Waveform(frames).Sampled();
        Assert.AreEqual(events, CaptureFile.Events(file.Output("TM1623")));
    }

    [TestMethod]
    public void ButOneThatLosesAClockIsNotBelieved()
    {
        using CaptureFile file = new Waveform("42 02 00|42 01 00:7|42 02 00").Sampled();
        (int status, string output, string error) = file.Run("TM1623");
        Assert.AreEqual((1, "keys K2:KS1"), (status, CaptureFile.Events(output)));
        Assert.Contains("after bit 7 of 8", error);
    }
}
