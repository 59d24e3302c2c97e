using TmLed.Cli;

namespace TmLed.Desktop.Tests.Pins;

[TestClass]
[TestCategory("Slow")]
public class TwoWireBusTests
{
    // With dots and without, so that the last bit of a byte is both 0 and 1 in either bit order.
    private const string Text = "2.34.5";
    private const string Ram = "DB 4F E6 6D";

    public static IEnumerable<(Chip, int)> ChipsAndCapacitors =>
        from chip in (Chip[])[Chip.TM1636, Chip.TM1637, Chip.TM1640, Chip.TM1650, Chip.TM1651, Chip.FD6551]
        from picofarads in (int[])[0, 1000, 10_000]
        select (chip, picofarads);

    [TestMethod]
    [DynamicData(nameof(ChipsAndCapacitors))]
    public void TheDefaultsWorkAtEveryPinSpeed(Chip chip, int picofarads)
    {
        for (int pin = 10; pin <= 20_000; pin += Math.Max(30, pin / 3))
        {
            using Lab lab = Module(chip, picofarads, pin);
            using LedDisplay display = lab.Display(ChipTests.FourDigits(chip));
            Exercise(lab, display);

            // The margin: the processor may become twice as fast as it was when measured.
            (lab.Board.PinNanoseconds, lab.Board.ClockNanoseconds) = ((pin + 1) / 2, lab.Board.ClockNanoseconds / 2);
            Exercise(lab, display);
            int frames = lab.TakeFrames().Split('|').Length;
            Assert.AreEqual((frames, frames), (lab.Wires.Starts, lab.Wires.Stops));
        }
    }

    [TestMethod]
    [DataRow(Chip.TM1637)]
    [DataRow(Chip.TM1650)]
    [DataRow(Chip.TM1651)]
    public void EveryKeyIsReadThroughTheLargestCapacitors(Chip chip)
    {
        using Lab lab = Module(chip, 10_000);
        using LedDisplay display = lab.Display(ChipTests.FourDigits(chip));
        using ButtonService buttons = lab.Buttons(display);
        foreach ((int index, Key key) in lab.Model.Sheet.Keys.Index())
        {
            lab.Hold(buttons, key);
            lab.Hold(buttons);
            Assert.AreEqual($"down S{index + 1}; up S{index + 1}", lab.TakeEvents());
        }

        lab.AssertNoViolation();
    }

    [TestMethod]
    [DataRow(100_000)]
    [DataRow(40_000)]
    [DataRow(10_000)]
    public void TheClockCanBeSlowed(int hertz)
    {
        foreach (int pin in (int[])[10, 450, 3000, 6000, 20_000])
        {
            using Lab lab = Module(Chip.TM1637, 0, pin);
            TwoWireBus bus = lab.TwoWireBus();
            using var display = new LedDisplay(bus, ChipTests.FourDigits(Chip.TM1637));
            bus.ClockFrequency = hertz;
            Assert.Contains("999; it must be 1000 to 1000000", Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => bus.ClockFrequency = 999).Message);
            List<long> halves = lab.RecordClockHalves();
            Exercise(lab, display);
            Assert.AreEqual(hertz, bus.ClockFrequency);
            Assert.IsGreaterThanOrEqualTo(500_000_000 / hertz, halves.Min());
        }
    }

    // The rates that docs/esp32.md gives.
    [TestMethod]
    [DataRow(100, 1_000_000)]
    [DataRow(1000, 40_000)]
    [DataRow(10_000, 4000)]
    public void BehindALevelShifterTheRateMustSuitTheCapacitors(int picofarads, int hertz)
    {
        foreach (int pin in (int[])[10, 6000])
        {
            using Lab lab = Module(Chip.TM1637, picofarads, pin);
            lab.Board.HasLevelShifter = true;
            TwoWireBus bus = lab.TwoWireBus();
            bus.ClockFrequency = hertz;
            using var display = new LedDisplay(bus, ChipTests.FourDigits(Chip.TM1637));
            Exercise(lab, display);
        }
    }

    [TestMethod]
    public void BehindALevelShifterTheDefaultIsTooFastForTheLargestCapacitors()
    {
        using Lab lab = Module(Chip.TM1637, 10_000);
        lab.Board.HasLevelShifter = true;
        using LedDisplay display = lab.Display(ChipTests.FourDigits(Chip.TM1637));
        display.Show(Text);
        Assert.AreNotEqual(Ram, Digits(lab));
    }

    [TestMethod]
    [DataRow(10)]
    [DataRow(6000)]
    public void OpeningAndClosingMakeNoStartOrStop(int pinNanoseconds)
    {
        using Lab lab = Module(Chip.TM1637, 10_000, pinNanoseconds);
        lab.Gpio.OpenPin(4);
        lab.TwoWireBus().Dispose();
        Assert.AreEqual(("", 0, 0), (lab.TakeFrames(), lab.Wires.Starts, lab.Wires.Stops));

        TwoWireBus bus = lab.TwoWireBus();
        using var display = new LedDisplay(bus, ChipTests.FourDigits(Chip.TM1637));
        display.Show(Text);
        bus.Dispose();
        Assert.AreEqual("40|C0 00 00 00 00 00 00|8F|40|C0 " + Ram, lab.TakeFrames());
        Assert.AreEqual((5, 5, 4), (lab.Wires.Starts, lab.Wires.Stops, lab.Board.OpenPins.Single()));
        Assert.ThrowsExactly<ObjectDisposedException>(display.Refresh);
        Assert.ThrowsExactly<ObjectDisposedException>(() => bus.ClockFrequency = 1000);
        lab.AssertNoViolation();
    }

    [TestMethod]
    [DataRow(Chip.TM1637, 0, 10)]
    [DataRow(Chip.TM1637, 10_000, 6000)]
    [DataRow(Chip.TM1640, 0, 6000)]
    [DataRow(Chip.TM1650, 0, 6000)]
    [DataRow(Chip.TM1650, 10_000, 10)]
    public void AfterAnyPinCallThrowsTheNextUpdateIsRight(Chip chip, int picofarads, int pinNanoseconds)
    {
        using Lab lab = Module(chip, picofarads, pinNanoseconds);
        using LedDisplay display = lab.Display(ChipTests.FourDigits(chip));
        display.Show("8888");
        long calls = Calls(lab, () => display.Show(Text));
        for (int attempt = 0; attempt < 2 * calls; attempt++)
        {
            display.Show("8888");
            lab.Board.FailCall(attempt / 2, afterActing: attempt % 2 == 1);
            Assert.ThrowsExactly<IOException>(() => display.Show(Text));

            // Recovering may fail as well.
            lab.Board.FailCall(attempt % 11, afterActing: attempt % 3 == 1);
            Assert.ThrowsExactly<IOException>(() => display.Show(Text));
            Assert.IsTrue(Digits(lab).Split(' ').Zip(Ram.Split(' ')).All(pair => pair.First == "7F" || pair.First == pair.Second), Digits(lab));
            display.Show(Text);
            Assert.AreEqual(Ram, Digits(lab));
            lab.AssertNoViolation($"attempt {attempt}");
        }
    }

    [TestMethod]
    [DataRow(Chip.TM1637, 0, 10)]
    [DataRow(Chip.TM1637, 10_000, 6000)]
    [DataRow(Chip.TM1650, 0, 6000)]
    [DataRow(Chip.TM1650, 10_000, 10)]
    public void AfterAnyPinCallThrowsTheKeysAreReadAgain(Chip chip, int picofarads, int pinNanoseconds)
    {
        using Lab lab = Module(chip, picofarads, pinNanoseconds);
        using LedDisplay display = lab.Display(ChipTests.FourDigits(chip));
        using ButtonService buttons = lab.Buttons(display);
        long calls = Calls(lab, () => lab.Hold(buttons)) / 2;
        for (int attempt = 0; attempt < 2 * calls; attempt++)
        {
            lab.Board.FailCall(attempt / 2, afterActing: attempt % 2 == 1);
            lab.Hold(buttons);
            lab.Hold(buttons);
            lab.Hold(buttons, new Key(1, 1));
            lab.Hold(buttons);
            Assert.AreEqual("error; fault; sound; down S1; up S1", lab.TakeEvents());
            lab.AssertNoViolation($"attempt {attempt}");
        }
    }

    [TestMethod]
    [DataRow(Chip.TM1637, 0)]
    [DataRow(Chip.TM1637, 10_000)]
    [DataRow(Chip.TM1650, 10_000)]
    public void AMissingChipIsAFault(Chip chip, int picofarads)
    {
        using Lab lab = Module(chip, picofarads);
        using LedDisplay display = lab.Display(ChipTests.FourDigits(chip));
        using ButtonService buttons = lab.Buttons(display);
        lab.Wires.Fault = WireFault.Unplugged;
        lab.Hold(buttons);
        lab.Hold(buttons);
        lab.Wires.Fault = WireFault.None;
        lab.Hold(buttons);
        lab.Hold(buttons);
        Assert.AreEqual("fault; sound", lab.TakeEvents());
        Exercise(lab, display);
    }

    // The chip holds DIO low, waiting for the clock of its acknowledge or of a key bit.
    [TestMethod]
    [DataRow(0x40, 0)]
    [DataRow(0x42, 4)]
    public void AChipLeftInMidFrameByAResetIsFreed(int command, int clocksAfter)
    {
        using Lab lab = Module(Chip.TM1637, 0);
        lab.Model.Hold([new Key(1, 1)]);
        void Drive(int pin, bool? level)
        {
            lab.Wires.Drive(pin, level);
            lab.Wires.Now += 5000;
        }

        Drive(Wires.Dio, false);
        for (int clock = 0; clock < 8 + clocksAfter; clock++)
        {
            Drive(Wires.Clk, false);
            Drive(Wires.Dio, clock < 8 && (command & (1 << clock)) == 0 ? false : null);
            Drive(Wires.Clk, null);
        }

        Drive(Wires.Clk, false);
        Drive(Wires.Dio, null);
        Assert.IsFalse(lab.Wires.Level(Wires.Dio));
        using LedDisplay display = lab.Display(ChipTests.FourDigits(Chip.TM1637));
        lab.Model.Hold([]);

        // Measuring clocks the chip on through whatever it takes for the rest of its frame.
        Assert.DoesNotContain("both sides", string.Concat(lab.Wires.Violations));
        lab.Wires.Violations.Clear();
        Exercise(lab, display);
        Assert.IsTrue(lab.Model.IsOn);
    }

    [TestMethod]
    [DataRow(Chip.TM1637, "TM1637 is a two-wire chip; use a TwoWireBus.")]
    [DataRow(Chip.TM1638, "TM1638 is a three-wire chip; use a GpioBus.")]
    public void TheWrongKindOfBusIsRefusedUntouched(Chip chip, string message)
    {
        using var lab = new Lab(chip);
        using ChipBus wrong = lab.Model.Sheet.IsTwoWire ? lab.Bus() : lab.TwoWireBus();
        Assert.AreEqual(0, Calls(lab, () => Assert.AreEqual(message, Assert.ThrowsExactly<ArgumentException>(() => new LedDisplay(wrong, Wiring.Matrix(chip))).Message)));
    }

    [TestMethod]
    [DataRow(18, 18, "Pin 18 is used twice")]
    [DataRow(18, 4, "Pin 4 is used twice")]
    [DataRow(35, 19, "Pin 35 cannot be an output")]
    [DataRow(18, -1, "Pin -1 cannot be an output")]
    public void BadPinsAreRefusedBeforeAnyIsTouched(int clk, int dio, string message)
    {
        using var lab = new Lab(Chip.TM1637);
        lab.Gpio.OpenPin(4);
        Assert.Contains(message, Assert.ThrowsExactly<ArgumentException>(() => new TwoWireBus(lab.Gpio, clk, dio)).Message);
        Assert.AreEqual((4, 0L), (lab.Board.OpenPins.Single(), lab.Board.PinCalls));
    }

    [TestMethod]
    [DataRow(10, 0)]
    [DataRow(6000, 0)]
    [DataRow(6000, 10_000)]
    public void SigrokReadsATm1650AsI2c(int pinNanoseconds, int picofarads)
    {
        if (!Shell.Has("sigrok-cli"))
        {
            Assert.Inconclusive("sigrok-cli is not installed, so the trace was not decoded.");
        }

        using Lab lab = Module(Chip.TM1650, picofarads, pinNanoseconds);
        var trace = new VcdTrace(lab.Wires);
        lab.Model.Hold([new Key(2, 3)]);
        using (LedDisplay display = lab.Display(ChipTests.FourDigits(Chip.TM1650)))
        using (var buttons = new ButtonService(display))
        {
            display.Show(Text);
            buttons.Poll(0);
        }

        // Seven-bit addresses: 34 to 37 are the digits, 24 is control and 27 the keys. The key code is 44 + 8 + 2.
        string[] writes = ["34 00", "35 00", "36 00", "37 00", "24 01", "34 DB", "35 4F", "36 E6", "37 6D"];
        string expected = string.Concat(writes.Select(write => $"Start|Write|Address write: {write[..2]}|ACK|Data write: {write[3..]}|ACK|Stop|"))
            + "Start|Read|Address read: 27|ACK|Data read: 4E|NACK|Stop|";
        lab.TakeFrames();
        string file = Path.GetTempFileName();
        try
        {
            File.WriteAllText(file, trace.ToString());
            (_, string decoded) = Shell.Run("sigrok-cli", "-I", "vcd:downsample=100", "-i", file, "-P", "i2c:scl=CLK:sda=DIO", "-A", "i2c=addr-data:warnings");
            Assert.AreEqual(expected, decoded.Replace("i2c-1: ", "").ReplaceLineEndings("|"));
        }
        finally
        {
            File.Delete(file);
        }
    }

    private static Lab Module(Chip chip, int picofarads, int pinNanoseconds = 6000)
    {
        var lab = new Lab(chip, pinNanoseconds);
        lab.Wires.Filter = new RcFilter(10_000, picofarads);
        lab.Board.ClockNanoseconds = 200;
        return lab;
    }

    private static string Digits(Lab lab) => Picture.Hex(lab.Model.Ram.Take(4));

    private static long Calls(Lab lab, Action act)
    {
        long before = lab.Board.PinCalls;
        act();
        return lab.Board.PinCalls - before;
    }

    private static void Exercise(Lab lab, LedDisplay display)
    {
        display.Show("8.8.8.8.");
        if (lab.Model.Sheet.Keys.Any())
        {
            using ButtonService buttons = lab.Buttons(display);
            lab.Hold(buttons, new Key(1, 3));
            lab.Hold(buttons);
            Assert.AreEqual("down S3; up S3", lab.TakeEvents(), $"{lab.Board.PinNanoseconds} ns a call");
        }

        display.Show(Text);
        lab.AssertNoViolation($"{lab.Board.PinNanoseconds} ns a call");
        Assert.AreEqual(lab.Model.Mode.Segs.Contains(8) ? Ram : "5B 4F 66 6D", Digits(lab));
    }
}
