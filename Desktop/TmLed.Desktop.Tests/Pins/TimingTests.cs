namespace TmLed.Desktop.Tests.Pins;

/// <summary>
/// A bus that is given the board's clock waits by reading it, and the board charges for each reading and each pin
/// call and for nothing else. So a wait that is too short shows as a violation.
/// </summary>
[TestClass]
[TestCategory("Slow")]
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

            // The margin: the processor may become twice as fast as it was when measured.
            (lab.Board.PinNanoseconds, lab.Board.ClockNanoseconds) = ((pin + 1) / 2, clockNanoseconds / 2);
            Exercise(lab, display);
        }
    }

    [TestMethod]
    public void BeyondTheMarginTheModelComplains()
    {
        using var lab = new Lab(Chip.TM1618, 10);
        using LedDisplay display = lab.Display(Wiring.CommonCathode(Chip.TM1618, 4));
        lab.Board.ClockNanoseconds /= 3;
        display.Show("2345");
        Assert.Contains("PWCLK", string.Concat(lab.Wires.Violations));
    }

    [TestMethod]
    [DataRow(1_000_000)]
    [DataRow(100_000)]
    [DataRow(40_000)]
    [DataRow(10_000)]
    public void HalfAClockLastsAsLongAsAskedAndLittleLonger(int hertz)
    {
        for (int pin = 10; pin <= 20_000; pin += Math.Max(20, pin / 2))
        {
            using var lab = new Lab(Chip.TM1623, pin);
            lab.Board.ClockNanoseconds = 200;
            GpioBus bus = lab.Bus();
            bus.ClockFrequency = hertz;
            using var display = new LedDisplay(bus, Wiring.CommonCathode(Chip.TM1623, 4));
            List<long> halves = lab.RecordClockHalves();
            Exercise(lab, display);

            // At 1 MHz half a period is the datasheets' minimum, which is doubled.
            int asked = Math.Max(500_000_000 / hertz, 1000);
            long median = halves.Order().ElementAt(halves.Count / 2);
            Assert.IsGreaterThanOrEqualTo(asked, halves.Min(), $"{pin} ns a call");
            Assert.IsLessThanOrEqualTo(Math.Max(pin, asked * 5 / 4) + 200, median, $"{pin} ns a call");
        }
    }

    [TestMethod]
    [DataRow(10)]
    [DataRow(6000)]
    public void TheClockCanBeSlowedWhileInUse(int pinNanoseconds)
    {
        using var lab = new Lab(Chip.TM1623, pinNanoseconds);
        GpioBus bus = lab.Bus();
        using var display = new LedDisplay(bus, Wiring.CommonCathode(Chip.TM1623, 4));
        bus.ClockFrequency = 40_000;
        Assert.Contains("999; it must be 1000 to 1000000", Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => bus.ClockFrequency = 999).Message);
        List<long> halves = lab.RecordClockHalves();
        Exercise(lab, display);
        Assert.IsGreaterThanOrEqualTo(12_500, halves.Min());
    }

    [TestMethod]
    [DataRow(6000, 0)]
    [DataRow(20_000, 0)]
    [DataRow(3000, 1)]
    [DataRow(1500, 3)]
    [DataRow(450, 3 + (2 * 32))]
    public void APollWaitsOnlyWhereItMust(int pinNanoseconds, int waits)
    {
        // When reading the clock takes this long, one reading makes any wait.
        using var lab = new Lab(Chip.TM1618, pinNanoseconds);
        lab.Board.ClockNanoseconds = 5000;
        using LedDisplay display = lab.Display(Wiring.CommonCathode(Chip.TM1618, 4));
        using ButtonService buttons = lab.Buttons(display);
        long before = lab.Board.ClockReads;
        buttons.Poll(1000);
        Assert.AreEqual(waits, lab.Board.ClockReads - before);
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
    [DataRow(3_600_000_000L)]
    [DataRow(-3_600_000_000L)]
    [DataRow(7L)]
    [DataRow(-7L)]
    public void TheTimeMayBeSetAtAnyMoment(long jump)
    {
        bool wasSet = true;
        for (int reading = 1; wasSet; reading += 1 + (reading / 20))
        {
            using var lab = new Lab(Chip.TM1618, 10);
            lab.Board.ClockNanoseconds = 170;
            ulong Clock() => (ulong)(10_000_000_000L + (long)lab.Board.Microseconds() + (lab.Board.ClockReads >= reading ? jump : 0));
            using var display = new LedDisplay(lab.Bus(Clock), Wiring.CommonCathode(Chip.TM1618, 4));
            lab.AssertNoViolation($"set at reading {reading}");
            Assert.IsLessThan(2_000_000, lab.Wires.Now);
            wasSet = lab.Board.ClockReads >= reading;
        }
    }

    [TestMethod]
    [DataRow(1000, 10)]
    [DataRow(1000, 6000)]
    [DataRow(10_000, 450)]
    [DataRow(10_000, 6000)]
    [DataRow(10_000, 20_000)]
    public void ACoarseClockDelaysTheStartAndNothingLater(int stepMicroseconds, int pinNanoseconds)
    {
        (long Start, long Use) Nanoseconds(int step)
        {
            using var lab = new Lab(Chip.TM1623, pinNanoseconds);
            lab.Board.ClockNanoseconds = 7001;
            using var display = new LedDisplay(lab.Bus(Stepping(lab, step)), Wiring.CommonCathode(Chip.TM1623, 4));
            long started = lab.Wires.Now;
            Exercise(lab, display);
            return (started, lab.Wires.Now - started);
        }

        (long start, long use) = Nanoseconds(stepMicroseconds);
        Assert.IsLessThan(300_000_000, start);
        Assert.AreEqual(Nanoseconds(1).Use, use);
    }

    [TestMethod]
    [DataRow(10)]
    [DataRow(450)]
    [DataRow(6000)]
    [DataRow(20_000)]
    public void AClockThatStepsInSecondsWillDo(int pinNanoseconds)
    {
        using var lab = new Lab(Chip.TM1623, pinNanoseconds);
        lab.Board.ClockNanoseconds = 1_000_003;
        GpioBus bus = lab.Bus(Stepping(lab, 1_000_000));
        using var display = new LedDisplay(bus, Wiring.CommonCathode(Chip.TM1623, 4));
        List<long> halves = lab.RecordClockHalves();
        foreach (int hertz in (int[])[1_000_000, 100_000, 40_000, 10_000])
        {
            bus.ClockFrequency = hertz;
            halves.Clear();
            Exercise(lab, display);
            Assert.IsGreaterThanOrEqualTo(500_000_000 / hertz, halves.Min());

            // No half of a clock waits for a tick.
            Assert.IsLessThan(4_000_000, halves.Max());
        }
    }

    // Another thread takes 20 ms after every so many nanoseconds of this one, from the start until the first frame.
    [TestMethod]
    [DataRow(1, 50_000)]
    [DataRow(1, 150_000)]
    [DataRow(1000, 20_000_000)]
    [DataRow(10_000, 20_000_000)]
    public void PreEmptionWhileMeasuringShortensNoWait(int stepMicroseconds, int sliceNanoseconds)
    {
        for (int eighths = 0; eighths < 8; eighths++)
        {
            using var lab = new Lab(Chip.TM1623, 300);
            lab.Board.ClockNanoseconds = stepMicroseconds == 1 ? 170 : 50_001;
            long next = sliceNanoseconds / 8 * eighths;
            MicrosecondClock stepping = Stepping(lab, stepMicroseconds);
            ulong Clock()
            {
                if (lab.Wires.Now >= next)
                {
                    lab.Wires.Now += 20_000_000;
                    next = lab.Wires.Now + sliceNanoseconds;
                }

                return stepping();
            }

            using var display = new LedDisplay(lab.Bus(Clock), Wiring.CommonCathode(Chip.TM1623, 4));
            next = long.MaxValue;
            List<long> halves = lab.RecordClockHalves();
            Exercise(lab, display);
            Assert.IsGreaterThanOrEqualTo(1000, halves.Min());
        }
    }

    [TestMethod]
    public void AClockThatStandsStillIsAnErrorNotAHang()
    {
        using var lab = new Lab(Chip.TM1618);
        Assert.Contains("stands still", Assert.ThrowsExactly<InvalidOperationException>(() => new LedDisplay(lab.Bus(() => 5), Wiring.Matrix(Chip.TM1618))).Message);
        Assert.IsEmpty(lab.Board.OpenPins);
    }

    // The default clock is the real one, so only a board whose pin calls outlast every minimum can be checked with it.
    [TestMethod]
    public void TheDefaultClockWorks()
    {
        using var lab = new Lab(Chip.TM1623);
        using var display = new LedDisplay(new GpioBus(lab.Gpio, Wires.Stb, Wires.Clk, Wires.Dio), Wiring.CommonCathode(Chip.TM1623, 4));
        Exercise(lab, display);
    }

    [TestMethod]
    public void TheDefaultClockWorksOnTwoWires()
    {
        using var lab = new Lab(Chip.TM1637);
        using var display = new LedDisplay(new TwoWireBus(lab.Gpio, Wires.Clk, Wires.Dio), Wiring.CommonAnode(Chip.TM1637, 4));
        display.Show("2345");
        Assert.EndsWith("|40|C0 5B 4F 66 6D", lab.TakeFrames());
        lab.AssertNoViolation();
    }

    private static MicrosecondClock Stepping(Lab lab, int microseconds) => () => lab.Board.Microseconds() / (ulong)microseconds * (ulong)microseconds;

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
