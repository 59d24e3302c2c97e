using System;
using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    [TestClass]
    public class MessageTests
    {
        [TestMethod]
        public void ItCoversTheDigitsForItsTimeAndSendsOnlyWhatDiffers() => Test.Run(() =>
        {
            using var rig = new Rig();
            using var service = new DisplayService(rig.Display);
            rig.Display.Show("1234");
            rig.Bus.Take();
            rig.Display.ShowMessage("123");
            rig.Sent("40|C6 00");
            service.Poll(5000);
            service.Poll(5999);
            rig.Sent("");
            Assert.IsTrue(rig.Display.IsShowingMessage);
            service.Poll(6000);
            rig.Sent("40|C6 66");
            Assert.IsFalse(rig.Display.IsShowingMessage);
        });

        [TestMethod]
        public void CallsChangeWhatIsBeneathAndAnswerForThat() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Display.ShowMessage("77");
            rig.Bus.Take();
            Assert.IsFalse(rig.Display.Show("12345"));
            Assert.IsTrue(rig.Display.ShowNumber(41, start: 2));
            Assert.AreEqual(0x5B, rig.Display.GetSegments(1));
            rig.Display.SetLed(grid: 1, seg: 1, on: true);
            rig.Sent("");
            rig.Display.EndMessage();
            rig.Shows("07 5B 66 06");
        });

        [TestMethod]
        public void ItCoversColonsButNoIndicatorAndDoesNotBlink() => Test.Run(() =>
        {
            using var rig = new Rig(Rig.Clock.WithIndicator(1, 8));
            using var service = new DisplayService(rig.Display);
            rig.Display.Show("1234");
            rig.Display.SetColon(1, true);
            rig.Display.Blink(true, start: 3);
            rig.Display.BlinkIndicator(0, true);
            rig.Display.ShowMessage("7777", 700);
            rig.Display.SetIndicator(0, true);
            service.Poll(0);
            rig.Shows("87 07 07 07");
            service.Poll(500);
            rig.Shows("07 07 07 07");
            service.Poll(700);
            rig.Shows("06 DB 4F 00");
        });

        [TestMethod]
        public void ALongOneRestsMovesAndRestsAgain() => Test.Run(() =>
        {
            using var rig = new Rig(Rig.Dotted);
            using var service = new DisplayService(rig.Display);
            rig.Display.ShowMessage("12345.6.", 500);
            Changes(rig, service, 2000, "06 5B 4F 66@0 5B 4F 66 ED@500 4F 66 ED FD@800 00 00 00 00@1300");
        });

        [TestMethod]
        public void AScrollWaitsBeneathIt() => Test.Run(() =>
        {
            using var rig = new Rig();
            using var service = new DisplayService(rig.Display);
            rig.Display.Scroll("123456", 300);
            service.Polled += now => Message(rig, now == 100, "7", 400);
            Changes(rig, service, 1000, "06 5B 4F 66@0 07 00 00 00@100 06 5B 4F 66@500 5B 4F 66 6D@700 4F 66 6D 7D@1000");
        });

        [TestMethod]
        public void ANewOneReplacesItAndClearEndsIt() => Test.Run(() =>
        {
            using var rig = new Rig();
            using var service = new DisplayService(rig.Display);
            rig.Display.Show("8");
            rig.Display.ShowMessage("1234567", 300);
            service.Polled += now => Message(rig, now == 200, "7", 300);
            Changes(rig, service, 1000, "06 5B 4F 66@0 07 00 00 00@200 7F 00 00 00@500");
            rig.Display.ShowMessage("1");
            rig.Display.Clear();
            rig.Shows("00 00 00 00");
            Assert.IsFalse(rig.Display.IsShowingMessage);
        });

        [TestMethod]
        public void WhatAFailedWriteLostGoesWithTheNextCall() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Display.Show("12");
            rig.Bus.BeforeFrame = () => throw new InvalidOperationException("wire");
            Rig.Throws(typeof(InvalidOperationException), "wire", () => rig.Display.Show("72"));
            Rig.Throws(typeof(InvalidOperationException), "wire", () => rig.Display.ShowMessage("77"));
            rig.Bus.BeforeFrame = null;
            rig.Display.EndMessage();
            rig.Shows("07 5B 00 00");
        });

        [TestMethod]
        public void OnAMatrixItOnlyLastsForItsTime() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.Matrix(Chip.TM1620));
            using var service = new DisplayService(rig.Display);
            rig.Display.ShowMessage("HELLO", 100);
            service.Poll(0);
            Assert.IsTrue(rig.Display.IsShowingMessage);
            service.Poll(100);
            Assert.IsFalse(rig.Display.IsShowingMessage);
            rig.Sent("");
        });

        [TestMethod]
        public void BadInputChangesNothing() => Test.Run(() =>
        {
            using var rig = new Rig();
            rig.Display.ShowMessage("1");
            rig.Bus.Take();
            Rig.OutOfRange("milliseconds is -1; it must be 0 to 86400000", () => rig.Display.ShowMessage("2", -1));
            Rig.Throws(typeof(ArgumentNullException), "text is null", () => rig.Display.ShowMessage(null));
            rig.Display.Dispose();
            Rig.Throws(typeof(ObjectDisposedException), "LedDisplay", () => rig.Display.ShowMessage("2"));
            Rig.Throws(typeof(ObjectDisposedException), "LedDisplay", rig.Display.EndMessage);
            rig.Sent("");
        });

        private static void Message(Rig rig, bool isDue, string text, int milliseconds)
        {
            if (isDue)
            {
                rig.Display.ShowMessage(text, milliseconds);
            }
        }

        // Polls every 50 ms, and notes each new picture with its time.
        private static void Changes(Rig rig, DisplayService service, int end, string expected)
        {
            string log = "";
            string last = "";
            for (int now = 0; now <= end; now += 50)
            {
                service.Poll(now);
                string picture = rig.Bus.Grids(4);
                log += picture == last ? "" : " " + picture + "@" + now;
                last = picture;
            }

            Assert.AreEqual(expected, log.Trim());
        }
    }
}
