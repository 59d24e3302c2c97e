using nanoFramework.TestFramework;
using static TmLed.Tests.Keypad;

namespace TmLed.Tests
{
    [TestClass]
    public class CancelTests
    {
        [TestMethod]
        public void InButtonDownItTakesAllGesturesOfAKeyOrChord() => Test.Run(() =>
        {
            for (int run = 0; run < 2; run++)
            {
                using var pad = new Keypad();
                pad.Buttons.AllowChords = run == 0;
                pad.Buttons.Repeat += pad.Log("repeat");
                pad.Buttons.ButtonDown += CancelOnce(pad);
                pad.For(1200, One | Two).For(50, 0).Raised("down1@20 down2@20 up1@1220 up2@1220");
                pad.For(50, One).For(50, 0).Raised("down1@1270 up1@1320 press1@1320");
            }
        });

        [TestMethod]
        public void ACancelledKeyJoinsNoChord() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.ButtonDown += CancelOnce(pad);
            pad.For(50, One).For(50, One | Two).For(50, One).For(50, 0).Raised("down1@20 down2@70 up2@120 press2@120 up1@170");
        });

        [TestMethod]
        public void InHoldingItFreesTheOtherKeysFromOneThatJams() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.Holding += keys => pad.Buttons.CancelGestures();
            pad.For(1200, One).For(50, One | Two).For(50, One).Raised("down1@20 hold1@1020 down2@1220 up2@1270 press2@1270");
        });

        [TestMethod]
        public void AWaitingPressIsDroppedAndPairsWithNone() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.DoublePress += pad.Log("double");
            pad.For(50, One).For(50, 0).Buttons.CancelGestures();
            pad.For(50, One).For(400, 0).Raised("down1@20 up1@70 down1@120 up1@170 press1@470");
        });

        [TestMethod]
        public void InButtonUpItTakesThatKeysPress() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.ButtonUp += CancelOnce(pad);
            pad.For(50, One).For(30, 0).For(50, One).For(30, 0).Raised("down1@20 up1@70 down1@100 up1@150 press1@150");
        });

        [TestMethod]
        public void InHoldingItEndsTheRepeatsOfThatVeryPoll() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.RepeatMilliseconds = 500;
            pad.Buttons.Repeat += pad.Log("repeat");
            pad.Buttons.Holding += CancelOnce(pad);
            pad.For(2000, One).For(50, 0).Raised("down1@20 repeat1@520 hold1@1020 up1@2020");
        });

        [TestMethod]
        public void InALatePressItTakesTheHoldThatBroughtIt() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.DoublePress += pad.Log("double");
            pad.Buttons.Press += CancelOnce(pad);
            pad.For(50, One).For(50, 0).For(1100, One).For(400, 0).Raised("down1@20 up1@70 down1@120 press1@1120 up1@1220");
        });

        [TestMethod]
        public void InALatePressItTakesTheTapThatBroughtIt() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.DoublePress += pad.Log("double");
            pad.Buttons.Press += CancelOnce(pad);
            pad.For(50, One | Two).For(50, 0).For(50, One).For(400, 0).Raised("down1@20 down2@20 up1@70 up2@70 down1@120 up1@170 press3@170");
            pad.For(50, One).For(400, 0).Raised("down1@570 up1@620 press1@920");
        });

        [TestMethod]
        public void AKeyWhoseButtonDownIsStillToComeKeepsItsGesture() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.Press += CancelOnce(pad);
            pad.For(50, One | Two).For(50, Two | Three).For(50, 0);
            pad.Raised("down1@20 down2@20 up1@70 press3@70 down4@70 up2@120 up4@120 press4@120");
        });

        private static KeysHandler CancelOnce(Keypad pad)
        {
            int calls = 0;
            return keys =>
            {
                if (calls++ == 0)
                {
                    pad.Buttons.CancelGestures();
                }
            };
        }
    }
}
