using System.Device.Gpio;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>Pins that behave otherwise than the simulated board's.</summary>
[TestClass]
public class OtherDriverTests
{
    [TestMethod]
    [DataRow(Chip.TM1618)]
    [DataRow(Chip.TM1637)]
    [DataRow(Chip.TM1640)]
    [DataRow(Chip.TM1650)]
    public void AnOrdinaryDesktopDriverGetsTheSameFrames(Chip chip)
    {
        string Frames(bool isOrdinary)
        {
            using var lab = new Lab(chip);
            using var ordinary = new GpioController(new OrdinaryDriver(lab.Gpio));
            GpioController gpio = isOrdinary ? ordinary : lab.Gpio;
            using LedDisplay display = Display(lab, gpio);
            AssertWorks(lab, display);
            display.Refresh();
            AssertWorks(lab, display);

            // Microsoft's controller remembers what other code writes to borrowed pins, too.
            gpio.Write(Wires.Clk, PinValue.High);
            gpio.Write(Wires.Dio, PinValue.High);
            display.Refresh();
            AssertWorks(lab, display);
            lab.AssertNoViolation();
            return lab.TakeFrames();
        }

        Assert.AreEqual(Frames(isOrdinary: false), Frames(isOrdinary: true));
    }

    // An ESP32 resets a pin before it makes it an output, so the pull-up raises a low CLK for a moment.
    [TestMethod]
    [DataRow(Chip.TM1618, false)]
    [DataRow(Chip.TM1637, false)]
    [DataRow(Chip.TM1637, true)]
    [DataRow(Chip.TM1650, true)]
    public void ACutFrameIsEndedWithoutAStrayClock(Chip chip, bool resetsFirst)
    {
        using var lab = new Lab(chip);
        var driver = new OrdinaryDriver(lab.Gpio);
        using var gpio = new GpioController(driver);
        using LedDisplay display = Display(lab, gpio);
        using ButtonService buttons = lab.Buttons(display);
        long before = lab.Board.PinCalls;
        lab.Poll(buttons);
        long calls = lab.Board.PinCalls - before;
        for (int call = 0; call < calls; call++)
        {
            driver.ResetsFirst = false;
            lab.Board.FailCall(call);
            lab.Poll(buttons);
            driver.ResetsFirst = resetsFirst;
            lab.Hold(buttons);
            lab.Hold(buttons);
            Assert.AreEqual(("error; fault; sound", 0), (lab.TakeEvents(), driver.StrayClocks), $"call {call}");
            lab.AssertNoViolation($"call {call}");
        }
    }

    [TestMethod]
    public void ACutFrameIsEndedAlthoughOtherCodeLeftClkAnInput()
    {
        for (int call = 0; call < 60; call++)
        {
            using var lab = new Lab(Chip.TM1637);
            using LedDisplay display = lab.Display(ChipTests.FourDigits(Chip.TM1637));
            using ButtonService buttons = lab.Buttons(display);
            lab.Board.FailCall(call);
            lab.Poll(buttons);
            lab.Gpio.SetPinMode(Wires.Clk, PinMode.Input);
            display.Refresh();
            display.Show("5678");
            Assert.AreEqual("6D 7D 07 7F", lab.Cells(), $"call {call}");
        }
    }

    private static LedDisplay Display(Lab lab, GpioController gpio) => new(
        lab.Model.Sheet.IsTwoWire ? new TwoWireBus(gpio, Wires.Clk, Wires.Dio, lab.Board.Microseconds) : new GpioBus(gpio, Wires.Stb, Wires.Clk, Wires.Dio, clock: lab.Board.Microseconds),
        ChipTests.FourDigits(Enum.Parse<Chip>(lab.Model.Sheet.Name)));

    private static void AssertWorks(Lab lab, LedDisplay display)
    {
        display.Show("1234");
        if (display.Wiring.KeyCount > 0)
        {
            using ButtonService buttons = lab.Buttons(display);
            lab.Hold(buttons, lab.Model.Sheet.Keys.Single(key => key.ToString() == display.Wiring.NameOf(Keys.S2)));
            lab.Hold(buttons);
            Assert.AreEqual("down S2; up S2", lab.TakeEvents());
        }

        display.Show("5678");
        Assert.AreEqual("6D 7D 07 7F", lab.Cells());
    }

    /// <summary>Overrides only what it must. A new output is low, and reads as it is driven.</summary>
    private sealed class OrdinaryDriver(GpioController board) : GpioDriver
    {
        private readonly HashSet<int> _high = [];

        public bool ResetsFirst { get; set; }

        public int StrayClocks { get; private set; }

        protected override int PinCount => board.PinCount;

        protected override void OpenPin(int pinNumber) => board.OpenPin(pinNumber);

        protected override void ClosePin(int pinNumber) => board.ClosePin(pinNumber);

        protected override PinMode GetPinMode(int pinNumber) => board.GetPinMode(pinNumber);

        protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => board.IsPinModeSupported(pinNumber, mode);

        protected override void SetPinMode(int pinNumber, PinMode mode)
        {
            if (ResetsFirst && mode == PinMode.Output)
            {
                StrayClocks += pinNumber == Wires.Clk && !Read(pinNumber).Equals(PinValue.High) ? 1 : 0;
                board.SetPinMode(pinNumber, PinMode.InputPullUp);
            }

            board.SetPinMode(pinNumber, mode);
            _high.Remove(pinNumber);
        }

        protected override PinValue Read(int pinNumber) => GetPinMode(pinNumber) == PinMode.Output ? _high.Contains(pinNumber) : board.Read(pinNumber);

        protected override void Write(int pinNumber, PinValue value)
        {
            board.Write(pinNumber, value);
            _ = value == PinValue.High ? _high.Add(pinNumber) : _high.Remove(pinNumber);
        }

        protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) => throw new NotSupportedException();

        protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => throw new NotSupportedException();

        protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) => throw new NotSupportedException();
    }
}
