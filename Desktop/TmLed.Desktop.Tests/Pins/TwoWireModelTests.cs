using TmLed.Cli;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>The model of the two-wire chips alone, fed right and wrong waveforms by hand.</summary>
[TestClass]
public class TwoWireModelTests
{
    private const string Tm1637StartUp = "40|C0 00 81 00 00 00 02|8A";
    private const string Tm1650StartUp = "68 00|6A 81|6C 00|6E 02|48 31";

    [TestMethod]
    [DataRow("TM1636", "40|C0 00 81 00 02|8A", 4, 7)]
    [DataRow("TM1637", Tm1637StartUp, 6, 9)]
    [DataRow("TM1637", "44|C5 02|C4 00|C3 00|C2 00|C1 81|C0 00|8A", 6, 14)]
    [DataRow("TM1640", "40|C0 00 81 00 00 00 00 00 00 00 00 00 00 00 00 00 02|8A", 16, 0)]
    [DataRow("TM1650", Tm1650StartUp, 4, 10)]
    public void EachGridHasOneByte(string chip, string frames, int lastGrid, int acknowledges)
    {
        var host = new TwoWireHost(chip) { One = true };
        host.Play(frames);
        Assert.IsEmpty(host.Wires.Violations);
        Assert.AreEqual((frames, new string('A', acknowledges), 2), (host.Frames, host.Acknowledges, host.Chip.Brightness));
        CollectionAssert.AreEqual(new Led[] { new(2, 1), new(2, 8), new(lastGrid, 2) }, host.Chip.LitLeds.ToArray());
        Assert.AreEqual((frames.Split('|').Length, host.Wires.Starts), (host.Wires.Starts, host.Wires.Stops));
    }

    [TestMethod]
    [DataRow("11", 0, 3)]
    [DataRow("71", 6, 3)]
    [DataRow("01", 7, 3)]
    [DataRow("19", 0, 2)]
    [DataRow("15", 0, 0)]
    [DataRow("00", 7, 0)]
    public void Tm1650sControlByteSetsARisingLevel(string control, int level, int lit)
    {
        var host = new TwoWireHost("TM1650");
        host.Play($"{Tm1650StartUp}|48 {control}");
        Assert.AreEqual((level, lit), (host.Chip.Brightness, host.Chip.LitLeds.Count()));
    }

    [TestMethod]
    [DataRow("48 0F", 0, 2, "")]
    [DataRow("48 01", 7, 2, "")]
    [DataRow("48 00", 7, 0, "")]
    [DataRow("48 11", 0, 0, "forbidden control byte 11")]
    [DataRow("6E 40 00", 0, 0, "data beyond the end of RAM")]
    [DataRow("4F", 0, 0, "forbidden command 4F")]
    public void Fd6551CountsItsAddressesUpAndItsLevelsDown(string frame, int level, int lit, string violation)
    {
        var host = new TwoWireHost("FD6551") { Hold = 2000 };
        host.Play($"66 01 00 00 00|6E 40|{frame}");
        Assert.AreEqual((level, lit, "01 00 00 00 40"), (host.Chip.Brightness, host.Chip.LitLeds.Count(), Picture.Hex(host.Chip.Ram)));
        Assert.AreEqual(violation, string.Concat(host.Wires.Violations.Select(line => line.Split(": ")[1])));
    }

    [TestMethod]
    [DataRow(true, "AAA")]
    [DataRow(false, "NNN")]
    public void Tm1651EndsItsAcknowledgeAsTheClockRisesAndThatIsNoStop(bool readsEarly, string acknowledges)
    {
        var host = new TwoWireHost("TM1651") { ReadsEarly = readsEarly };
        host.Play("40|C0 1F");
        Assert.IsEmpty(host.Wires.Violations);
        Assert.AreEqual(("40|C0 1F", acknowledges, 2), (host.Frames, host.Acknowledges, host.Wires.Stops));
    }

    [TestMethod]
    [DataRow("TM1637", "40|42 ?", "", "11", "12", "18", "21", "28", "FF F7 F6 F0 EF E8")]
    [DataRow("TM1636", "40|42 ?", "22", "22 15", "15", "", "13", "", "EE EE F3 FF F5 FF")]
    [DataRow("TM1637", "42 ?", "11", "11", "", "", "", "", "F7 FF FF FF FF FF")]
    [DataRow("TM1650", Tm1650StartUp + "|4F ?", "", "11", "", "74", "74 32", "74 13 23", "2E 44 04 77 77 7E")]
    [DataRow("TM1650", Tm1650StartUp + "|49 ?", "52 34", "52", "", "", "", "", "57 65 25 25 25 25")]
    [DataRow("TM1650", "48 00|4F ?", "11", "74", "", "", "", "", "2E 2E 2E 2E 2E 2E")]
    public void KeysAreReportedOneAtATime(string chip, string frames, params string[] heldThenCodes)
    {
        var host = new TwoWireHost(chip) { One = true };
        foreach (string held in heldThenCodes[..^1])
        {
            host.Chip.Hold(held.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(key => new Key(key[0] - '0', key[1] - '0')));
            host.Play(frames);
        }

        Assert.IsEmpty(host.Wires.Violations);
        Assert.AreEqual(heldThenCodes[^1], Picture.Hex(host.Answers));
        Assert.EndsWith(chip == "TM1650" ? "AN" : "AA", host.Acknowledges);
    }

    // Each row is at the limit, and then one of its times is a nanosecond less.
    [TestMethod]
    [DataRow("TM1637", "40", 1000, 1000, 400, 2, "PWCLK high")]
    [DataRow("TM1640", "40", 200, 200, 2000, 0, "PWCLK low")]
    [DataRow("TM1637", "40", 1000, 100, 1000, 1, "tSETUP")]
    [DataRow("TM1637", "40", 500, 500, 1000, 0, "clock period")]
    [DataRow("TM1636", "42 ?", 300, 200, 500, 2, "clock period")]
    [DataRow("TM1637", "42 ?", 1000, 1000, 2000, 2, "read clock period")]
    [DataRow("TM1637", "40", 1000, 1000, 1000, 3, "start hold")]
    [DataRow("TM1637", "40", 1000, 1000, 1000, 4, "stop setup")]
    [DataRow("TM1650", "48 00", 100, 100, 100, 2, "PWCLK high")]
    [DataRow("TM1650", "48 00", 50, 50, 200, 0, "PWCLK low")]
    [DataRow("TM1650", "48 00", 100, 30, 200, 1, "tSETUP")]
    [DataRow("TM1650", "48 00", 10, 200, 200, 0, "tHOLD")]
    [DataRow("TM1650", "48 00", 70, 55, 125, 2, "clock period")]
    public void OneNanosecondTooLittleIsReported(string chip, string frames, int hold, int setup, int high, int shortened, string name)
    {
        List<string> Violations(params int[] times)
        {
            var host = new TwoWireHost(chip) { Hold = times[0], Setup = times[1], High = times[2], StartHold = times[3], StopSetup = times[4] };
            host.Play(frames);
            return host.Wires.Violations;
        }

        int[] times = [hold, setup, high, 100, 100];
        Assert.IsEmpty(Violations(times));
        times[shortened]--;
        Assert.IsNotEmpty(Violations(times));
        Violations(times).ForEach(violation => Assert.Contains(name + " is ", violation));
    }

    [TestMethod]
    [DataRow("TM1637", "00", "forbidden command 00")]
    [DataRow("TM1637", "48", "forbidden command 48")]
    [DataRow("TM1640", "42", "forbidden command 42")]
    [DataRow("TM1636", "C4", "no such address")]
    [DataRow("TM1637", "40|C5 00 00", "beyond the end")]
    [DataRow("TM1637", "40|42 ?|C0 00", "without a write command")]
    [DataRow("TM1637", "42 ? ?", "over-long read")]
    [DataRow("TM1637", "40|C0 00|88", "before the mode and all RAM")]
    [DataRow("TM1650", "68 00|48 01", "before the mode and all RAM")]
    [DataRow("TM1650", "68 00 00", "third byte")]
    [DataRow("TM1650", "66 00", "forbidden command 66")]
    [DataRow("TM1650", "48 02", "forbidden control byte 02")]
    public void ABrokenRuleIsReported(string chip, string frames, string violation)
    {
        var host = new TwoWireHost(chip);
        host.Play(frames);
        Assert.Contains(violation, Assert.ContainsSingle(host.Wires.Violations));
    }

    [TestMethod]
    [DataRow("TM1637", "40", false, 1000, 0)]
    [DataRow("TM1637", "80", false, 1000, 1)]
    [DataRow("TM1650", "68 01", false, 1000, 1)]
    [DataRow("TM1640", "80", false, 1000, 0)]
    [DataRow("TM1637", "40|C0 01", true, 300, 0)]
    [DataRow("TM1637", "40|C0 01", true, 299, 1)]
    public void DrivingHighIntoEitherEndOfTheAcknowledgeIsContention(string chip, string frames, bool releases, int hold, int fights)
    {
        var host = new TwoWireHost(chip) { One = true, ReleasesEighthBit = releases, Hold = hold };
        host.Play(frames);
        Assert.HasCount(fights, host.Wires.Violations);
        host.Wires.Violations.ForEach(violation => Assert.Contains("both sides drive", violation));
    }

    [TestMethod]
    [DataRow(true, false, "both sides drive")]
    [DataRow(false, false, "both sides drive")]
    [DataRow(null, true, "read while CLK is low")]
    public void TheKeyByteIsReleasedAndSampledWhileClkIsHigh(bool? driven, bool early, string violation)
    {
        var host = new TwoWireHost("TM1637") { WhileReading = driven, ReadsEarly = early };
        host.Play("42 ?");
        Assert.Contains(violation, host.Wires.Violations[0]);
    }

    [TestMethod]
    public void DataWithoutAnAddressIsReportedButStoredFromTheFirst()
    {
        var host = new TwoWireHost("TM1637");
        host.Play(Tm1637StartUp + "|40 06 5B");
        Assert.AreEqual("06 5B 00 00 00 02", Picture.Hex(host.Chip.Ram));
        Assert.Contains("data after command 40", host.Wires.Violations[0]);
    }

    [TestMethod]
    public void AStopDropsAPartByteButAStartThereIsReported()
    {
        var host = new TwoWireHost("TM1637");
        host.Play(Tm1637StartUp + "|C0 3F 00:7");
        Assert.IsEmpty(host.Wires.Violations);
        Assert.AreEqual("3F 81 00 00 00 02", Picture.Hex(host.Chip.Ram));

        host.After(1000, Wires.Dio, false);
        host.Wires.Now += 1000;
        host.Byte("FF:3");
        host.Play("80");
        Assert.Contains("a start at bit 3", Assert.ContainsSingle(host.Wires.Violations));
        Assert.IsFalse(host.Chip.IsOn);
    }

    // Capitals raise a line and small letters lower it, 10 ns apart. An ESP32's output opens low.
    [TestMethod]
    [DataRow("cdDC", 0, 0, "")]
    [DataRow("cdCD", 0, 1, "")]
    [DataRow("dD", 1, 1, "")]
    [DataRow("cCd", 1, 0, "start setup")]
    [DataRow("dc", 1, 0, "start hold")]
    public void OnlyDioMovingUnderAHighClkStartsOrStops(string edges, int starts, int stops, string violation)
    {
        var host = new TwoWireHost("TM1637");
        foreach (char edge in edges)
        {
            host.After(10, edge is 'c' or 'C' ? Wires.Clk : Wires.Dio, char.IsUpper(edge));
        }

        Assert.AreEqual((starts, stops, violation == "" ? 0 : 1), (host.Wires.Starts, host.Wires.Stops, host.Wires.Violations.Count));
        host.Wires.Violations.ForEach(reported => Assert.Contains(violation, reported));
    }

    [TestMethod]
    [DataRow(100, null, 1200)]
    [DataRow(1000, null, 12_000)]
    [DataRow(10_000, null, 120_000)]
    [DataRow(10_000, true, 2000)]
    public void ARiseTakesItsTime(int picofarads, bool? driven, int nanoseconds)
    {
        var wires = new Wires { Filter = new(10_000, picofarads) };
        wires.Drive(Wires.Dio, false);
        wires.Now += 1_000_000;
        wires.Drive(Wires.Dio, driven);
        wires.Now += nanoseconds * 99 / 100;
        Assert.IsFalse(wires.Read(Wires.Dio));
        wires.Now += nanoseconds * 2 / 100;
        Assert.IsTrue(wires.Read(Wires.Dio));
    }

    [TestMethod]
    [DataRow(null, 130, true, true)]
    [DataRow(null, 20, false, false)]
    [DataRow(true, 20, true, false)]
    [DataRow(true, 130, true, true)]
    public void TenNanofaradsNeedSlowOpenDrainBitsAndSlowReads(bool? one, int microseconds, bool writes, bool reads)
    {
        int time = microseconds * 1000;
        var host = new TwoWireHost("TM1637") { One = one, Hold = 5000, Setup = time, High = time, StartHold = time, StopSetup = time };
        host.Wires.Filter = new(10_000, 10_000);
        host.Chip.Hold([new(1, 3)]);
        host.Play(Tm1637StartUp + "|42 ?");
        Assert.AreEqual((writes, reads), (Picture.Hex(host.Chip.Ram) == "00 81 00 00 00 02", host.Answers[0] == 0xF5));
        Assert.IsTrue(!reads || host.Wires.Violations.Count == 0);
    }

    [TestMethod]
    public void AnAcknowledgeThatIsStillFallingAtTheClockIsReported()
    {
        var host = new TwoWireHost("TM1637") { One = true, Hold = 3000, Setup = 3000, High = 20_000, StartHold = 20_000 };
        host.Wires.Filter = new(10_000, 10_000);
        host.Play("80");
        Assert.Contains("still falling", host.Wires.Violations[0]);
    }

    [TestMethod]
    [DataRow(WireFault.Unplugged)]
    [DataRow(WireFault.DataStuckHigh)]
    public void AFaultLeavesNoAcknowledgeAndNoTrace(WireFault fault)
    {
        var host = new TwoWireHost("TM1637");
        host.Wires.Fault = fault;
        host.Play("42 ?");
        host.Wires.Fault = WireFault.None;
        host.Play("40");
        Assert.IsEmpty(host.Wires.Violations);
        Assert.AreEqual(("NNA", "FF", "40"), (host.Acknowledges, Picture.Hex(host.Answers), host.Frames));
    }

    [TestMethod]
    public void AChipWithItsOwnDioIgnoresTheSharedClock()
    {
        var host = new TwoWireHost("TM1637");
        var other = new ChipModel(Datasheet.Of("TM1637"));
        host.Wires.AttachTwoWire(other, Wires.Clk, 22);
        string trace = new VcdTrace(host.Wires).ToString();
        host.Play(Tm1637StartUp);
        Assert.AreEqual((true, false, Tm1637StartUp), (host.Chip.IsOn, other.IsOn, host.Frames));
        Assert.DoesNotContain("STB", trace);
    }
}
