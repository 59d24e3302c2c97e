namespace TmLed.Desktop.Tests.Pins;

[TestClass]
public class FaultTests
{
    private static readonly Key First = new(2, 1);

    [TestMethod]
    [DataRow(WireFault.DataStuckHigh)]
    [DataRow(WireFault.Unplugged)]
    public void ABrokenWireIsReportedOnceAndSoIsItsRepair(WireFault fault)
    {
        using var lab = new Lab(Chip.TM1618);
        using LedDisplay display = lab.Display(Wiring.CommonCathode(Chip.TM1618, 4));
        using ButtonService buttons = lab.Buttons(display);
        lab.Hold(buttons, First);
        lab.Wires.Fault = fault;
        lab.Model.Reset();
        display.Show("2345");
        for (int i = 0; i < 100; i++)
        {
            lab.Hold(buttons, First);
        }

        Assert.AreEqual("down S1; up S1; fault", lab.TakeEvents());
        lab.Wires.Fault = WireFault.None;
        lab.Hold(buttons);
        lab.Hold(buttons, First);
        Assert.AreEqual(("sound; down S1", "5B 4F 66 6D"), (lab.TakeEvents(), lab.Cells()));
        lab.AssertNoViolation();
    }

    [TestMethod]
    [DataRow(10, false)]
    [DataRow(10, true)]
    [DataRow(6000, false)]
    [DataRow(6000, true)]
    public void AfterAnyPinCallThrowsTheNextUpdateIsRight(int pinNanoseconds, bool afterActing)
    {
        using var lab = new Lab(Chip.TM1618, pinNanoseconds);
        using LedDisplay display = lab.Display(Wiring.CommonCathode(Chip.TM1618, 4));
        using ButtonService buttons = lab.Buttons(display);
        for (int call = 0; call < 160; call++)
        {
            display.Show("8888");
            lab.Board.FailCall(call, afterActing);
            Assert.ThrowsExactly<IOException>(() => display.Show("2345"));

            // Recovering may fail as well.
            lab.Board.FailCall(call % 4, afterActing);
            Assert.ThrowsExactly<IOException>(() => display.Show("2345"));
            display.Show("2345");
            Assert.AreEqual("5B 4F 66 6D", lab.Cells());
        }

        for (int call = 0; call < 77; call++)
        {
            lab.Board.FailCall(call, afterActing);
            lab.Hold(buttons);
            lab.Hold(buttons);
            lab.Hold(buttons, First);
            lab.Hold(buttons);
            Assert.AreEqual(("error; fault; sound; down S1; up S1", "5B 4F 66 6D"), (lab.TakeEvents(), lab.Cells()));
        }

        lab.AssertNoViolation();
    }

    [TestMethod]
    [DataRow(Chip.TM1623)]
    [DataRow(Chip.TM1637)]
    [DataRow(Chip.TM1650)]
    public void AConstructorThatFailsLeavesNoPinOpen(Chip chip)
    {
        using var sound = new Lab(chip, separateDout: true);
        using LedDisplay display = sound.Display(Wiring.Matrix(chip));
        for (int call = 0; call < sound.Board.PinCalls; call++)
        {
            using var lab = new Lab(chip, separateDout: true);
            lab.Board.FailCall(call);
            Assert.ThrowsExactly<IOException>(() => lab.Display(Wiring.Matrix(chip)));
            Assert.IsEmpty(lab.Board.OpenPins);
            lab.AssertNoViolation($"call {call}");
        }
    }

    [TestMethod]
    [DataRow(21, 21, 19, -1, "Pin 21 is used twice")]
    [DataRow(21, 18, 21, -1, "Pin 21 is used twice")]
    [DataRow(21, 18, 18, -1, "Pin 18 is used twice")]
    [DataRow(21, 18, 19, 21, "Pin 21 is used twice")]
    [DataRow(21, 18, 19, 18, "Pin 18 is used twice")]
    [DataRow(21, 18, 19, 19, "Pin 19 is used twice")]
    [DataRow(4, 18, 19, -1, "Pin 4 is used twice")]
    [DataRow(21, 18, 35, -1, "Pin 35 cannot be an output")]
    [DataRow(-3, 18, 19, -1, "Pin -3 cannot be an output")]
    [DataRow(21, 18, 19, 40, "Pin 40 cannot be an input")]
    public void BadPinsAreRefusedBeforeAnyIsTouched(int stb, int clk, int dio, int dout, string message)
    {
        using var lab = new Lab(Chip.TM1623);
        lab.Gpio.OpenPin(4);
        Assert.Contains(message, Assert.ThrowsExactly<ArgumentException>(() => new GpioBus(lab.Gpio, stb, clk, dio, dout)).Message);
        Assert.AreEqual((4, 0L), (lab.Board.OpenPins.Single(), lab.Board.PinCalls));
    }

    [TestMethod]
    public void DisposeClosesOnlyItsOwnPinsAndLeavesThePicture()
    {
        using var lab = new Lab(Chip.TM1623, separateDout: true);
        lab.Gpio.OpenPin(4);
        GpioBus bus = lab.Bus();
        var display = new LedDisplay(bus, Wiring.CommonCathode(Chip.TM1623, 4));
        display.Show("2345");
        bus.Dispose();
        Assert.ThrowsExactly<ObjectDisposedException>(display.Refresh);
        Assert.ThrowsExactly<ObjectDisposedException>(() => bus.ClockFrequency = 1000);
        Assert.ThrowsExactly<ObjectDisposedException>(() => new GpioBus(bus, 22));
        display.Dispose();
        Assert.AreEqual((4, "5B 4F 66 6D"), (lab.Board.OpenPins.Single(), lab.Cells()));

        using LedDisplay again = lab.Display(Wiring.CommonCathode(Chip.TM1623, 4));
        again.Show("1");
        Assert.AreEqual("06 00 00 00", lab.Cells());
        lab.AssertNoViolation();
    }
}
