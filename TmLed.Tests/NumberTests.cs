using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    [TestClass]
    public class NumberTests
    {
        [TestMethod]
        public void APointThatTurningTookAwayGivesDashesAndNoError() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1628, new[] { 1, 2, 3 }, Rig.Seven).WithDot(1, 2, 8));
            Rig.Refused("decimals is 2", () => rig.Display.ShowNumber(2.16, 2));
            rig.Display.IsFlipped = true;
            rig.Overflows("40 40 40", rig.Display.ShowNumber(21.6, 1));
            Assert.IsTrue(rig.Display.ShowNumber(2.16, 2));
            rig.Overflows("40 40 40", rig.Display.ShowFixed(216, 1));
            rig.Display.IsFlipped = false;
            rig.Overflows("40 40 40", rig.Display.ShowNumber(2.16, 2));
            rig.Fits("5B 86 7D", rig.Display.ShowNumber(21.6, 1));
        });

        private const string Dashes = "40 40 40 40";

        [TestMethod]
        public void IntegersAreRightAligned() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Fits("00 00 00 3F", rig.Display.ShowNumber(0));
            rig.Fits("00 40 66 5B", rig.Display.ShowNumber(-42));
            rig.Fits("6F 6F 6F 6F", rig.Display.ShowNumber(9999));
            rig.Fits("40 6F 6F 6F", rig.Display.ShowNumber(-999));

            using var wide = new Rig(Boards.LedAndKey);
            wide.Fits("6F 6F 6F 6F 6F 6F 6F 6F", wide.Display.ShowNumber(99_999_999));
        });

        [TestMethod]
        public void TheSignComesBeforeThePadding() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Fits("40 3F 3F 07", rig.Display.ShowNumber(-7, zeroPad: true));
            rig.Fits("3F 3F 86 6D", rig.Display.ShowNumber(1.5, 1, zeroPad: true));
        });

        [TestMethod]
        public void FloatsAreRoundedNotTruncated() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Fits("4F 87 06 3F", rig.Display.ShowNumber(37.10f, 2));
            rig.Fits("00 86 3F 06", rig.Display.ShowNumber(1.005, 2));
            rig.Fits("00 86 3F 3F", rig.Display.ShowNumber(1.00499, 2));
            rig.Fits("00 00 40 4F", rig.Display.ShowNumber(-2.5));
            rig.Fits("06 3F BF 3F", rig.Display.ShowNumber(99.96, 1));
        });

        [TestMethod]
        public void LongNumbersKeepTheirFigures() => Test.Run(() =>
        {
            using var rig = new Rig(Boards.Lm1640);
            rig.Display.ShowNumber(99999999999999.4);
            rig.Sent("40|C2 6F 6F 6F 6F 6F 6F 6F 6F 6F 6F 6F 6F 6F 6F");
            rig.Display.ShowNumber(9.99999999999998, 15);
            rig.Sent("44|C0 EF|C1 6F|CE 7F|CF 3F");
            rig.Display.ShowNumber(9007199254740991);
            rig.Sent("40|C0 6F 3F 3F 07 06 6F 6F 5B 6D 66 07 66 3F 6F 6F 06");
            rig.Display.ShowFixed(9007199254740993, 0);
            rig.Sent("40|CF 4F");
        });

        [TestMethod]
        public void ThereIsAZeroBeforeThePointAndNoNegativeZero() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Fits("40 BF 3F 6D", rig.Display.ShowNumber(-0.05, 2));
            rig.Fits("00 00 BF 3F", rig.Display.ShowNumber(-0.04, 1));
            rig.Fits("BF 3F 3F 07", rig.Display.ShowFixed(7, 3));
            rig.Fits("40 5B 86 6D", rig.Display.ShowFixed(-215, 1));
        });

        [TestMethod]
        public void WhatDoesNotFitIsAllDashes() => Test.Run(() =>
        {
            using var rig = new Rig();
            double[] values = { 10_000, -1000, 9999.5, 1e300, -1e19, double.NaN, double.PositiveInfinity, double.NegativeInfinity };
            foreach (double value in values)
            {
                rig.Display.Show("8.8.8.8.");
                rig.Overflows(Dashes, rig.Display.ShowNumber(value));
            }

            rig.Overflows(Dashes, rig.Display.ShowNumber(99.996, 2));
            rig.Overflows(Dashes, rig.Display.ShowNumber(-0.5, 3));
            rig.Overflows(Dashes, rig.Display.ShowNumber(0, 4));
            rig.Overflows(Dashes, rig.Display.ShowFixed(long.MinValue, 0));
            rig.Overflows(Dashes, rig.Display.ShowHex(0x10000));
            rig.Overflows(Dashes, rig.Display.ShowTime(100, 0));
        });

        [TestMethod]
        public void Hex() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Fits("7C 79 79 71", rig.Display.ShowHex(0xBEEF));
            rig.Fits("3F 3F 77 5E", rig.Display.ShowHex(0xAD, zeroPad: true));
            rig.Fits("00 40 06 39", rig.Display.ShowHex(-0x1C));
        });

        [TestMethod]
        public void TimesUseTheColonOrElseTheDot() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Fits("3F EF 3F 6D", rig.Display.ShowTime(9, 5));
            rig.Fits("00 3F 3F 6D", rig.Display.ShowTime(0, 5, separator: false, zeroPad: false));

            using var colon = new Rig(Wiring.CommonCathode(Chip.TM1620, 4).WithColon(1, 5, 1));
            colon.Fits("5B 4F 6D 6F 01", colon.Display.ShowTime(23, 59));
            colon.Fits("5B 4F 6D 6F 00", colon.Display.ShowTime(23, 59, separator: false));
        });

        [TestMethod]
        public void ANumberFitsBesideAUnit() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Display.Show("C", start: 3);
            rig.Fits("5B 86 6D 39", rig.Display.ShowNumber(21.5, 1, length: 3));
            rig.Overflows("40 40 40 39", rig.Display.ShowNumber(-21.5, 1, length: 3));
            rig.Fits("40 00 06 39", rig.Display.ShowNumber(1, start: 1, length: 2));
            rig.Overflows("40 00 40 39", rig.Display.ShowNumber(-1, start: 2, length: 1));
        });

        [TestMethod]
        public void DecimalsNeedAPoint() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1616, 4));
            Rig.Refused("decimals is 1, but the wiring has no decimal point", () => rig.Display.ShowNumber(1.5, 1));
            Rig.Refused("decimals is 5", () => rig.Display.ShowFixed(1, 5));
            rig.Sent("");

            using var one = new Rig(Wiring.CommonCathode(Chip.TM1620B, 4));
            one.Display.ShowNumber(1.1, 1);
            one.Sent("40|C4 06 10 06");

            int[] seven = { 1, 2, 3, 4, 5, 6, 7 };
            using var apart = new Rig(Wiring.CommonCathode(Chip.TM1620, new[] { 1, 2, 3, 4 }, seven).WithDot(2, 5, 2));
            apart.Fits("00 00 06 6D 02", apart.Display.ShowNumber(1.5, 1));
            Rig.Refused("decimals is 2", () => apart.Display.ShowNumber(1.5, 2));
        });
    }
}
