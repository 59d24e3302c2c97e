using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    [TestClass]
    public class AnimationTests
    {
        [TestMethod]
        public void TextScrollsOutAndComesBack() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1620, 2));
            using var service = new DisplayService(rig.Display);
            rig.Display.Scroll("123.4", 100);
            string[] steps = { "06 5B", "5B CF", "CF 66", "66 00", "00 00", "00 06", "06 5B", "5B CF" };
            for (int step = 0; step < steps.Length; step++)
            {
                service.Poll(5000 + (100 * step));
                service.Poll(5090 + (100 * step));
                rig.Shows(steps[step]);
            }
        });

        [TestMethod]
        public void ScrollingEndsByItselfOrWithNewContent() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1620, 2));
            using var service = new DisplayService(rig.Display);
            rig.Display.Scroll("123", 100, repeat: false);
            for (int now = 0; now <= 300; now += 100)
            {
                Assert.IsTrue(rig.Display.IsScrolling);
                service.Poll(now);
            }

            Assert.IsFalse(rig.Display.IsScrolling);
            rig.Shows("00 00");

            rig.Display.Scroll("123", 100);
            service.Poll(400);
            rig.Display.ShowNumber(7);
            service.Poll(900);
            rig.Shows("00 07");
            rig.Display.Scroll(null);
            Assert.IsFalse(rig.Display.IsScrolling);
            rig.Shows("00 00");
        });

        [TestMethod]
        public void ADigitBlinksWhateverItShows() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1620, 4).WithColon(1, 5, 1));
            using var service = new DisplayService(rig.Display);
            rig.Display.BlinkMilliseconds = 400;
            rig.Display.Show("12.:34");
            rig.Display.Blink(true, start: 1, length: 1);
            service.Poll(0);
            service.Poll(190);
            rig.Shows("06 DB 4F 66 01");
            service.Poll(200);
            rig.Shows("06 00 4F 66 01");
            rig.Fits("6D 00 07 7F 00", rig.Display.Show("5678"));
            service.Poll(400);
            rig.Shows("6D 7D 07 7F 00");
            service.Poll(600);
            rig.Display.Blink(false);
            rig.Shows("6D 7D 07 7F 00");
        });

        [TestMethod]
        public void BlinkingStartsWithAWholeLitHalf() => Test.Run(() =>
        {
            using var rig = new Rig();
            using var service = new DisplayService(rig.Display);
            rig.Display.Show("1");
            service.Poll(480);
            for (int now = 500; now < 2500; now += 20)
            {
                rig.Display.Blink(true);
                service.Poll(now);
                rig.Shows((now - 500) % 1000 < 500 ? "06" : "00");
            }
        });

        [TestMethod]
        public void RestartingLightsAllThatBlinksForAWholeHalf() => Test.Run(() =>
        {
            using var rig = new Rig(Rig.Clock.WithIndicator(5, 1));
            using var service = new DisplayService(rig.Display);
            rig.Display.Show("12:34");
            rig.Display.SetIndicator(0, true);
            rig.Display.Blink(true, start: 2);
            rig.Display.BlinkColon(1, true);
            rig.Display.BlinkIndicator(0, true);
            service.Poll(0);
            service.Poll(500);
            rig.Shows("06 5B 00 00 00");
            rig.Display.RestartBlink();
            rig.Shows("06 DB 4F 66 01");
            service.Poll(700);
            service.Poll(1190);
            rig.Shows("06 DB 4F 66 01");
            service.Poll(1200);
            rig.Shows("06 5B 00 00 00");
        });

        [TestMethod]
        public void APeriodNearThePollsStillAlternates() => Test.Run(() =>
        {
            using var rig = new Rig();
            using var service = new DisplayService(rig.Display);
            rig.Display.Show("1");
            rig.Display.BlinkMilliseconds = 20;
            rig.Display.Blink(true);
            for (int poll = 0; poll < 10; poll++)
            {
                service.Poll(20 * poll);
                rig.Shows(poll % 2 == 0 ? "06" : "00");
            }
        });

        [TestMethod]
        public void AnIndicatorBlinksInStepWheneverItIsLit() => Test.Run(() =>
        {
            using var rig = new Rig(Rig.Dotted.WithIndicator(5, 1).WithIndicator(5, 2));
            using var service = new DisplayService(rig.Display);
            rig.Display.Show("1");
            rig.Display.Blink(true);
            rig.Display.SetIndicator(0, true);
            service.Poll(0);
            service.Poll(500);
            rig.Shows("00 00 00 00 01");
            rig.Display.BlinkIndicator(0, true);
            rig.Display.SetIndicators(3);
            rig.Shows("00 00 00 00 02");
            rig.Display.Blink(false);
            service.Poll(1000);
            rig.Shows("06 00 00 00 03");
            service.Poll(1500);
            rig.Display.SetIndicator(0, false);
            service.Poll(2000);
            rig.Shows("06 00 00 00 02");
            rig.Display.SetIndicator(0, true);
            service.Poll(2500);
            rig.Display.BlinkIndicator(0, false);
            rig.Shows("06 00 00 00 03");

            rig.Display.BlinkIndicator(0, true);
            rig.Display.Clear();
            rig.Display.Blink(true);
            service.Poll(3000);
            service.Poll(3500);
            service.Poll(4000);
            rig.Shows("00 00 00 00 00");
        });

        [TestMethod]
        public void ABlinkingIndicatorFollowsItsLed() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.Matrix(Chip.TM1620).WithIndicator(1, 1));
            using var service = new DisplayService(rig.Display);
            rig.Display.BlinkIndicator(0, true);
            rig.Display.SetLed(1, 1, true);
            service.Poll(0);
            service.Poll(500);
            rig.Display.SetLed(1, 2, true);
            rig.Shows("02");
            service.Poll(1000);
            rig.Shows("03");
            service.Poll(1500);
            rig.Display.SetGrid(1, 0);
            service.Poll(2000);
            rig.Shows("00");
        });

        [TestMethod]
        public void AnEqualTextCarriesOnScrolling() => Test.Run(() =>
        {
            using var rig = new Rig();
            using var service = new DisplayService(rig.Display);
            int last = 5678;
            for (int now = 0; now <= 1500; now += 100)
            {
                rig.Display.Scroll("1234-" + last);
                service.Poll(now);
            }

            rig.Shows("6D 7D 07 7F");
            rig.Display.Scroll("1234-" + (last + 1));
            rig.Shows("06 5B 4F 66");
            rig.Display.Scroll("1234-" + (last + 1), 300, true, 2, 2);
            rig.Shows("06 5B 06 5B");
        });

        [TestMethod]
        public void WritesOutsideAScrollingFieldLeaveItRunning() => Test.Run(() =>
        {
            using var rig = new Rig();
            using var service = new DisplayService(rig.Display);
            rig.Display.Scroll("123", 100, true, 1, 2);
            rig.Display.ShowNumber(7, length: 1);
            rig.Display.SetDot(3, true);
            string[] steps = { "06 5B", "5B 4F", "4F 00", "00 00", "00 06" };
            for (int step = 0; step < steps.Length; step++)
            {
                service.Poll(100 * step);
                rig.Shows("07 " + steps[step] + " 80");
            }

            rig.Display.Show("8", start: 2);
            Assert.IsFalse(rig.Display.IsScrolling);
        });

        [TestMethod]
        public void ClearEndsBlinking() => Test.Run(() =>
        {
            using var rig = new Rig();
            using var service = new DisplayService(rig.Display);
            rig.Display.Blink(true);
            service.Poll(500);
            rig.Display.Clear();
            rig.Fits("06 00", rig.Display.Show("1"));
        });

        [TestMethod]
        public void TheServiceRefreshesPeriodically() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1630, 4));
            using var service = new DisplayService(rig.Display) { RefreshMilliseconds = 1000 };
            for (int now = 0; now < 2900; now += 100)
            {
                service.Poll(now);
            }

            const string Refresh = "40|C0 00 00 00 00 00 00 00 00 00 00|00|8F";
            rig.Sent(Refresh + "|" + Refresh);
        });
    }
}
