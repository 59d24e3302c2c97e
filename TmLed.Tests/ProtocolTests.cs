using System;
using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    [TestClass]
    public class ProtocolTests
    {
        private const string Ten = "C0 00 00 00 00 00 00 00 00 00 00";

        [TestMethod]
        public void StartUpWritesAllRamBeforeSwitchingOn() => Test.Run(() =>
        {
            StartsWith("00|40|" + Ten + " 00 00 00 00|8F", Wiring.CommonCathode(Chip.TM1616, 4));
            StartsWith("01|40|" + Ten + " 00 00 00 00|8F", Wiring.CommonCathode(Chip.TM1618, 5));
            StartsWith("02|40|" + Ten + " 00 00|8F", Wiring.CommonCathode(Chip.TM1620, 6));
            StartsWith("03|40|" + Ten + " 00 00 00 00|8F", Wiring.CommonCathode(Chip.TM1623, 7));
            StartsWith("03|40|" + Ten + "|8F", Wiring.CommonCathode(Chip.TM1630, 5));
            StartsWith("40|" + Ten + " 00 00 00 00 00 00|8F", Boards.LedAndKey);
        });

        [TestMethod]
        public void RefreshSendsRamThenModeThenControl() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Display.Show("12");
            rig.Display.Brightness = 2;
            rig.Bus.Take();
            rig.Display.Refresh();
            rig.Sent("40|C0 06 00 5B 00 00 00 00 00 00 00 00 00|00|8A");
        });

        [TestMethod]
        public void OnlyChangedBytesAreSent() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1620, 6));
            rig.Display.Show("123456");
            rig.Sent("40|C0 06 00 5B 00 4F 00 66 00 6D 00 7D");
            rig.Display.Show("123456");
            rig.Sent("");
            rig.Display.Show("123756");
            rig.Sent("40|C6 07");
            rig.Display.Show("023750");
            rig.Sent("44|C0 3F|CA 3F");
        });

        [TestMethod]
        public void BrightnessAndOnShareTheControlCommand() => Test.Run(() =>
        {
            using var rig = new Rig();
            for (int level = 0; level < 8; level++)
            {
                rig.Display.Brightness = level;
            }

            rig.Display.Brightness = 7;
            rig.Sent("88|89|8A|8B|8C|8D|8E|8F");
            rig.Display.IsOn = false;
            rig.Display.Brightness = 3;
            Assert.IsFalse(rig.Display.IsOn);
            Assert.AreEqual(3, rig.Display.Brightness);
            rig.Display.IsOn = true;
            rig.Sent("87|83|8B");
        });

        [TestMethod]
        public void SingleLedsSitAtTheirDatasheetBits() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.Matrix(Chip.TM1620, 4));
            rig.Display.SetLed(1, 1, true);
            rig.Display.SetLed(4, 14, true);
            rig.Display.SetLed(4, 13, true);
            rig.Display.SetLed(4, 14, false);
            rig.Sent("40|C0 01|40|C7 20|40|C7 30|40|C7 10");
            rig.Display.Clear();
            rig.Sent("44|C0 00|C7 00");
        });

        [TestMethod]
        public void TextReclaimsAnLedOfItsDigits() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Display.Show("1");
            rig.Display.SetLed(1, 1, true);
            rig.Display.SetLed(2, 8, true);
            rig.Shows("07 80");
            rig.Fits("06 00", rig.Display.Show("1"));
        });

        [TestMethod]
        public void AnUpdateGoesOutInOnePiece() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Display.BeginUpdate();
            rig.Display.Show("88");
            rig.Display.BeginUpdate();
            rig.Display.SetSegments(1, 0x01);
            rig.Display.Brightness = 1;
            rig.Display.EndUpdate();
            rig.Sent("");
            rig.Display.EndUpdate();
            rig.Sent("40|C0 7F 00 01|89");
            Rig.Throws(typeof(InvalidOperationException), "without BeginUpdate", rig.Display.EndUpdate);
        });

        [TestMethod]
        public void WhatAFailedWriteLostGoesWithTheNextCall() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Bus.BeforeFrame = () => throw new InvalidOperationException("wire");
            Rig.Throws(typeof(InvalidOperationException), "wire", () => rig.Display.Show("1"));
            rig.Bus.BeforeFrame = null;
            rig.Display.Show("1");
            rig.Sent("40|C0 06");
        });

        [TestMethod]
        public void BadInputSendsNothing() => Test.Run(() =>
        {
            using var rig = new Rig();
            LedDisplay display = rig.Display;
            display.Show("1234");
            rig.Bus.Take();
            Rig.OutOfRange("Brightness is 8; it must be 0 to 7", () => display.Brightness = 8);
            Rig.OutOfRange("Brightness is -1", () => display.Brightness = -1);
            Rig.OutOfRange("digit is 4; it must be 0 to 3", () => display.SetSegments(4, 1));
            Rig.OutOfRange("digit is -1", () => display.SetDot(-1, true));
            Rig.OutOfRange("segments is 256; it must be 0 to 255", () => display.SetSegments(0, 256));
            Rig.OutOfRange("start is 4; it must be 0 to 3", () => display.Show("1", start: 4));
            Rig.OutOfRange("length is 3; it must be 0 to 2", () => display.ShowNumber(1, start: 2, length: 3));
            Rig.OutOfRange("alignment is 2", () => display.Show("1", (Alignment)2));
            Rig.OutOfRange("decimals is -1; it must be 0 to 15", () => display.ShowNumber(1, -1));
            Rig.OutOfRange("major is -1", () => display.ShowTime(-1, 0));
            Rig.OutOfRange("minor is 60; it must be 0 to 59", () => display.ShowTime(1, 60));
            Rig.OutOfRange("milliseconds is 0", () => display.Scroll("12345", 0));
            Rig.OutOfRange("indicator is 0", () => display.SetIndicator(0, true));
            Rig.Refused("TM1620 has no SEG9, only SEG1,2,3,4,5,6,7,8,13,14", () => display.SetLed(1, 9, true));
            Rig.Refused("GRID5 is not among TM1620's GRID1 to GRID4", () => display.SetLed(5, 1, true));
            rig.Sent("");
            display.Refresh();
            rig.Sent("40|C0 06 00 5B 00 4F 00 66 00 00 00 00 00|00|8F");
        });

        [TestMethod]
        public void DisposeIsRepeatableAndFinal() => Test.Run(() =>
        {
            var rig = new Rig();
            LedDisplay display = rig.Display;
            rig.Dispose();
            rig.Dispose();
            Assert.AreEqual(1, rig.Bus.Disposals);
            Action[] uses =
            {
                () => display.Show(""), () => display.ShowNumber(1), () => display.Brightness = 7, () => display.SetLed(1, 1, false),
                () => display.Scroll("a"), () => display.DefineGlyph('a', 1), display.Clear, display.Refresh, display.BeginUpdate, display.EndUpdate,
            };
            foreach (Action use in uses)
            {
                Rig.Throws(typeof(ObjectDisposedException), "LedDisplay", use);
            }

            rig.Sent("");
        });

        [TestMethod]
        public void AChipThatCannotBeStartedGivesUpItsBus() => Test.Run(() =>
        {
            var bus = new RecordingBus { BeforeFrame = () => throw new InvalidOperationException("wire") };
            Rig.Throws(typeof(ArgumentNullException), "wiring", () => _ = new LedDisplay(bus, null));
            Assert.AreEqual(0, bus.Disposals);
            Rig.Throws(typeof(InvalidOperationException), "wire", () => _ = new LedDisplay(bus, Boards.Qyf));
            Assert.AreEqual(1, bus.Disposals);
        });

        private static void StartsWith(string frames, Wiring wiring)
        {
            var bus = new RecordingBus();
            new LedDisplay(bus, wiring).Dispose();
            Assert.AreEqual(frames, bus.Take());
        }
    }
}
