using System;
using System.Threading;
using nanoFramework.TestFramework;
using static TmLed.Tests.Keypad;
using static TmLed.Tests.ThreadTests;

namespace TmLed.Tests
{
    [TestClass]
    public class StopTests
    {
        [TestMethod]
        public void StoppingOrDisposingInTheDarkHalfLightsEverything() => Test.Run(() =>
        {
            for (int run = 0; run < 2; run++)
            {
                using var rig = new Rig(Rig.Clock.WithIndicator(5, 1));
                using var service = new DisplayService(rig.Display);
                rig.Display.SetColon(1, true);
                rig.Display.SetIndicator(0, true);
                rig.Display.Blink(true);
                rig.Display.BlinkColon(1, true);
                rig.Display.BlinkIndicator(0, true);
                service.Poll(0);
                service.Poll(750);
                rig.Shows("00 00 00 00 00");
                (run == 0 ? (Action)service.Stop : service.Dispose)();
                rig.Fits("06 DB 4F 66 01", rig.Display.Show("1234"));
            }
        });

        [TestMethod]
        public void DisposingTheDisplayInTheDarkHalfLeavesItLitAndNeverThrows() => Test.Run(() =>
        {
            for (int run = 0; run < 2; run++)
            {
                var rig = new Rig();
                using var service = new DisplayService(rig.Display);
                rig.Display.Show("12");
                rig.Display.Blink(true);
                service.Poll(0);
                service.Poll(750);
                rig.Shows("00 00");
                rig.Bus.BeforeFrame = run == 0 ? null : () => throw new InvalidOperationException("wire");
                rig.Dispose();
                rig.Shows(run == 0 ? "06 5B" : "00 00");
                Assert.AreEqual(1, rig.Bus.Disposals);
            }
        });

        [TestMethod]
        public void AHandlerMayStopTwoServicesInAnyOrderAndThenDisposeTheDisplay() => Test.Run(() =>
        {
            for (int run = 0; run < 2; run++)
            {
                using var pad = new Keypad();
                using var other = new DisplayService(pad.Rig.Display);
                pad.Buttons.ButtonUp += key => pad.Rig.Display.Show("1");
                pad.Buttons.ButtonDown += key =>
                {
                    (run == 0 ? pad.Buttons : other).Stop();
                    (run == 0 ? other : pad.Buttons).Stop();
                    pad.Rig.Dispose();
                };
                pad.For(30, One).Raised("down1@20 up1@20");
                pad.Rig.Shows("06");
            }
        });

        [TestMethod]
        public void StoppingInTheDarkHalfWaitsForNoUpdate() => Test.Run(() =>
        {
            using var rig = new Rig();
            var service = new DisplayService(rig.Display);
            bool hasStopped = false;
            rig.Display.Blink(true);
            service.Poll(0);
            service.Poll(750);
            rig.Display.BeginUpdate();
            rig.Display.Show("1");
            new Thread(() =>
            {
                service.Stop();
                service.Dispose();
                hasStopped = true;
            }).Start();
            Await(() => hasStopped);
            rig.Shows("00");
            rig.Display.EndUpdate();
            rig.Shows("06");
        });

        [TestMethod]
        public void AHandlersStopLightsEverythingAtOnceAndForGood() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Rig.Display.BlinkMilliseconds = 60;
            pad.Rig.Display.Show("1");
            pad.Rig.Display.Blink(true);
            pad.Buttons.ButtonDown += key =>
            {
                pad.Note(pad.Rig.Bus.Ram[0]);
                pad.Note(pad.Buttons.Stop(Timeout.Infinite) ? 1 : 0);
                pad.Note(pad.Rig.Bus.Ram[0]);
            };
            pad.For(20, 0).For(30, One).Raised("down1@40 0 0 6 up1@40");

            // This Stop comes in the poll that would end the lit half.
            pad.For(30, Two).Raised("down2@70 6 0 6 up2@70");
            pad.Rig.Shows("06");
        });

        [TestMethod]
        public void StopTellsWhetherASlowHandlerHasFinished() => Test.Run(() =>
        {
            using var rig = new Rig(Boards.LedAndKey);
            using var buttons = new ButtonService(rig.Display);
            int ups = 0;
            bool mayReturn = false;
            rig.Bus.Recording = false;
            rig.Bus.Answer = 1;
            buttons.ButtonUp += key => rig.Display.SetIndicator(ups++, false);
            buttons.ButtonDown += key =>
            {
                rig.Display.SetIndicator(0, true);
                Await(() => mayReturn);
                Thread.Sleep(300);
            };

            buttons.Start();
            Await(() => rig.Bus.Ram[1] == 1);
            Rig.OutOfRange("milliseconds is -2; it must be -1 to", () => buttons.Stop(-2));
            Assert.IsFalse(buttons.Stop(0));
            Assert.IsFalse(buttons.Stop(30));
            mayReturn = true;
            Assert.IsTrue(buttons.Stop(Timeout.Infinite));
            Assert.AreEqual("1 up and LED 0", ups + " up and LED " + rig.Bus.Ram[1]);
            Assert.IsTrue(buttons.Stop(0));
        });

        [TestMethod]
        public void AHandlersStartDoesNotUndoAnotherThreadsRelease() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1618, 4));
            using var buttons = new ButtonService(rig.Display);
            string events = "";
            bool wasStopped = false;
            rig.Bus.Recording = false;
            rig.Bus.Answer = One;
            buttons.ButtonUp += key => events += "up ";
            buttons.ButtonDown += key =>
            {
                events += "down ";
                Await(() => wasStopped);
                buttons.Start();
            };

            buttons.Start();
            Await(() => events == "down ");
            wasStopped = !buttons.Stop(0);
            Await(() => events == "down up down ");
        });

        [TestMethod]
        public void NoErrorIsRaisedAfterDispose() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.ButtonDown += key =>
            {
                pad.Buttons.Dispose();
                throw new InvalidOperationException("This exception is meant for the console.");
            };
            pad.For(30, One).Raised("down1@20");
        });

        [TestMethod]
        public void TheThreadOutranksOrdinaryOnes() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1618, 4));
            using var buttons = new ButtonService(rig.Display);
            Thread polling = null;
            rig.Bus.BeforeFrame = () => polling = Thread.CurrentThread;
            buttons.Start();
            Await(() => polling != null);
            Assert.AreEqual((int)ThreadPriority.Highest, (int)polling.Priority);
        });
    }
}
