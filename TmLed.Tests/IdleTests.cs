using nanoFramework.TestFramework;
using static TmLed.Tests.Keypad;

namespace TmLed.Tests
{
    // A Keypad's first poll is at -100 ms.
    [TestClass]
    public class IdleTests
    {
        [TestMethod]
        public void ElapsedTimeCountsFromTheFirstPollAndThroughAStop() => Test.Run(() =>
        {
            using var rig = new Rig();
            using var service = new DisplayService(rig.Display);
            string seen = "" + service.ElapsedMilliseconds;
            service.Polled += now => seen += " " + service.ElapsedMilliseconds;
            service.Poll(7000);
            service.Poll(7020);
            service.Stop();
            seen += " " + service.ElapsedMilliseconds;
            service.Poll(3_000_007_000);
            Assert.AreEqual("0 0 20 20 3000000000", seen);
        });

        [TestMethod]
        public void IdleTimeCountsFromTheFirstPollTheLastKeyOrAReset() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.Press += keys => Idle(pad);
            Idle(pad.For(10, 0));
            Idle(pad.For(500, One));
            pad.Buttons.ResetIdle();
            Idle(pad.For(100, One));
            Idle(pad.For(130, 0));
            pad.Buttons.ResetIdle();
            Idle(pad);
            Idle(pad.For(50, 0).For(50, StuckHigh));
            pad.Raised("100 down1@30 0 0 up1@630 press1@630 0 100 0 fault@790 100");
        });

        [TestMethod]
        public void AResetWhileStoppedCountsFromTheNextPoll() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.Stop();
            pad.Buttons.ResetIdle();
            pad.Buttons.Poll(long.MaxValue / 2);
            pad.Buttons.Poll((long.MaxValue / 2) + 20);
            Idle(pad).Raised("20");
        });

        [TestMethod]
        public void AWakingTouchRaisesNothingButIsHeld() => Test.Run(() =>
        {
            using var pad = Dozing();
            pad.Buttons.Repeat += pad.Log("repeat");
            pad.For(20, Two).For(1200, Two | Three).Note((int)pad.Buttons.HeldKeys);
            Idle(pad).For(200, 0).For(50, One).For(50, 0).Raised("6 0 down1@1940 up1@1990 press1@1990");
        });

        [TestMethod]
        public void ItLastsUntilNoKeyHasBeenDownFor200Milliseconds() => Test.Run(() =>
        {
            using var pad = Dozing();
            pad.For(50, One).For(190, 0).For(50, Two).For(100, 0).Buttons.ResetIdle();
            pad.For(90, 0).For(50, One).For(200, 0).Raised("");
            pad.For(30, One).Raised("down1@1250");
        });

        [TestMethod]
        public void ItIsNoPartOfADoublePressOrOfTheCount() => Test.Run(() =>
        {
            using var pad = Dozing();
            pad.Buttons.DoublePress += pad.Log("double");
            pad.For(50, One).For(200, 0).For(50, One).For(400, 0).Note(pad.Buttons.PressCount);
            pad.Raised("down1@770 up1@820 press1@1120 1");
        });

        [TestMethod]
        public void ItOutlastsAFaultAndAStop() => Test.Run(() =>
        {
            using var pad = Dozing();
            pad.For(50, One).For(300, StuckHigh).For(100, One).Buttons.Stop();
            pad.For(100, One).For(200, 0).For(30, One).Raised("fault@550 sound@870 down1@1270");
        });

        [TestMethod]
        public void AnEarlierTouchOrOneAfterAResetCounts() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.WakeOnlyAfterMilliseconds = 500;
            pad.For(370, 0).For(50, One).For(900, 0).Buttons.ResetIdle();
            pad.For(30, Two).Raised("down1@390 up1@440 press1@440 down2@1340");
        });

        [TestMethod]
        public void ATouchOnlyWakesIfPolledHasSeenTheIdleTimeReachItsLimit() => Test.Run(() =>
        {
            for (int run = 0; run < 4; run++)
            {
                using var pad = new Keypad();
                bool hasDimmed = false;
                pad.Buttons.DebounceMilliseconds = run < 2 ? 0 : 20;
                pad.Buttons.WakeOnlyAfterMilliseconds = 500;
                pad.Buttons.Polled += now => hasDimmed |= pad.Buttons.IdleMilliseconds >= 500;
                pad.For(400 - pad.Buttons.DebounceMilliseconds + (run % 2 * 10), 0).For(30, One);
                Assert.AreEqual(run % 2 == 1, hasDimmed);
                pad.Raised(hasDimmed ? "" : "down1@400");
            }
        });

        [TestMethod]
        public void ANegativeTimeIsRefused() => Test.Run(() =>
        {
            using var pad = Dozing();
            Rig.OutOfRange("milliseconds is -1; it must be 0 to 86400000", () => pad.Buttons.WakeOnlyAfterMilliseconds = -1);
            Assert.AreEqual(500, pad.Buttons.WakeOnlyAfterMilliseconds);
        });

        private static Keypad Dozing()
        {
            var pad = new Keypad();
            pad.Buttons.WakeOnlyAfterMilliseconds = 500;
            return pad.For(500, 0);
        }

        private static Keypad Idle(Keypad pad)
        {
            pad.Note((int)pad.Buttons.IdleMilliseconds);
            return pad;
        }
    }
}
