using nanoFramework.TestFramework;
using static TmLed.Tests.Keypad;

namespace TmLed.Tests
{
    [TestClass]
    public class GestureTests
    {
        [TestMethod]
        public void ButtonDownMaySetTheTimesForItsKey() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.RepeatMilliseconds = 9000;
            pad.Buttons.Repeat += pad.Log("repeat");
            pad.Buttons.ButtonDown += key => pad.Buttons.HoldMilliseconds = key == Keys.S1 ? 3000 : 600;
            pad.Buttons.ButtonDown += key => pad.Buttons.RepeatDelayMilliseconds = key == Keys.S1 ? 2000 : 200;
            pad.For(3100, One, tick: 20).For(100, 0).Raised("down1@20 repeat1@2020 hold1@3020 up1@3120");
            pad.Buttons.AllowChords = false;
            pad.For(3100, One | Two, tick: 20).Raised("down1@3220 down2@3220 repeat2@3420 hold2@3820 repeat1@5220 hold1@6220");
        });

        [TestMethod]
        public void DownComesWhileTheKeyIsHeldAndPressIsNotDelayed() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.For(100, One).Raised("down1@20");
            Assert.AreEqual((int)Keys.S1, (int)pad.Buttons.HeldKeys);
            pad.For(500, 0).Raised("up1@120 press1@120");
            Assert.AreEqual(0, (int)pad.Buttons.HeldKeys);
        });

        [TestMethod]
        public void BouncesAreIgnored() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.For(20, One).For(10, 0).For(20, One).For(50, 0).Raised("");
            pad.For(50, One).For(20, 0).For(50, One).Raised("down1@120");
        });

        [TestMethod]
        public void ABounceAfterALongHoldIsNoPress() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.For(2000, One).For(1, 0, 1).For(2, One, 1).For(1, 0, 1).For(1, One, 1).For(500, 0, 5);
            pad.Raised("down1@20 hold1@1020 up1@2025");
        });

        [TestMethod]
        public void AChatteringKeyDoesNotBlockAnother() => Test.Run(() =>
        {
            using var pad = new Keypad();
            for (int i = 0; i < 5; i++)
            {
                pad.For(10, One | Two).For(10, Two);
            }

            pad.Raised("down2@20");
        });

        [TestMethod]
        public void ADoublePressReplacesBothPresses() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.DoublePress += pad.Log("double");
            pad.For(100, One).For(300, 0).For(100, One).For(500, 0).Raised("down1@20 up1@120 down1@420 up1@520 double1@520");
            pad.For(100, One).For(310, 0).For(100, One).For(500, 0).Raised("down1@1020 up1@1120 press1@1420 down1@1430 up1@1530 press1@1830");
        });

        [TestMethod]
        public void AWaitingPressComesBeforeWhatFollowsIt() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.DoublePress += pad.Log("double");
            pad.For(50, One).For(50, 0).For(50, Two).For(450, 0).Raised("down1@20 up1@70 press1@120 down2@120 up2@170 press2@470");
            pad.For(50, One).For(50, 0).For(1100, One).For(500, 0).Raised("down1@620 up1@670 down1@720 press1@1720 hold1@1720 up1@1820");
        });

        [TestMethod]
        public void RepeatKeepsItsPaceAndReplacesThePress() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.For(700, One).For(100, 0).Raised("down1@20 up1@720 press1@720");
            pad.Buttons.Repeat += pad.Log("repeat");
            pad.Buttons.RepeatDelayMilliseconds = 200;
            pad.Buttons.RepeatMilliseconds = 25;
            pad.For(300, One).For(100, 0).Raised("down1@820 repeat1@1020 repeat1@1050 repeat1@1070 up1@1120");
        });

        [TestMethod]
        public void LatePollsCauseNoBurstAndNoFalseHold() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.Repeat += pad.Log("repeat");
            pad.For(30, One).For(900, One, 900).For(50, One).For(100, 0).Raised("down1@20 repeat1@930 up1@1000");
            pad.For(20, Two).For(2000, Two, 2000).For(50, 0).Raised("down2@1100 up2@3120 press2@3120");
        });

        [TestMethod]
        public void KeysHeldTogetherMakeOneGesture() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.DoublePress += pad.Log("double");
            pad.For(50, One).For(50, One | Three).For(50, Three).For(450, 0).Raised("down1@20 down4@70 up1@120 up4@170 press5@420");
            pad.For(50, One | Two).For(50, 0).For(50, Two).For(50, One | Two).For(100, 0);
            pad.Raised("down1@620 down2@620 up1@670 up2@670 down2@720 down1@770 up1@820 up2@820 double3@820");
            pad.For(1100, One | Two).For(1100, Two).For(100, 0).Raised("down1@920 down2@920 hold3@1920 up1@2020 up2@3120");
        });

        [TestMethod]
        public void AKeyHeldAtStartUpMakesNoGestureAndBlocksNone() => Test.Run(() =>
        {
            using var pad = new Keypad(One);
            pad.For(50, One | Two).For(1500, One).For(50, 0).Raised("down1@-80 down2@20 up2@70 press2@70 up1@1570");
            pad.For(50, One).For(50, 0).Raised("down1@1620 up1@1670 press1@1670");

            // The chip's first scan may come after the first poll.
            using var late = new Keypad(One, firstSeenAfter: 10);
            late.For(30, 0).For(50, One).For(50, 0).Raised("down1@-70 up1@20 down1@50 up1@100 press1@100");
        });

        [TestMethod]
        public void StartingUpLastsAsLongAsTheDebounceTime() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.DebounceMilliseconds = 50;
            pad.Buttons.Stop();
            pad.For(40, 0, 20).For(100, One, 20).For(100, 0, 20).Raised("down1@100 up1@200");
            pad.Buttons.Stop();
            pad.For(60, 0, 20).For(100, One, 20).For(100, 0, 20).Raised("down1@360 up1@460 press1@460");
        });

        [TestMethod]
        public void OnlyHoldingKeysLoseTheirPressToAHold() => Test.Run(() =>
        {
            using var pad = new Keypad();
            Assert.AreEqual(0b11111, (int)pad.Buttons.HoldingKeys);
            pad.Buttons.HoldingKeys = Keys.S2;
            pad.For(1100, One).For(100, 0).Raised("down1@20 up1@1120 press1@1120");
            pad.For(1100, Two).For(100, 0).Raised("down2@1220 hold2@2220 up2@2320");
            pad.For(1100, One | Two).For(100, 0).Raised("down1@2420 down2@2420 up1@3520 up2@3520 press3@3520");
        });

        [TestMethod]
        public void TimesAreAdjustable() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.DebounceMilliseconds = 50;
            pad.Buttons.HoldMilliseconds = 200;
            pad.Buttons.DoublePressMilliseconds = 70;
            pad.Buttons.DoublePress += pad.Log("double");
            pad.For(300, One).For(100, 0).For(100, One).For(200, 0).Raised("down1@50 hold1@250 up1@350 down1@450 up1@550 press1@620");
            Rig.OutOfRange("milliseconds is -1; it must be 0 to 86400000", () => pad.Buttons.DebounceMilliseconds = -1);
            Assert.AreEqual(50, pad.Buttons.DebounceMilliseconds);
        });

        [TestMethod]
        public void OnlyTheKeysInUseAndOneZeroBitAreSampled() => Test.Run(() =>
        {
            using var rig = new Rig(Wiring.Matrix(Chip.TM1618).WithKeys(2, 5, 2));
            using var buttons = new ButtonService(rig.Display);
            buttons.Poll(0);
            rig.Sent("42 x03");
            Assert.AreEqual(0x82_00_10, (int)rig.Bus.Wanted);
        });
    }
}
