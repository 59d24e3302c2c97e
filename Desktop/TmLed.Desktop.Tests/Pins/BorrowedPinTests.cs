using System.Device.Gpio;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>Other code, such as a clock chip's driver, uses CLK and DIO between frames.</summary>
[TestClass]
public class BorrowedPinTests
{
    // Null leaves the pin an input.
    private static readonly bool?[] Levels = [false, true, null];

    public static IEnumerable<(Chip, bool?, bool?)> Cases =>
        from chip in (Chip[])[Chip.TM1618, Chip.TM1623, Chip.TM1637, Chip.TM1640, Chip.TM1650]
        from clk in Levels
        from dio in Levels
        select (chip, clk, dio);

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void RefreshTakesThePinsBackAtAnyLevel(Chip chip, bool? clk, bool? dio)
    {
        foreach (int pinNanoseconds in (int[])[6000, 100])
        {
            using var lab = new Lab(chip, pinNanoseconds);
            using LedDisplay display = lab.Display(ChipTests.FourDigits(chip));
            display.Show("1234");
            display.BeginUpdate();
            Drive(lab, Wires.Clk, false);
            Drive(lab, Wires.Dio, dio);
            Drive(lab, Wires.Clk, clk);
            display.Refresh();
            display.EndUpdate();
            AssertWorks(lab, display);
            lab.AssertNoViolation();
        }
    }

    // A two-wire chip has no STB, so it takes the other traffic for frames of its own, and may be left in the middle of one.
    [TestMethod]
    [DataRow(Chip.TM1637)]
    [DataRow(Chip.TM1650)]
    public void RefreshFreesATwoWireChipFromAnotherFrame(Chip chip)
    {
        for (int edges = 0; edges < 40; edges++)
        {
            using var lab = new Lab(chip);
            using LedDisplay display = lab.Display(ChipTests.FourDigits(chip));
            Drive(lab, Wires.Dio, false);
            for (int edge = 0; edge < edges; edge++)
            {
                lab.Gpio.Write(Wires.Clk, edge % 2 == 1);
            }

            display.Refresh();
            AssertWorks(lab, display);
        }
    }

    [TestMethod]
    public void APeriodicRefreshTakesThePinsBackToo()
    {
        using var lab = new Lab(Chip.TM1620);
        using LedDisplay display = lab.Display(ChipTests.FourDigits(Chip.TM1620));
        using var service = new DisplayService(display) { RefreshMilliseconds = 20 };
        Drive(lab, Wires.Clk, false);
        lab.Poll(service);
        AssertWorks(lab, display);
    }

    // On a device, a write allocates, and it does nothing to a pin that other code has left an input.
    [TestMethod]
    [DataRow(PinMode.Output)]
    [DataRow(PinMode.Input)]
    public void RefreshLowersEachPinByMakingItAnOutput(PinMode leftAs)
    {
        using var lab = new Lab(Chip.TM1620);
        using var gpio = new WatchedController(lab.Board);
        var bus = new GpioBus(gpio, Wires.Stb, Wires.Clk, Wires.Dio, clock: lab.Board.Microseconds);
        using var display = new LedDisplay(bus, ChipTests.FourDigits(Chip.TM1620));
        foreach (int pin in (int[])[Wires.Clk, Wires.Dio])
        {
            gpio.SetPinMode(pin, leftAs);
            gpio.Write(pin, PinValue.High);
        }

        gpio.Calls.Clear();
        display.Refresh();
        Assert.AreEqual($"{Wires.Clk} Output, {Wires.Dio} Output", string.Join(", ", gpio.Calls));
        AssertWorks(lab, display);
    }

    private static void Drive(Lab lab, int pin, bool? level)
    {
        lab.Wires.Now += 10_000;
        lab.Gpio.SetPinMode(pin, level == null ? PinMode.Input : PinMode.Output);
        lab.Wires.Now += 10_000;
        if (level == true)
        {
            lab.Gpio.Write(pin, PinValue.High);
        }
    }

    private static void AssertWorks(Lab lab, LedDisplay display)
    {
        display.Show("5678");
        lab.TakeFrames();
        Assert.AreEqual("6D 7D 07 7F", lab.Cells());
        if (display.Wiring.KeyCount > 0)
        {
            using ButtonService buttons = lab.Buttons(display);
            lab.Hold(buttons, lab.Model.Sheet.Keys.Single(key => key.ToString() == display.Wiring.NameOf(Keys.S2)));
            Assert.AreEqual("down S2", lab.TakeEvents());
        }
    }

    /// <summary>Records every write and every change of mode.</summary>
    private sealed class WatchedController(GpioDriver driver) : GpioController(driver)
    {
        public List<string> Calls { get; } = [];

        public override void SetPinMode(int pinNumber, PinMode mode)
        {
            Calls.Add($"{pinNumber} {mode}");
            base.SetPinMode(pinNumber, mode);
        }

        public override void Write(int pinNumber, PinValue value)
        {
            Calls.Add($"{pinNumber} {value}");
            base.Write(pinNumber, value);
        }
    }
}
