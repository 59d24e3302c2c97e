using System;
using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    [TestClass]
    public class PanelTests
    {
        [TestMethod]
        public void TwoRowsInDifferentSegmentOrders() => Test.Run(() =>
        {
            Wiring wiring = Wiring.CommonCathode(Chip.TM1638, new[] { 1, 2, 3, 4 }, new[] { 1, 5, 7, 4, 3, 2, 6, 8 });
            for (int grid = 8; grid >= 5; grid--)
            {
                wiring = wiring.WithDigit(grid, 8, 3, 1, 5, 6, 7, 2, 4);
            }

            using var rig = new Rig(wiring);
            rig.Display.ShowNumber(230.1, 1, length: 4);
            rig.Fits("3D 79 DF 50 D3 0D 00 00", rig.Display.ShowNumber(1.5, 1, start: 4));
        });

        [TestMethod]
        public void AnUndividedBarLightsForEitherHalf() => Test.Run(() =>
        {
            int[] segs = { 1, 2, 3, 4, 5, 6, 7, 7, 8, 9, 10, 12, 13, 14 };
            using var rig = new Rig(Wiring.Matrix(Chip.TM1668, 2).WithDigit(1, segs).WithDigit(2, segs));
            Assert.IsTrue(rig.Display.Show("H3"));
            rig.Sent("40|C0 76 00 4F");
            rig.Display.SetSegments(0, 0x40);
            rig.Display.SetSegments(1, 0x80);
            rig.Shows("40 40");
            Assert.AreEqual(0x80, rig.Display.GetSegments(1));
        });

        [TestMethod]
        public void AHalfDigitShowsAOneAndLeavesItsIconAlone() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.Matrix(Chip.TM1628).WithDigit(1, 0, 2, 3, 0, 0, 0, 0).WithDigit(2, Rig.Seven).WithDigit(3, Rig.Seven).WithIndicator(1, 1));
            rig.Display.SetIndicator(0, true);
            rig.Fits("07 6F 6F", rig.Display.ShowNumber(199));
            rig.Fits("01 6F 6F", rig.Display.ShowNumber(99));
            rig.Overflows("01 40 40", rig.Display.ShowNumber(799));
            rig.Overflows("01 40 40", rig.Display.ShowNumber(-12));
            rig.Fits("01 40 5B", rig.Display.ShowNumber(-2));
            rig.Overflows("07 06 5B", rig.Display.Show("712"));
            rig.Fits("07 4F 5B", rig.Display.Show("3", start: 1, length: 1));
        });

        [TestMethod]
        public void ADotThatNeverLitIsNoLossOnTurning() => Test.Run(() =>
        {
            using var rig = new Rig(Boards.Tm1637Clock);
            rig.Display.ShowTime(18, 30);
            rig.Display.SetDot(0, true);
            rig.Bus.Take();
            rig.Display.IsFlipped = true;
            rig.Sent("40|C0 3F F9 7F 30");
            rig.Display.IsFlipped = false;
            rig.Sent("40|C0 06 FF 4F 3F");
        });

        [TestMethod]
        public void OnTurningOnlyTheNumberThatLosesASegmentGivesWay() => Test.Run(() =>
        {
            Wiring wiring = Wiring.Matrix(Chip.TM1638).WithDigit(1, 0, 2, 3, 0, 0, 0, 0);
            for (int grid = 2; grid <= 8; grid++)
            {
                wiring = wiring.WithDigit(grid, Rig.Seven);
            }

            using var rig = new Rig(wiring);
            rig.Display.ShowNumber(1234, length: 4);
            rig.Display.ShowNumber(5678, start: 4);
            rig.Display.IsFlipped = true;
            rig.Shows("00 40 40 40 74 79 5B 30");
            rig.Display.IsFlipped = false;
            rig.Shows("06 5B 4F 66 6D 7D 07 7F");
        });

        [TestMethod]
        public void ADigitMayBeScatteredOrCommonAnode() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.Matrix(Chip.TM1628)
                .WithDigit(Rig.Seven, new[] { 1, 1, 1, 1, 1, 1, 1 })
                .WithDigit(new[] { 1, 1, 2, 0, 3, 3, 4, 7 }, new[] { 2, 3, 2, 2, 2, 3, 2, 8 }));
            rig.Fits("06 03 01 00 00 00 80", rig.Display.Show("17."));
            rig.Overflows("04 03 07 00 00 00 00", rig.Display.Show("1U"));
        });

        [TestMethod]
        public void FourteenSegmentsMayHaveADot() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.FourteenSegment(Chip.TM1629A, 2));
            Assert.IsTrue(rig.Display.Show("T.-"));
            rig.Sent("40|C0 01 52 C0");
            Assert.AreEqual(0x5201, rig.Display.GetSegments(0));
        });

        [TestMethod]
        public void EachKindOfDigitDrawsFromItsOwnFont() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.FourteenSegment(Chip.TM1623, 1).WithDigit(2, 1, 2, 3, 4, 5, 6, 7, 8));
            Assert.IsTrue(rig.Display.Show("TT."));
            rig.Sent("40|C0 01 12 F8");
            rig.Display.DefineGlyph('x', 0x1281);
            rig.Display.Show("xx");
            rig.Sent("40|C0 81 12 41");
            Rig.OutOfRange("segments is 256; it must be 0 to 255", () => rig.Display.SetSegments(1, 256));
        });

        [TestMethod]
        public void AColonMayBeTwoLeds() => Test.Run(() =>
        {
            Wiring wiring = Rig.Clock.WithColon(1, 3, 8);
            using var rig = new Rig(wiring);
            rig.Fits("06 DB CF 66", rig.Display.ShowTime(12, 34));
            rig.Fits("06 5B 4F 66", rig.Display.ShowNumber(1234));
            Rig.Refused("Digit 1 has both LEDs of its colon already", () => wiring.WithColon(1, 4, 8));
        });

        [TestMethod]
        public void BadDigitsAreRefused() => Test.Run(() =>
        {
            Wiring none = Wiring.Matrix(Chip.TM1628, 4);
            Rig.Refused("6 segments given", () => none.WithDigit(1, 1, 2, 3, 4, 5, 6));
            Rig.Refused("7 GRID pins and 8 SEG pins", () => none.WithDigit(Rig.Seven, new int[8]));
            Rig.Refused("Digit 0 has no LED", () => none.WithDigit(1, new int[7]));
            Rig.Refused("GRID0 ", () => none.WithDigit(0, Rig.Seven));
            Rig.Refused("GRID1, SEG7 is used twice", () => none.WithDigit(1, 1, 2, 3, 4, 5, 6, 7, 7));
            Rig.Refused("GRID1, SEG1 is used twice", () => none.WithDigit(1, Rig.Seven).WithDigit(1, Rig.Seven));
            Rig.Throws(typeof(ArgumentNullException), "segs", () => none.WithDigit(1, null));
            Assert.AreEqual(1, none.WithDigit(1, Rig.Seven).DigitCount);
            Assert.AreEqual(0, none.DigitCount);
        });

        [TestMethod]
        public void MessagesSayWhatThePanelLacks() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.Matrix(Chip.TM1620));
            Rig.OutOfRange("indicator is 0, but the wiring has no indicators", () => rig.Display.SetIndicator(0, true));
            Rig.OutOfRange("mask is 1, but the wiring has no indicators", () => rig.Display.SetIndicators(1));
            Rig.OutOfRange("digit is 0, but the wiring has no digits", () => rig.Display.SetDot(0, true));
            Rig.OutOfRange("start is 1, but the wiring has no digits", () => rig.Display.Show("1", start: 1));
            Rig.OutOfRange("key is 1, but the wiring has no keys", () => rig.Display.Wiring.NameOf(Keys.S1));
            Rig.OutOfRange("no place between two digits", () => Wiring.CommonCathode(Chip.TM1620, 1).WithColon(0, 2, 1));
        });
    }
}
