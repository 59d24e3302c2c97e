using System;
using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    [TestClass]
    public class WiringTests
    {
        [TestMethod]
        public void Tm1618SkipsItsMissingPins() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1618, 4));
            rig.Display.Show("0");
            rig.Sent("40|C0 1F 08");
            rig.Display.Show("8.");
            rig.Sent("40|C1 38");
        });

        [TestMethod]
        public void CommonAnodeKeepsAllSevenSegments() => Test.Run(() =>
        {
            var bus = new RecordingBus();
            using var display = new LedDisplay(bus, Wiring.CommonAnode(Chip.TM1618, 4));
            Assert.AreEqual("03|", bus.Take().Substring(0, 3));
            display.Show("8");
            Assert.AreEqual("01 01 01 01 01 01 01", bus.Grids(7));
        });

        [TestMethod]
        public void TransposedModules() => Test.Run(() =>
        {
            using var rig = new Rig(Boards.Qyf);
            rig.Fits("FF FE FF FF FE FF 01 00", rig.Display.Show("00000005"));

            using var first = new Rig(Boards.QyfV1);
            first.Fits("00 88 88 00 00 00 00 10", first.Display.Show("1   1   ."));
        });

        [TestMethod]
        public void ScrambledDigits() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1620, new[] { 3, 2, 1, 6, 5, 4 }, Rig.Seven));
            rig.Fits("4F 5B 06 7D 6D 66", rig.Display.Show("123456"));
        });

        [TestMethod]
        public void UpsideDownTheDotMovesToTheNextDigit() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1620, 4).Flipped());
            rig.Fits("74 F9 5B 30", rig.Display.Show("12.34"));
            rig.Overflows("74 79 5B 30", rig.Display.Show("1234."));
        });

        [TestMethod]
        public void ReversedDigitsKeepTheirDotsAndMirrorTheColon() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1620, 3).WithColon(0, 4, 1).Reversed());
            rig.Fits("4F 5B 86 01", rig.Display.Show("1.2:3"));
        });

        [TestMethod]
        public void TextLeavesIndicatorsAlone() => Test.Run(() =>
        {
            using var rig = new Rig(Boards.Lkm1638);
            rig.Display.SetIndicator(0, true);
            rig.Display.SetIndicator(15, true);
            rig.Sent("40|C1 01|40|CF 02");
            rig.Display.Show("8.8.8.8.8.8.8.8.");
            rig.Display.Show(null);
            Assert.AreEqual("01 02", RecordingBus.Hex(rig.Bus.Ram[1]) + " " + RecordingBus.Hex(rig.Bus.Ram[15]));
        });

        [TestMethod]
        public void TheDvdPanel() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonAnode(Chip.TM1628, new[] { 1, 2, 8, 3, 4, 5, 6 }, Rig.Seven).WithColon(2, 2, 7).WithColon(4, 3, 7));
            rig.Fits("00 C0 80 00 00 00 00", rig.Display.Show("  1:"));
            rig.Fits("00 20 60 00 00 00 00", rig.Display.Show("     : 1"));
        });

        [TestMethod]
        public void WhatTheChipCannotDriveIsRefused() => Test.Run(() =>
        {
            Rig.Refused("TM1618 has no SEG6, only SEG1,2,3,4,5,12,13,14", () => Wiring.CommonCathode(Chip.TM1618, new[] { 1 }, Rig.Seven));
            Rig.Refused("GRID5 is not among TM1616's GRID1 to GRID4", () => Wiring.CommonAnode(Chip.TM1616, 4));
            Rig.Refused("GRID0 ", () => Wiring.CommonCathode(Chip.TM1620, new[] { 0 }, Rig.Seven));
            Rig.Refused("no SEG257", () => Wiring.Matrix(Chip.TM1620).WithIndicator(1, 257));
            Rig.Refused("SEG14 is GRID5 when 5 grids", () => Wiring.CommonCathode(Chip.TM1618, 4).WithIndicator(5, 1));
            Rig.Refused("SEG13 is GRID6 when 6 grids", () => Wiring.CommonCathode(Chip.TM1620, 6).WithIndicator(1, 13));
            Rig.Refused("GRID1, SEG2 is used twice", () => Wiring.CommonCathode(Chip.TM1620, new[] { 1 }, new[] { 1, 2, 2, 4, 5, 6, 7 }));
            Rig.Refused("GRID2, SEG1 is used twice", () => Wiring.CommonCathode(Chip.TM1620, new[] { 2, 2 }, Rig.Seven));
            Rig.Refused("GRID1, SEG8 is used twice", () => Wiring.CommonCathode(Chip.TM1620, 4).WithColon(1, 1, 8));
            Rig.Refused("Digit 0 has its dot already", () => Wiring.CommonCathode(Chip.TM1620, 4).WithDot(0, 1, 13));
            Rig.Refused("3 segments given", () => Wiring.CommonCathode(Chip.TM1620, new[] { 1 }, new[] { 1, 2, 3 }));
            Rig.Refused("TM1628 has 13 SEG pins, not 14", () => Wiring.FourteenSegment(Chip.TM1628, 4));
            Rig.OutOfRange("digits is 6; it must be 1 to 5", () => Wiring.CommonCathode(Chip.TM1618, 6));
            Rig.OutOfRange("digits is 7; it must be 1 to 6", () => Wiring.CommonAnode(Chip.TM1620B, 7));
            Rig.OutOfRange("digit is 3; it must be 0 to 2", () => Wiring.CommonCathode(Chip.TM1620, 4).WithColon(3, 1, 13));
            Rig.OutOfRange("grids is 7; it must be 0 to 6", () => Wiring.Matrix(Chip.TM1620, 7));
            Rig.OutOfRange("chip is 99", () => Wiring.Matrix((Chip)99));
            Rig.Throws(typeof(ArgumentNullException), "digits", () => Wiring.CommonAnode(Chip.TM1628, null, Rig.Seven));
        });

        [TestMethod]
        public void KeysThatTheChipLacksAreRefused() => Test.Run(() =>
        {
            Rig.Refused("TM1618 has no key K2:KS6, only K2:KS1,2,3,4,5", () => Wiring.Matrix(Chip.TM1618).WithKeys(2, 6));
            Rig.Refused("no key K3:KS1, only K1,2:", () => Wiring.Matrix(Chip.TM1628).WithKeys(3, 1));
            Rig.Refused("TM1620 has no keys", () => Wiring.Matrix(Chip.TM1620).WithKeys(1, 1));
            Rig.Refused("K2:KS1 is listed twice", () => Wiring.Matrix(Chip.TM1618).WithKeys(2, 1).WithKeys(2, 1));
            Rig.OutOfRange("key is 6; it must be 1 to 5", () => Wiring.Matrix(Chip.TM1618).NameOf(Keys.S6));
            using var rig = new Rig();
            Rig.Refused("TM1620 panel has no keys", () => _ = new ButtonService(rig.Display));
        });

        [TestMethod]
        public void KeysAreInPrintedOrder() => Test.Run(() =>
        {
            Assert.AreEqual("K3:KS3+K3:KS2+K3:KS8", Boards.LedAndKey.NameOf(Keys.S2 | Keys.S5 | Keys.S8));
            Assert.AreEqual("K1:KS8+K2:KS1", Boards.Qyf.NameOf(Keys.S8 | Keys.S9));
            Assert.AreEqual("K3:KS10", Wiring.Matrix(Chip.TM1623).NameOf(Keys.S30));
            Assert.AreEqual(30, Keys.S30.Number());
            Assert.AreEqual(0, Keys.None.Number());
        });

        [TestMethod]
        public void AWiringNeverChanges() => Test.Run(() =>
        {
            int[] grids = { 1, 2 };
            Wiring plain = Wiring.CommonCathode(Chip.TM1628, grids, Rig.Seven);
            grids[0] = 3;
            plain.WithIndicator(7, 1).WithKeys(1, 1).Flipped();
            Assert.AreEqual(1, plain.WithIndicator(7, 1).IndicatorCount);
            Assert.AreEqual(4, plain.GridCount);
            Assert.AreEqual(20, plain.KeyCount);
            using var rig = new Rig(plain);
            rig.Fits("06 5B 00", rig.Display.Show("12"));
        });
    }
}
