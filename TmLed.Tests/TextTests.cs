using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    [TestClass]
    public class TextTests
    {
        [TestMethod]
        public void DigitsForCountsAsShowLaysOut() => Test.Run(() =>
        {
            using var dotted = new Rig(Rig.Dotted);
            using var clock = new Rig(Rig.Clock);
            using var matrix = new Rig(Wiring.Matrix(Chip.TM1640));
            string counts = "";
            foreach (string text in new[] { null, "", "21.5", "LOAd...", ".1234", "12:34", "1.:2", "21\u00B0C", "a\uD83D\uDE00b" })
            {
                counts += " " + dotted.Display.DigitsFor(text) + clock.Display.DigitsFor(text) + matrix.Display.DigitsFor(text);
            }

            Assert.AreEqual(" 000 000 333 666 555 444 323 444 333", counts);
            dotted.Display.DefineGlyph('*', 0x80);
            Assert.AreEqual(2, dotted.Display.DigitsFor("2*5"));
        });

        [TestMethod]
        public void DigitsForChangesNothing() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Display.Scroll("1.2345");
            rig.Bus.Take();
            Assert.AreEqual(7, rig.Display.DigitsFor("8888888"));
            rig.Sent("");
            Assert.IsTrue(rig.Display.IsScrolling);
            rig.Display.SetDot(3, true);
            rig.Shows("86 5B 4F E6");
        });

        [TestMethod]
        public void DigitsHaveTheUsualShapes() => Test.Run(() =>
        {
            using var rig = new Rig(Boards.LedAndKey);
            rig.Fits("3F 06 5B 4F 66 6D 7D 07", rig.Display.Show("01234567"));
            rig.Fits("7F 6F 77 7C 39 5E 79 71", rig.Display.Show("89ABCDEF"));
        });

        [TestMethod]
        public void TextIsAlignedAndBlanksTheRest() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Display.Show("8.8.8.8.");
            rig.Fits("06 5B 00 00", rig.Display.Show("12"));
            rig.Fits("00 00 86 5B", rig.Display.Show("1.2", Alignment.Right));
            rig.Fits("00 00 00 00", rig.Display.Show(null));
            rig.Display.Show("8888");
            rig.Fits("00 00 00 00", rig.Display.Show("", Alignment.Right));
        });

        [TestMethod]
        public void TextThatDoesNotFitSaysSo() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Fits("06 5B 4F E6", rig.Display.Show("1234."));
            rig.Overflows("06 5B 4F 66", rig.Display.Show("12345."));
            rig.Overflows("06 5B 4F E6", rig.Display.Show("1234..", Alignment.Right));

            using var dotless = new Rig(Wiring.CommonCathode(Chip.TM1616, 4));
            dotless.Overflows("06 5B 00 00", dotless.Display.Show("1.2"));
        });

        [TestMethod]
        public void ADotJoinsTheCellBeforeItIfItCan() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Fits("86 DB 4F 00", rig.Display.Show("1.2,3"));
            rig.Fits("80 6D 00 00", rig.Display.Show(".5"));
            rig.Fits("86 80 80 5B", rig.Display.Show("1...2"));
            rig.Fits("06 80 00 00", rig.Display.Show("1 ."));
            rig.Fits("06 DB 4F 66", rig.Display.Show("12:34"));
            rig.Fits("86 80 5B 00", rig.Display.Show("1.:2"));
        });

        [TestMethod]
        public void AColonLightsWhereThereIsOne() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1620, 4).WithColon(1, 5, 1));
            rig.Fits("06 5B 4F 66 01", rig.Display.Show("12:34"));
            rig.Fits("86 5B 4F 00 00", rig.Display.Show("1:23"));
            rig.Fits("00 06 5B 4F 01", rig.Display.Show("1:23", Alignment.Right));
            rig.Fits("06 DB 4F 66 01", rig.Display.Show("12.:34"));
            rig.Fits("06 DB 4F 66 00", rig.Display.Show("12.34"));
        });

        [TestMethod]
        public void UnknownCharactersShowThreeBars() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Fits("63 49 49 49", rig.Display.Show("\u00B0\u00E9\n\u4E2D"));
            rig.Fits("06 49 5B 00", rig.Display.Show("1\U0001F6002"));
        });

        [TestMethod]
        public void EveryPrintableCharacterHasAGlyph() => Test.Run(() =>
        {
            Wiring[] wirings = { Wiring.CommonCathode(Chip.TM1623, 1), Wiring.FourteenSegment(Chip.TM1623, 1).WithDot(0, 2, 1) };
            int[] placeholders = { 0x49, 0xC9 };
            for (int i = 0; i < 2; i++)
            {
                using var rig = new Rig(wirings[i]);
                rig.Bus.Recording = false;
                for (char c = '!'; c <= '~'; c++)
                {
                    rig.Display.Show(c.ToString());
                    int lit = rig.Bus.Ram[0] | (rig.Bus.Ram[1] << 8) | (rig.Bus.Ram[2] << 16);
                    Assert.IsTrue(lit != 0 && lit != placeholders[i], c.ToString());
                }
            }
        });

        [TestMethod]
        public void FourteenSegmentsUseBothBytes() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.FourteenSegment(Chip.TM1623, 4));
            rig.Display.Show("TX+N");
            rig.Sent("40|C0 01 12 00 2D C0 12 36 21");

            using var flipped = new Rig(Wiring.FourteenSegment(Chip.TM1623, 2).Flipped());
            flipped.Display.Show("KY");
            flipped.Sent("40|C1 2A 86 09");
        });

        [TestMethod]
        public void GlyphsAndRawSegmentsAreTheUsers() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Display.DefineGlyph('7', 0x27);
            for (int i = 0; i < 8; i++)
            {
                rig.Display.DefineGlyph((char)(0x3B1 + i), 1 << i);
            }

            Rig.Refused("No room for '\u00E9' (U+00E9): 8 characters beyond ASCII", () => rig.Display.DefineGlyph('\u00E9', 1));
            Rig.Refused("No room for '\u0430' (U+0430)", () => rig.Display.DefineGlyph('\u0430', 1));
            rig.Display.DefineGlyph('\u03B1', 0x5C);
            rig.Fits("27 5C 40 49", rig.Display.Show("7\u03B1\u03B7\u00E9"));
            rig.Display.SetSegments(1, 0x81);
            rig.Display.SetDot(3, true);
            rig.Shows("27 81 40 C9");
            rig.Display.SetDot(1, false);
            rig.Shows("27 01 40 C9");
        });

        [TestMethod]
        public void AFieldLeavesTheOtherDigitsAlone() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Display.Show("8888");
            rig.Fits("7F 80 00 7F", rig.Display.Show(".", start: 1, length: 2));
            rig.Overflows("7F 80 06 5B", rig.Display.Show("123", start: 2));
        });
    }
}
