using System;
using System.Threading;
using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    // These wait for outcomes and never for a length of time; the limit only turns a deadlock into a failure.
    [TestClass]
    public class ThreadTests
    {
        private const int Limit = 30_000;

        internal delegate bool Condition();

        [TestMethod]
        public void TheThreadSurvivesHandlersAndAStopFromOne() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1618, 4));
            using var buttons = new ButtonService(rig.Display) { PollMilliseconds = 1 };
            int errors = 0;
            int ups = 0;
            rig.Bus.Recording = false;
            rig.Bus.Answer = Keypad.One;
            buttons.Error += exception => errors++;
            buttons.ButtonUp += keys => ups++;
            buttons.ButtonDown += keys =>
            {
                if (keys == Keys.S1)
                {
                    rig.Display.Show("1");
                    throw new InvalidOperationException();
                }

                buttons.Stop();
            };

            buttons.Start();
            buttons.Start();
            Await(() => errors == 1);
            rig.Bus.Answer = Keypad.One | Keypad.Two;
            Await(() => ups == 2);
            rig.Shows("06");

            rig.Bus.Answer = Keypad.One;
            buttons.Start();
            Await(() => errors == 2);
        });

        [TestMethod]
        public void ASlowHandlerBlocksNeitherTheDisplayNorDispose() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1618, 4));
            var buttons = new ButtonService(rig.Display);
            Thread polling = null;
            bool mayReturn = false;
            int events = 0;
            rig.Bus.Answer = Keypad.One | Keypad.Two;
            buttons.ButtonUp += keys => events++;
            buttons.ButtonDown += keys =>
            {
                events++;
                polling = Thread.CurrentThread;
                Await(() => mayReturn);
            };

            buttons.Start();
            Await(() => polling != null);
            rig.Fits("06", rig.Display.Show("1"));
            buttons.Stop();
            buttons.Dispose();
            mayReturn = true;
            Assert.IsTrue(polling.Join(Limit));
            Assert.AreEqual(1, events);
        });

        [TestMethod]
        public void TheThreadEndsWithItsDisplay() => Test.Run(() =>
        {
            var rig = new Rig(Wiring.CommonCathode(Chip.TM1618, 4));
            using var buttons = new ButtonService(rig.Display);
            Thread polling = null;
            rig.Bus.BeforeFrame = () => polling = Thread.CurrentThread;
            buttons.Start();
            Await(() => polling != null);
            rig.Dispose();
            Assert.IsTrue(polling.Join(Limit));
        });

        [TestMethod]
        public void TheThreadOutlastsPinsThatWereClosed() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1618, 4));
            using var buttons = new ButtonService(rig.Display);
            int errors = 0;
            rig.Bus.Recording = false;
            rig.Bus.BeforeFrame = () => throw new ObjectDisposedException("GpioPin");
            buttons.Error += exception => errors += exception is ObjectDisposedException ? 1 : 100;
            buttons.Start();
            Await(() => buttons.IsFaulted);
            rig.Bus.BeforeFrame = null;
            Await(() => !buttons.IsFaulted);
            Assert.AreEqual(1, errors);
        });

        [TestMethod]
        public void AFailedCallLeavesTheDisplayUnlocked() => Test.Run(() =>
        {
            using var rig = new Rig();
            Rig.OutOfRange("start is 9", () => rig.Display.Show("1", start: 9));
            var other = new Thread(() => rig.Display.Show("2"));
            other.Start();
            Assert.IsTrue(other.Join(Limit));
            rig.Shows("5B");
        });

        [TestMethod]
        public void WritersAndThePollerNeverOverlap() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1628, 2));
            using var buttons = new ButtonService(rig.Display) { PollMilliseconds = 1 };
            int inside = 0;
            int overlaps = 0;
            int torn = 0;
            int frames = 0;
            rig.Bus.Recording = false;
            rig.Bus.BeforeFrame = () =>
            {
                overlaps += Interlocked.Increment(ref inside) - 1;
                torn += rig.Bus.Ram[0] == rig.Bus.Ram[2] ? 0 : 1;
                frames++;
                Thread.Sleep(1);
                Interlocked.Decrement(ref inside);
            };

            buttons.Start();
            Thread whole = Repeat(i => rig.Display.ShowNumber(11 * ((i % 4) + 1)));
            Thread halves = Repeat(i =>
            {
                rig.Display.BeginUpdate();
                rig.Display.ShowNumber(5 + (i % 4), length: 1);
                Thread.Sleep(1);
                rig.Display.ShowNumber(5 + (i % 4), start: 1);
                rig.Display.EndUpdate();
            });
            Assert.IsTrue(whole.Join(Limit) && halves.Join(Limit));
            Assert.IsTrue(frames >= 80);
            Assert.AreEqual(0, overlaps);
            Assert.AreEqual(0, torn);
        });

        [TestMethod]
        public void StoppingAndThenDisposingLeavesNoLedLitAndNoError() => Test.Run(() =>
        {
            for (int run = 0; run < 10; run++)
            {
                var rig = new Rig(Boards.LedAndKey);
                using var buttons = new ButtonService(rig.Display) { PollMilliseconds = 1, DebounceMilliseconds = 0 };
                Thread polling = null;
                int errors = 0;
                rig.Bus.Recording = false;
                rig.Bus.Answer = 1;
                rig.Bus.BeforeFrame = run % 2 == 0 ? null : () => Thread.Sleep(1);
                buttons.Error += exception => errors++;
                buttons.ButtonUp += key => rig.Display.SetIndicator(0, false);
                buttons.ButtonDown += key =>
                {
                    polling = Thread.CurrentThread;
                    rig.Display.SetIndicator(0, true);
                };

                buttons.Start();
                Await(() => polling != null);
                buttons.Stop();
                rig.Dispose();
                Assert.IsTrue(polling.Join(Limit));
                Assert.AreEqual(0, errors + rig.Bus.Ram[1]);
            }
        });

        [TestMethod]
        public void StopAndStartReleaseAHeldKeyAndFindItAgain() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1618, 4));
            using var buttons = new ButtonService(rig.Display) { PollMilliseconds = 1 };
            string events = "";
            rig.Bus.Recording = false;
            rig.Bus.Answer = Keypad.One;
            buttons.ButtonDown += key => events += "down ";
            buttons.ButtonUp += key => events += "up ";
            buttons.Start();
            Await(() => events == "down ");
            buttons.Stop();
            buttons.Start();
            Await(() => events == "down up down ");
        });

        [TestMethod]
        public void AHandlersStartUndoesItsStop() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.CommonCathode(Chip.TM1618, 4));
            using var buttons = new ButtonService(rig.Display) { PollMilliseconds = 1 };
            int polls = 0;
            string events = "";
            rig.Bus.Recording = false;
            rig.Bus.BeforeFrame = () => polls++;
            buttons.Poll(0);
            buttons.Poll(20);
            buttons.ButtonUp += key => events += "up ";
            buttons.Press += key => events += "press";
            buttons.ButtonDown += key =>
            {
                events += "down ";
                buttons.Stop();
                buttons.Start();
            };

            rig.Bus.Answer = Keypad.One;
            buttons.Start();
            Await(() => events.Length > 0);
            int pollsWhenDown = polls;
            Await(() => polls > pollsWhenDown + 5);
            rig.Bus.Answer = 0;
            Await(() => events.Length >= "down up press".Length);
            Assert.AreEqual("down up press", events);
        });

        [TestMethod]
        public void OnlyTheThreadThatBeganAnUpdateCanEndIt() => Test.Run(() =>
        {
            using var rig = new Rig();
            string outcome = "nothing was thrown";
            var other = new Thread(() =>
            {
                try
                {
                    rig.Display.EndUpdate();
                }
                catch (InvalidOperationException exception)
                {
                    outcome = exception.Message;
                }
            });
            rig.Display.BeginUpdate();
            rig.Display.Show("1");
            other.Start();
            Assert.IsTrue(other.Join(Limit));
            Assert.AreEqual("EndUpdate without BeginUpdate on this thread.", outcome);
            rig.Sent("");
            rig.Display.EndUpdate();
            rig.Sent("40|C0 06");
        });

        private delegate void Step(int i);

        private static Thread Repeat(Step step)
        {
            var thread = new Thread(() =>
            {
                for (int i = 0; i < 20; i++)
                {
                    step(i);
                }
            });
            thread.Start();
            return thread;
        }

        internal static void Await(Condition condition)
        {
            for (int waited = 0; waited < Limit && !condition(); waited += 10)
            {
                Thread.Sleep(10);
            }

            Assert.IsTrue(condition());
        }
    }
}
