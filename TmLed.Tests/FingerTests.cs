using nanoFramework.TestFramework;
using static TmLed.Tests.Keypad;

namespace TmLed.Tests
{
    [TestClass]
    public class FingerTests
    {
        [TestMethod]
        public void AGestureThatNobodyGetsSwallowsNoPress() => Test.Run(() =>
        {
            using var pad = new Keypad(holding: false);
            pad.For(1040, One).For(60, 0).Raised("down1@20 up1@1060 press1@1060");
            pad.Buttons.Repeat += pad.Log("repeat");
            pad.Buttons.RepeatKeys = Keys.S2;
            pad.For(540, One).For(60, 0).Raised("down1@1120 up1@1660 press1@1660");
            pad.For(540, Two).For(60, 0).Raised("down2@1720 repeat2@2220 up2@2260");
            pad.For(540, One | Two).For(60, 0).Raised("down1@2320 down2@2320 up1@2860 up2@2860 press3@2860");
        });

        [TestMethod]
        public void RollingGivesEachKeyItsPress() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.For(120, Three).For(40, Three | One).For(80, One).For(40, One | Two).For(80, Two).For(50, 0);
            pad.Raised("down4@20 down1@140 up4@180 press4@180 down2@260 up1@300 press1@300 up2@380 press2@380");
        });

        [TestMethod]
        public void OtherOverlapsStayChords() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.For(200, One).For(90, One | Two).For(50, Two).For(60, 0).Raised("down1@20 down2@220 up1@310 press1@310 up2@360 press2@360");
            pad.For(200, One).For(100, One | Two).For(40, Two).For(60, 0).Raised("down1@420 down2@620 up1@720 press3@720 up2@760");
            pad.For(200, One).For(50, One | Two).For(90, One).For(60, 0).Raised("down1@820 down2@1020 up2@1070 press3@1070 up1@1160");
            pad.For(200, One).For(50, One | Two).For(50, 0).Raised("down1@1220 down2@1420 up1@1470 up2@1470 press3@1470");
        });

        [TestMethod]
        public void RollingOffAHeldKeyAddsNoPressOfIt() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.For(1100, One).For(40, One | Two).For(1000, Two).For(50, 0).Raised("down1@20 hold1@1020 down2@1120 up1@1160 hold2@2120 up2@2160");
        });

        [TestMethod]
        public void ARolledPressDoesNotWaitAndAChordsKeyMakesNone() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.DoublePress += pad.Log("double");
            pad.For(120, One).For(40, One | Two).For(80, Two).For(360, 0).Raised("down1@20 down2@140 up1@180 press1@180 up2@260 press2@560");
            pad.For(50, One | Two).For(400, Two).For(40, Two | Three).For(60, Three).For(400, 0);
            pad.Raised("down1@620 down2@620 up1@670 press3@970 down4@1070 up2@1110 up4@1170 press4@1470");
        });

        [TestMethod]
        public void EachKeyHasItsOwnDebounce() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.DebounceMilliseconds = 50;
            pad.For(200, One).For(20, 0).For(60, Two).For(100, 0).Raised("down1@50 up1@250 press1@250 down2@270 up2@330 press2@330");
        });

        [TestMethod]
        public void WithoutChordsEveryKeyIsOnItsOwn() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.AllowChords = false;
            pad.Buttons.DoublePress += pad.Log("double");
            pad.Buttons.Repeat += pad.Log("repeat");
            pad.Buttons.RepeatMilliseconds = 800;
            pad.Buttons.RepeatDelayMilliseconds = 80;
            pad.For(50, One | Two).For(50, One | Three).For(50, One | Two).For(950, One).For(50, 0);
            pad.Raised("down1@20 down2@20 up2@70 down4@70 repeat1@100 up4@120 down2@120 up2@170 double2@170 press4@420 repeat1@900 hold1@1020 up1@1120");
        });

        [TestMethod]
        public void ChangingTheChordRuleLosesNoPressUnderWay() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.For(50, Two);
            pad.Buttons.AllowChords = false;
            pad.For(20, Two).For(30, 0).For(50, One | Two).For(50, 0).Raised("down2@20 up2@90 press2@90 down1@120 down2@120 up1@170 up2@170 press1@170 press2@170");
        });

        [TestMethod]
        public void OnlyTheDoublePressKeysWait() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.DoublePress += pad.Log("double");
            Assert.AreEqual(0x1F, (int)pad.Buttons.DoublePressKeys);
            pad.Buttons.DoublePressKeys = Keys.S2;
            pad.For(50, One).For(50, 0).For(50, One).For(50, 0).Raised("down1@20 up1@70 press1@70 down1@120 up1@170 press1@170");
            pad.For(50, Two).For(50, 0).For(50, Two).For(50, 0).Raised("down2@220 up2@270 down2@320 up2@370 double2@370");
        });

        [TestMethod]
        public void TapsInARowAreCounted() => Test.Run(() =>
        {
            using var pad = new Keypad();
            int counts = 0;
            pad.Buttons.ButtonDown += key => counts = (10 * counts) + pad.Buttons.PressCount;
            pad.For(50, One).For(50, 0).For(50, One).For(300, 0).For(50, One).For(310, 0).For(50, One).For(50, 0).For(50, Two).For(50, 0).For(50, One);
            Assert.AreEqual(123_111, counts);
        });

        [TestMethod]
        public void AHandlerCanTellHowLongAKeyWasDown() => Test.Run(() =>
        {
            using var pad = new Keypad(holding: false);
            pad.Buttons.ButtonUp += key => pad.Note(pad.Buttons.DownMilliseconds(key));
            pad.For(1000, One).For(100, 0).For(5000, Two);
            Assert.AreEqual(4970, pad.Buttons.DownMilliseconds(Keys.S2));
            pad.For(100, 0).Raised("down1@20 up1@1020 1000 press1@1020 down2@1120 up2@6120 5000 press2@6120");
            Assert.AreEqual(0, pad.Buttons.DownMilliseconds(Keys.S2));
            Rig.OutOfRange("key is 6; it must be 1 to 5", () => pad.Buttons.DownMilliseconds(Keys.S6));
        });

        [TestMethod]
        public void StopReleasesKeysAndPollingThenStartsAfresh() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.For(100, One).Buttons.Stop();
            pad.Raised("down1@20 up1@100");
            pad.For(1500, One).For(50, 0).Raised("down1@120 up1@1620");
        });

        [TestMethod]
        public void StopDeliversWaitingPressesAndForgetsTheRest() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.AllowChords = false;
            pad.Buttons.DoublePress += pad.Log("double");
            pad.For(50, One | Two).For(30, 0).For(20, Two).Buttons.Stop();
            pad.For(30, Two).Raised("down1@20 down2@20 up1@70 up2@70 press1@100 press2@100 down2@120");
            Assert.AreEqual(1, pad.Buttons.PressCount);
        });

        [TestMethod]
        public void AHandlersStopWaitsForTheEndOfThePoll() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.ButtonUp += key => pad.Buttons.Stop();
            pad.For(50, One | Two).For(30, Two).Raised("down1@20 down2@20 up1@70 press3@70 up2@70");
        });

        [TestMethod]
        public void AHandlerThatOutlivesItsDisplayIsNoError() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.ButtonUp += key => pad.Rig.Display.Clear();
            pad.For(30, One).Rig.Dispose();
            pad.Buttons.Stop();
            pad.Raised("down1@20 up1@30");
        });

        [TestMethod]
        public void AHandlerMayStopAndThenDisposeTheService() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.ButtonDown += key =>
            {
                pad.Buttons.Stop();
                pad.Buttons.Dispose();
            };
            pad.For(30, One).Raised("down1@20 up1@20");
        });

        [TestMethod]
        public void AHandlerMayStopAndThenDisposeTheDisplay() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.ButtonUp += key => pad.Rig.Display.Clear();
            pad.Buttons.ButtonDown += key =>
            {
                pad.Rig.Display.Show("8");
                pad.Buttons.Stop();
                pad.Rig.Dispose();
            };
            pad.For(30, One | Two).Raised("down1@20 up1@20");
            pad.Rig.Shows("00");
            Assert.AreEqual(0, (int)pad.Buttons.HeldKeys);
        });
    }
}
