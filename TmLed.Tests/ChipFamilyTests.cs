using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    [TestClass]
    public class ChipFamilyTests
    {
        [TestMethod]
        public void Tm1637HasOneByteAGridAndNoMode() => Test.Run(() =>
        {
            var bus = new RecordingBus();
            using var display = new LedDisplay(bus, Boards.Tm1637Clock);
            Assert.AreEqual("40|C0 00 00 00 00 00 00|8F", bus.Take());
            display.ShowTime(12, 34);
            Assert.AreEqual("40|C0 06 DB 4F 66", bus.Take());

            using var six = new Rig(Boards.Tm1637Six);
            six.Display.Show("1234.56");
            six.Sent("40|C0 4F 5B 06 7D 6D E6");
            Rig.Refused("TM1637 drives anodes from its GRID pins, so its panel is CommonAnode", () => Wiring.CommonCathode(Chip.TM1637, 4));
        });

        [TestMethod]
        public void Tm1637KeyCodes() => Test.Run(() =>
        {
            using var rig = new Rig(Boards.Tm1637Clock);
            Assert.AreEqual("K1:KS1", rig.Reads(0xF7));
            rig.Sent("42 x01|40");
            Assert.AreEqual("K1:KS8", rig.Reads(0xF0));
            Assert.AreEqual("K2:KS2", rig.Reads(0xEE));
            Assert.AreEqual("", rig.Reads(0xFF));
            Assert.AreEqual("", rig.Reads(0xE7));
            Assert.AreEqual("", rig.Reads(0x77));
            Assert.AreEqual("fault", rig.Reads(0x00));
        });

        [TestMethod]
        public void Tm1650TakesADigitAFrameAndItsLevelsRise() => Test.Run(() =>
        {
            var bus = new RecordingBus();
            using var display = new LedDisplay(bus, Wiring.CommonCathode(Chip.TM1650, 4));
            Assert.AreEqual("68 00|6A 00|6C 00|6E 00|48 01", bus.Take());
            display.Show("1 .2");
            Assert.AreEqual("68 06|6A 80|6C 5B", bus.Take());
            display.Brightness = 0;
            display.Brightness = 6;
            display.IsOn = false;
            Assert.AreEqual("48 11|48 71|48 00", bus.Take());
            display.IsOn = true;
            Assert.AreEqual("48 71|68 06|6A 80|6C 5B|6E 00", bus.Take());
        });

        [TestMethod]
        public void Tm1650KeyCodes() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1650, 4));
            Assert.AreEqual("K1:KS1", rig.Reads(0x44));
            rig.Sent("4F x01");
            Assert.AreEqual("K7:KS4", rig.Reads(0x77));
            Assert.AreEqual("K1:KS2+K2:KS2", rig.Reads(0x7D));
            Assert.AreEqual("", rig.Reads(0x2E));
            Assert.AreEqual("", rig.Reads(0x37));
            Assert.AreEqual("", rig.Reads(0x40));
            Assert.AreEqual("fault", rig.Reads(0xFF));
            rig.Display.IsOn = false;
            Assert.AreEqual("", rig.Reads(0x44));
        });

        // The chip takes up to 160 ms to find the key again. It may also be off only between two polls.
        [TestMethod]
        public void DarkeningATm1650InventsNoPress() => Test.Run(() =>
        {
            const long Held = 0x44, Up = 0x04;
            for (int dark = 0; dark <= 500; dark += 500)
            {
                using var pad = new Keypad(new Rig(Wiring.CommonCathode(Chip.TM1650, 4)));
                pad.For(100, Held).Rig.Display.IsOn = false;
                pad.For(dark, Held).Rig.Display.IsOn = true;
                pad.For(150, Up).For(1500, Held).For(100, Up).Raised("down1@20 up1@120 down1@" + (270 + dark) + " up1@" + (1770 + dark));
                pad.For(100, Held).For(100, Up).Raised("down1@" + (1870 + dark) + " up1@" + (1970 + dark) + " press1@" + (1970 + dark));
            }
        });

        // A chip that has been without power gives 2E until it is switched on, and for up to 160 ms more.
        [TestMethod]
        public void AKeyHeldWhileATm1650GetsPowerMakesNoPress() => Test.Run(() =>
        {
            const long Held = 0x44, Up = 0x04, Reset = 0x2E, NoChip = 0xFF;
            Wiring wiring = Wiring.CommonCathode(Chip.TM1650, 4);
            using var pad = new Keypad(new Rig(wiring), Reset);
            pad.For(100, Held).For(100, NoChip).For(180, Reset).For(100, Held).For(100, Up).Raised("down1@20 up1@100 fault@100 sound@220 down1@400 up1@500");
            pad.For(50, Held).For(50, Up).Raised("down1@600 up1@650 press1@650");

            using var cold = new Keypad(new Rig(wiring, resumed: true), Reset);
            cold.For(500, Reset).Rig.Display.Show("1");
            cold.For(160, Reset).For(100, Held).For(100, Up).Raised("down1@680 up1@780");
        });

        [TestMethod]
        public void ATm1650ThatIsSeenToScanLosesNoPressToARefresh() => Test.Run(() =>
        {
            const long Held = 0x44, Up = 0x04;
            using var pad = new Keypad(new Rig(Wiring.CommonCathode(Chip.TM1650, 4), resumed: true), Up);
            pad.Buttons.ButtonDown += key => pad.Rig.Display.Refresh();
            pad.For(50, Held).For(50, Up).For(50, Held).For(50, Up).Raised("down1@20 up1@70 press1@70 down1@120 up1@170 press1@170");
        });

        [TestMethod]
        public void Tm1639HasAKeyInItsLastBit() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.Matrix(Chip.TM1639));
            Assert.AreEqual("K0:KS4", rig.Reads(0x8000));
            Assert.AreEqual("K1:KS1", rig.Reads(0x3337));
            Assert.AreEqual("fault", rig.Reads(0xFFFF));
        });

        [TestMethod]
        public void ABatteryGaugeFillsFromSeg1() => Test.Run(() =>
        {
            using var rig = new Rig(Boards.Tm1651Battery);
            rig.Display.SetIndicators(0b001_1111);
            rig.Sent("40|C0 1F");
            Assert.AreEqual(7, rig.Display.Wiring.IndicatorCount);
            Assert.AreEqual("K1:KS7", rig.Reads(0xF1));
            Assert.AreEqual("", rig.Reads(0xEF));
        });

        [TestMethod]
        public void Fd6551HasAFifthGridAndItsBrightnessIsReversed() => Test.Run(() =>
        {
            var bus = new RecordingBus();
            using var display = new LedDisplay(bus, Wiring.CommonCathode(Chip.FD6551, 5));
            Assert.AreEqual("66 00|68 00|6A 00|6C 00|6E 00|48 01", bus.Take());
            display.Show("1   2");
            display.Brightness = 0;
            display.IsOn = false;
            Assert.AreEqual("66 06|6E 5B|48 0F|48 00", bus.Take());
        });

        [TestMethod]
        public void Tm1629sKeysAreOnK0AndK1() => Test.Run(() =>
        {
            using var c = new Rig(Wiring.Matrix(Chip.TM1629C));
            using var pad = new Keypad(c);
            pad.For(100, 0x8000).For(100, 0).Raised("down8@20 up8@120 press8@120");
            Assert.AreEqual("fault", c.Reads(0xFFFF_FFFF));

            using var b = new Rig(Wiring.Matrix(Chip.TM1629B));
            Assert.AreEqual("K0:KS1+K1:KS8", b.Reads(0x4000_0008));
        });

        [TestMethod]
        public void Fd620NeverGetsAFixedAddress() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.FD620, 4));
            rig.Display.Show("1  1.");
            rig.Sent("40|C0 06 00 00 00 00 00 06 20");
        });
    }
}
