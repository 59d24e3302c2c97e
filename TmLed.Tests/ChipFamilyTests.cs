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

        [TestMethod]
        public void Tm1639HasAKeyInItsLastBit() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.Matrix(Chip.TM1639));
            Assert.AreEqual("K0:KS4", rig.Reads(0x8000));
            Assert.AreEqual("K1:KS1", rig.Reads(0x3337));
            Assert.AreEqual("fault", rig.Reads(0xFFFF));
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
