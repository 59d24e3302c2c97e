using System;
using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    [TestClass]
    public class DisplayTests
    {
        [TestMethod]
        public void FlippingKeepsContentGlyphsAndBrightness() => Test.Run(() =>
        {
            using var rig = new Rig(Rig.Clock.WithIndicator(5, 1));
            rig.Display.Brightness = 2;
            rig.Display.SetIndicator(0, true);
            rig.Display.DefineGlyph('7', 0x27);
            rig.Display.ShowTime(12, 34);
            rig.Bus.Take();
            rig.Display.IsFlipped = true;
            rig.Sent("40|C0 74 00 F9 00 5B 00 30");
            rig.Display.IsFlipped = true;
            rig.Sent("");
            Assert.AreEqual(0x06, rig.Display.GetSegments(0));
            rig.Display.IsFlipped = false;
            rig.Shows("06 DB 4F 66 01");
            rig.Display.IsFlipped = true;
            rig.Fits("00 00 00 3C 01", rig.Display.Show("7"));
        });

        [TestMethod]
        public void FlippingLeavesNoDotBehind() => Test.Run(() =>
        {
            using var rig = new Rig(Rig.Dotted);
            rig.Display.Show("1.234.");
            rig.Display.IsFlipped = true;
            rig.Shows("74 79 DB 30");
            rig.Display.IsFlipped = false;
            rig.Shows("86 5B 4F E6");
        });

        [TestMethod]
        public void FlippingNeverTurnsANumberIntoAnother() => Test.Run(() =>
        {
            using var half = new Rig(Wiring.Matrix(Chip.TM1628).WithDigit(1, 0, 2, 3, 0, 0, 0, 0).WithDigit(2, Rig.Seven).WithDigit(3, Rig.Seven));
            half.Display.ShowNumber(37);
            half.Display.IsFlipped = true;
            half.Shows("00 40 00");
            half.Display.IsFlipped = false;
            half.Shows("00 4F 07");

            using var oneDot = new Rig(Rig.Clock.WithDot(2, 3, 8));
            oneDot.Display.ShowNumber(21.5, 1);
            oneDot.Display.IsFlipped = true;
            oneDot.Shows("40 40 40 00");
            oneDot.Fits("6D 30 5B 00", oneDot.Display.ShowNumber(215));

            // A dot after the last figure is no decimal point.
            using var dotted = new Rig(Rig.Dotted);
            dotted.Display.ShowTime(12, 34);
            dotted.Display.SetDot(3, true);
            dotted.Display.IsFlipped = true;
            dotted.Shows("74 F9 5B 30");
        });

        [TestMethod]
        public void ResumingSendsNothingUntilTheFirstChangeAndThenEverything() => Test.Run(() =>
        {
            var bus = new RecordingBus();
            using LedDisplay display = LedDisplay.Resume(bus, Rig.Clock, 1);
            using var service = new DisplayService(display) { RefreshMilliseconds = 100 };
            display.Brightness = 1;
            display.IsOn = true;
            display.BlinkColon(1, true);
            display.IsFlipped = true;
            display.IsFlipped = false;
            display.BeginUpdate();
            display.EndUpdate();
            service.Poll(5000);
            Assert.AreEqual("", bus.Take());
            display.ShowTime(12, 35);
            Assert.AreEqual("40|C0 06 00 DB 00 4F 00 6D 00 00 00 00 00 00 00|00|89", bus.Take());
            display.ShowTime(12, 36);
            Assert.AreEqual("40|C6 7D", bus.Take());
        });

        [TestMethod]
        public void BlankingAResumedDisplayIsAChange() => Test.Run(() =>
        {
            var bus = new RecordingBus();
            Rig.OutOfRange("brightness is 8; it must be 0 to 7", () => LedDisplay.Resume(bus, Rig.Clock, 8));
            Assert.AreEqual(0, bus.Disposals);
            using LedDisplay display = LedDisplay.Resume(bus, Wiring.CommonAnode(Chip.TM1636, 4), 0);
            display.Clear();
            Assert.AreEqual("40|C0 00 00 00 00|88", bus.Take());
        });

        [TestMethod]
        public void AFittedNumberHasTheDecimalsThatFit() => Test.Run(() =>
        {
            using var rig = new Rig(Rig.Dotted);
            rig.Fits("5B 4F BF 06", rig.Display.ShowFitted(230.14, 2));
            rig.Sent("40|C0 5B 00 4F 00 BF 00 06");
            rig.Display.ShowFitted(230.14, 2);
            rig.Sent("");
            rig.Fits("06 5B 4F 6D", rig.Display.ShowFitted(1234.5, 2));
            rig.Fits("06 3F BF 3F", rig.Display.ShowFitted(99.996, 2));
            rig.Fits("40 86 6D 3F", rig.Display.ShowFitted(-1.5, 15));
            rig.Overflows("40 40 40 40", rig.Display.ShowFitted(9999.5, 2));
            rig.Fits("40 86 6D 40", rig.Display.ShowFitted(1.54, 2, start: 1, length: 2));
            Rig.OutOfRange("maxDecimals is 16; it must be 0 to 15", () => rig.Display.ShowFitted(1, 16));

            using var oneDot = new Rig(Rig.Clock.WithDot(2, 3, 8));
            oneDot.Fits("00 00 86 5B", oneDot.Display.ShowFitted(1.234, 3));
            oneDot.Fits("06 5B 4F 66", oneDot.Display.ShowFitted(1234, 3));
        });

        [TestMethod]
        public void SixteenDigitsShowSixteenFigures() => Test.Run(() =>
        {
            using var rig = new Rig(Boards.Lm1640);
            Assert.IsTrue(rig.Display.ShowNumber(8_888_888_888_888_881));
            rig.Sent("40|C0 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 7F 06");
            Assert.IsFalse(rig.Display.ShowNumber(double.NaN));
            Assert.AreEqual(0x40, rig.Display.GetSegments(0));
        });

        [TestMethod]
        public void AGridIsSetAtOnce() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Display.SetGrid(2, 0x3081);
            rig.Sent("40|C2 81 30");
            Rig.Refused("TM1620 has no SEG9", () => rig.Display.SetGrid(1, 0x1FF));
            Rig.Refused("TM1620 has no SEG9", () => rig.Display.SetGrid(1, -1));
            Rig.Refused("GRID5 is not among", () => rig.Display.SetGrid(5, 0));
            rig.Display.Show("1");
            rig.Sent("40|C0 06 00 00");
        });

        [TestMethod]
        public void IndicatorsAreSetAtOnce() => Test.Run(() =>
        {
            using var rig = new Rig(Boards.LedAndKey);
            rig.Display.SetIndicators(0x82);
            rig.Sent("44|C3 01|CF 01");
            rig.Display.SetIndicators(0x02);
            Rig.OutOfRange("mask is 256; it must be 0 to 255", () => rig.Display.SetIndicators(256));
            Rig.OutOfRange("mask is -1", () => rig.Display.SetIndicators(-1));
            rig.Sent("40|CF 00");
        });

        [TestMethod]
        public void VIsDrawnAsU() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Fits("6D 77 3E 79", rig.Display.Show("SAVE"));
        });

        [TestMethod]
        public void AfterDisposeASetterThatThrowsChangesNothing() => Test.Run(() =>
        {
            var rig = new Rig(Boards.LedAndKey);
            LedDisplay display = rig.Display;
            rig.Dispose();
            Action[] uses =
            {
                () => display.Brightness = 1, () => display.IsOn = false, () => display.IsFlipped = true, () => display.Scroll("123456789"),
                () => display.SetSegments(0, 1), () => display.SetColon(0, true), () => display.ShowFitted(11_111_111, 1), () => display.SetGrid(1, 1),
                () => display.SetIndicators(1), () => display.BlinkColon(0, true), () => display.BlinkIndicator(0, true),
            };
            foreach (Action use in uses)
            {
                Rig.Throws(typeof(ObjectDisposedException), "LedDisplay", use);
            }

            Assert.AreEqual(7, display.Brightness);
            Assert.AreEqual(0, display.GetSegments(0));
            Assert.IsTrue(display.IsOn && !display.IsFlipped && !display.IsScrolling);
        });
    }
}
