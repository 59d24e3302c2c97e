using Microsoft.VisualStudio.TestTools.UnitTesting;

namespace TmLed.Desktop.Tests.Programs;

/// <summary>A TM1650 on hardware I2C, through a bus that does only what the comments of <see cref="ChipBus"/> say.</summary>
[TestClass]
public class I2cBusTests
{
    private const byte K2Ks2 = 0x4D;
    private const byte NoKey = 0x2E;

    [TestMethod]
    public void TextReachesTheDigitsAndSwitchesThemOn()
    {
        var chip = new FakeTm1650();
        using LedDisplay display = Open(chip);

        display.Show("12.34");

        CollectionAssert.AreEqual(new byte[] { 0x06, 0xDB, 0x4F, 0x66 }, chip.Digits);
        Assert.IsTrue(chip.IsOn);
    }

    [TestMethod]
    [DataRow(0, 0x11)]
    [DataRow(3, 0x41)]
    [DataRow(6, 0x71)]
    [DataRow(7, 0x01)]
    public void BrightnessReachesTheControlByte(int brightness, int control)
    {
        var chip = new FakeTm1650();
        using LedDisplay display = Open(chip);

        display.Brightness = brightness;

        Assert.AreEqual(control, chip.Control);
    }

    [TestMethod]
    public void AKeyCodeBecomesAPress()
    {
        var chip = new FakeTm1650();
        using LedDisplay display = Open(chip);
        using var buttons = new ButtonService(display) { DebounceMilliseconds = 0 };
        var presses = new List<Keys>();
        buttons.Press += presses.Add;
        Settle(buttons);

        chip.KeyCode = K2Ks2;
        Settle(buttons);
        Assert.AreEqual(Keys.S2, buttons.HeldKeys);

        chip.KeyCode = NoKey;
        Settle(buttons);
        CollectionAssert.AreEqual(new[] { Keys.S2 }, presses);
        Assert.IsFalse(buttons.IsFaulted);
    }

    [TestMethod]
    public void AnUnpluggedChipIsAFaultAndGetsItsPictureWhenItReturns()
    {
        var master = new FakeI2cMaster { Chip = new FakeTm1650() };
        using LedDisplay display = Open(master);
        using var buttons = new ButtonService(display) { DebounceMilliseconds = 0 };
        var errors = new List<Exception>();
        buttons.Error += errors.Add;
        Settle(buttons);
        Assert.IsFalse(buttons.IsFaulted);

        master.Chip = null;
        display.Show("1234");
        Settle(buttons);
        Assert.IsTrue(buttons.IsFaulted);
        Assert.AreEqual(Keys.None, buttons.HeldKeys);

        master.Chip = new FakeTm1650();
        Settle(buttons);
        Assert.IsFalse(buttons.IsFaulted);
        CollectionAssert.AreEqual(new byte[] { 0x06, 0x5B, 0x4F, 0x66 }, master.Chip.Digits);
        Assert.IsTrue(master.Chip.IsOn);
        Assert.AreEqual(0, errors.Count);
    }

    private static LedDisplay Open(FakeTm1650 chip) => Open(new FakeI2cMaster { Chip = chip });

    // S2 is K2:KS2.
    private static LedDisplay Open(FakeI2cMaster master) =>
        new(new I2cBus(master), Wiring.CommonCathode(Chip.TM1650, digits: 4).WithKeys(k: 2, 1, 2, 3));

    private static void Settle(ButtonService buttons)
    {
        for (int poll = 0; poll < 3; poll++)
        {
            buttons.Poll();
        }
    }

    private sealed class I2cBus(FakeI2cMaster master) : ChipBus
    {
        private const int NotAcknowledged = 1 << 8;

        public override void Dispose()
        {
        }

        protected override void Write(byte command, byte[] data, int offset, int count)
        {
            master.TryWrite(command >> 1, data.AsSpan(offset, count));
        }

        protected override long Read(byte command, int count, long wanted)
        {
            return (master.TryRead(command >> 1, out byte answer) ? answer : NotAcknowledged) & wanted;
        }
    }

    /// <summary>Each transfer returns whether it was acknowledged.</summary>
    private sealed class FakeI2cMaster
    {
        public FakeTm1650 Chip { get; set; }

        public bool TryWrite(int address, ReadOnlySpan<byte> data)
        {
            Chip?.Write(address, data);
            return Chip != null;
        }

        public bool TryRead(int address, out byte answer)
        {
            answer = Chip?.Read(address) ?? 0xFF;
            return Chip != null;
        }
    }

    private sealed class FakeTm1650
    {
        private const int ControlAddress = 0x24;
        private const int KeyAddress = 0x27;
        private const int FirstDigitAddress = 0x34;

        public byte[] Digits { get; } = new byte[4];

        public int Control { get; private set; }

        public bool IsOn => (Control & 1) != 0;

        public byte KeyCode { get; set; } = NoKey;

        public void Write(int address, ReadOnlySpan<byte> data)
        {
            Assert.AreEqual(1, data.Length);
            if (address == ControlAddress)
            {
                Control = data[0];
            }
            else
            {
                Digits[address - FirstDigitAddress] = data[0];
            }
        }

        public byte Read(int address)
        {
            Assert.AreEqual(KeyAddress, address);
            return KeyCode;
        }
    }
}
