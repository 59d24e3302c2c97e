namespace TmLed.Desktop.Tests.Pins;

[TestClass]
public class TimingTests
{
    [TestMethod]
    [DataRow(false, 50)]
    [DataRow(true, 50)]
    [DataRow(true, 100_000)]
    public void MinimumTimesHoldAtEveryPinSpeed(bool separateDout, int clockNanoseconds)
    {
        for (int pin = 10; pin <= 20_000; pin += Math.Max(10, pin / 12))
        {
            using var lab = new Lab(Chip.TM1623, pin, separateDout);
            lab.Board.ClockNanoseconds = clockNanoseconds;
            using LedDisplay display = lab.Display(Wiring.CommonCathode(Chip.TM1623, 4));
            Exercise(lab, display);

            // The margin: pin calls may become twice as fast as they were when measured.
            lab.Board.PinNanoseconds = pin / 2;
            Exercise(lab, display);
        }
    }

    [TestMethod]
    [DataRow(6000, 0)]
    [DataRow(20_000, 0)]
    [DataRow(3000, 1)]
    [DataRow(1500, 3)]
    [DataRow(450, 3 + (2 * 32))]
    public void APollWaitsOnlyWhereItMust(int pinNanoseconds, int waits)
    {
        using var lab = new Lab(Chip.TM1618, pinNanoseconds);
        using LedDisplay display = lab.Display(Wiring.CommonCathode(Chip.TM1618, 4));
        using ButtonService buttons = lab.Buttons(display);

        // When reading the clock takes this long, each wait reads it three times.
        lab.Board.ClockNanoseconds = 10_000;
        long before = lab.Board.ClockReads;
        buttons.Poll(1000);
        Assert.AreEqual(3 * waits, lab.Board.ClockReads - before);
    }

    [TestMethod]
    public void ASlowClockSourceDoesNotMakeAnEsp32Wait()
    {
        using var lab = new Lab(Chip.TM1623);
        lab.Board.ClockNanoseconds = 100_000;
        using LedDisplay display = lab.Display(Wiring.CommonCathode(Chip.TM1623, 4));
        long before = lab.Board.ClockReads;
        Exercise(lab, display);
        Assert.AreEqual(before, lab.Board.ClockReads);
    }

    [TestMethod]
    public void AFastProcessorReadsLedAndKey()
    {
        using var lab = new Lab(Chip.TM1638, 10);
        using LedDisplay display = lab.Display(Boards.LedAndKey);
        using ButtonService buttons = lab.Buttons(display);
        lab.Hold(buttons, new Key(3, 1), new Key(3, 8));
        Assert.EndsWith("|42 01 00 00 10", lab.TakeFrames());
        Assert.AreEqual("down S1; down S8", lab.TakeEvents());
        lab.AssertNoViolation();
    }

    [TestMethod]
    [DataRow(10)]
    [DataRow(6000)]
    public void TheClockCanBeSlowed(int pinNanoseconds)
    {
        using var lab = new Lab(Chip.TM1623, pinNanoseconds);
        GpioBus bus = lab.Bus();
        using var display = new LedDisplay(bus, Wiring.CommonCathode(Chip.TM1623, 4));
        bus.ClockFrequency = 40_000;
        Assert.Contains("999; it must be 1000 to 1000000", Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => bus.ClockFrequency = 999).Message);

        List<long> edges = [];
        lab.Wires.Changed += () => edges.AddRange(lab.Wires.Level(Wires.Clk) == (edges.Count % 2 == 0) ? [] : [lab.Wires.Now]);
        Exercise(lab, display);
        Assert.IsGreaterThanOrEqualTo(12_500, edges.Zip(edges.Skip(1), (first, second) => second - first).Min());
    }

    [TestMethod]
    [DataRow(3_600_000_000L)]
    [DataRow(-3_600_000_000L)]
    public void TheTimeMayBeSetAtAnyReading(long jump)
    {
        for (int reading = 1; reading < 400; reading++)
        {
            using var lab = new Lab(Chip.TM1618, 10);
            lab.Board.ClockNanoseconds = 170;
            ulong Clock() => (ulong)(10_000_000_000L + (long)lab.Board.Microseconds() + (lab.Board.ClockReads >= reading ? jump : 0));
            using var display = new LedDisplay(lab.Bus(Clock), Wiring.CommonCathode(Chip.TM1618, 4));
            lab.AssertNoViolation($"set at reading {reading}");
            Assert.IsLessThan(2_000_000, lab.Wires.Now);
        }
    }

    // The worst case: the jump comes first, and the clock ticks at once after it.
    [TestMethod]
    public void TheTimeMayBeSetJustBeforeATick()
    {
        using var lab = new Lab(Chip.TM1618, 10);
        lab.Board.ClockNanoseconds = 10;
        long sinceEdge = long.MinValue;
        ulong offset = 0;
        ulong Clock()
        {
            ulong now = lab.Board.Microseconds();
            offset += ++sinceEdge == 2 ? 3_600_000_000 : sinceEdge == 3 ? 1UL : 0;
            return now + offset;
        }

        using var display = new LedDisplay(lab.Bus(Clock), Wiring.CommonCathode(Chip.TM1618, 4));
        lab.Wires.Changed += () => sinceEdge = 0;
        display.Show("2345");
        lab.AssertNoViolation();
    }

    [TestMethod]
    [DataRow(10, true)]
    [DataRow(450, true)]
    [DataRow(6000, false)]
    public void AClockThatStepsInMillisecondsWillDo(int pinNanoseconds, bool waits)
    {
        using var lab = new Lab(Chip.TM1623, pinNanoseconds);
        lab.Board.ClockNanoseconds = 7001;
        using var display = new LedDisplay(lab.Bus(() => lab.Board.Microseconds() / 1000 * 1000), Wiring.CommonCathode(Chip.TM1623, 4));
        long before = lab.Board.ClockReads;
        Exercise(lab, display);
        Assert.AreEqual(waits, lab.Board.ClockReads > before);
    }

    [TestMethod]
    public void PreEmptionWhileMeasuringDoesNotDropTheWaits()
    {
        for (int call = 5; call < 130; call += 10)
        {
            using var lab = new Lab(Chip.TM1618, 10);
            lab.Wires.Changed += () => lab.Wires.Now += lab.Board.PinCalls == call ? 20_000_000 : 0;
            using LedDisplay display = lab.Display(Wiring.CommonCathode(Chip.TM1618, 4));
            lab.AssertNoViolation($"pre-empted at call {call}");
        }
    }

    [TestMethod]
    public void AClockThatStandsStillIsAnErrorNotAHang()
    {
        using var lab = new Lab(Chip.TM1618);
        Assert.Contains("stands still", Assert.ThrowsExactly<InvalidOperationException>(() => new LedDisplay(lab.Bus(() => 5), Boards.Qyf)).Message);
        Assert.IsEmpty(lab.Board.OpenPins);
    }

    [TestMethod]
    public void TheDefaultClockWorks()
    {
        using var lab = new Lab(Chip.TM1623);
        using var display = new LedDisplay(new GpioBus(lab.Gpio, Wires.Stb, Wires.Clk, Wires.Dio), Wiring.CommonCathode(Chip.TM1623, 4));
        Exercise(lab, display);
    }

    private static void Exercise(Lab lab, LedDisplay display)
    {
        using ButtonService buttons = lab.Buttons(display);
        display.Show("8.8.8.8.");
        lab.Hold(buttons, new Key(1, 1), new Key(3, 10));
        display.Show("2345");
        lab.AssertNoViolation($"{lab.Board.PinNanoseconds} ns a call");
        Assert.AreEqual(("5B 4F 66 6D", "down S1; down S30"), (lab.Cells(), lab.TakeEvents()));
    }
}
