using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    [TestClass]
    public class ColonTests
    {
        [TestMethod]
        public void AStandInIsADotHoweverItWasLit() => Test.Run(() =>
        {
            using var rig = new Rig(Rig.Dotted);
            using var service = new DisplayService(rig.Display);
            LedDisplay display = rig.Display;
            System.Action[] ways =
            {
                () => display.ShowTime(12, 34),
                () => display.Show("12:34"),
                () =>
                {
                    display.ShowNumber(1234);
                    display.SetColon(1, true);
                },
            };
            foreach (System.Action light in ways)
            {
                light();
                Assert.AreEqual(0xDB, display.GetSegments(1));
                display.SetDot(1, false);
                rig.Shows("06 5B 4F 66");

                light();
                display.SetSegments(1, 0x01);
                rig.Shows("06 01 4F 66");

                light();
                display.Blink(true, start: 1, length: 1);
                service.Poll(0);
                service.Poll(500);
                rig.Shows("06 00 4F 66");
                display.Blink(false);
                rig.Shows("06 DB 4F 66");
                display.SetColon(1, false);
                rig.Shows("06 5B 4F 66");
            }
        });

        [TestMethod]
        public void ASteadyColonOutlastsNumbersAndText() => Test.Run(() =>
        {
            using var rig = new Rig(Rig.Clock);
            rig.Display.SetColon(1, true);
            rig.Display.ShowNumber(12, length: 2);
            rig.Fits("06 DB 07 6D", rig.Display.ShowNumber(75, start: 2));
            rig.Fits("00 80 00 00", rig.Display.Show(null));
            rig.Display.SetSegments(1, 0x01);
            rig.Display.SetDot(1, false);
            rig.Shows("00 81 00 00");
            Assert.AreEqual(0x01, rig.Display.GetSegments(1));
            rig.Display.Clear();
            rig.Fits("06 5B 4F 66", rig.Display.ShowNumber(1234));
        });

        [TestMethod]
        public void SwitchingAColonOffLeavesADecimalPoint() => Test.Run(() =>
        {
            using var rig = new Rig(Rig.Dotted);
            rig.Display.SetColon(1, true);
            rig.Fits("06 DB 4F 66", rig.Display.ShowNumber(12.34, 2));
            rig.Display.SetColon(1, false);
            rig.Shows("06 DB 4F 66");
        });

        [TestMethod]
        public void OnlyTheColonBlinks() => Test.Run(() =>
        {
            foreach (Wiring wiring in new[] { Rig.Clock, Rig.Dotted })
            {
                using var rig = new Rig(wiring);
                using var service = new DisplayService(rig.Display);
                rig.Display.BlinkColon(1, true);
                rig.Display.ShowTime(12, 53);
                rig.Bus.Take();
                for (int now = 0; now <= 1500; now += 100)
                {
                    service.Poll(now);
                }

                rig.Sent("40|C2 5B|40|C2 DB|40|C2 5B");
                rig.Display.ShowNumber(1253);
                service.Poll(2000);
                rig.Sent("");
            }
        });

        [TestMethod]
        public void AScrollingColonLightsOnlyWhereItIs() => Test.Run(() =>
        {
            using var rig = new Rig(Rig.Dotted.WithColon(1, 5, 1));
            using var service = new DisplayService(rig.Display);
            rig.Display.Scroll("123:4", 100);
            rig.Shows("06 5B CF 66 00");
            service.Poll(0);
            service.Poll(100);
            rig.Shows("5B 4F 66 00 01");
        });
    }
}
