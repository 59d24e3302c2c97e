using System;
using nanoFramework.TestFramework;
using static TmLed.Tests.Keypad;

namespace TmLed.Tests
{
    [TestClass]
    public class ServiceFaultTests
    {
        [TestMethod]
        public void AStuckLineReleasesKeysAndIsReportedOnce() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.For(100, One).For(2000, StuckHigh).Raised("down1@20 up1@100 fault@100");
            pad.For(10, 0).For(10, StuckHigh).For(10, Two).For(70, StuckHigh).Raised("");
            pad.For(100, One).For(100, 0).Raised("down1@2220 sound@2220 up1@2320");
        });

        [TestMethod]
        public void AThrowingBusIsAFaultToo() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.For(100, One);
            pad.Rig.Bus.BeforeFrame = () => throw new InvalidOperationException("wire");
            pad.For(100, One).Raised("down1@20 error:wire up1@100 fault@100");
            pad.Rig.Bus.BeforeFrame = null;
            pad.For(100, 0).Raised("sound@220");
        });

        // The appliance is reset by a release after 4 s, which a loose plug must not pass for.
        [TestMethod]
        public void AFaultsButtonUpCanBeToldFromARelease() => Test.Run(() =>
        {
            using var pad = new Keypad(holding: false);
            pad.Buttons.ButtonUp += key => pad.Note(pad.Buttons.IsFaulted ? -1 : pad.Buttons.DownMilliseconds(key));
            pad.For(5000, One, tick: 100).For(100, StuckHigh).Raised("down1@100 up1@5000 -1 fault@5000");
            pad.For(100, 0).For(100, One).For(100, 0).Raised("sound@5120 down1@5220 up1@5320 100 press1@5320");

            pad.For(100, One).Rig.Bus.BeforeFrame = () => throw new InvalidOperationException("wire");
            pad.Buttons.Error += exception => pad.Note(pad.Buttons.IsFaulted ? -1 : 0);
            pad.For(100, One).Raised("down1@5420 error:wire -1 up1@5500 -1 fault@5500");
        });

        [TestMethod]
        public void AThrowingHandlerLosesNoOtherEvent() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.ButtonDown += keys => throw new InvalidOperationException("handler");
            pad.Buttons.FaultChanged += () => throw new InvalidOperationException("watcher");
            pad.For(50, One | Two).For(50, 0).For(10, StuckHigh);
            pad.Raised("down1@20 error:handler down2@20 error:handler up1@70 up2@70 press3@70 fault@100 error:watcher");
        });

        [TestMethod]
        public void AHandlerMayWriteAndPoll() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.ButtonDown += keys =>
            {
                pad.Rig.Display.ShowNumber(keys.Number(), length: 1);
                pad.Rig.Bus.Answer = StuckHigh;
                pad.Buttons.Poll();
            };
            pad.For(30, Two).Raised("down2@20");
            pad.Rig.Shows("1B");
        });

        [TestMethod]
        public void AHandlerMayDisposeEverything() => Test.Run(() =>
        {
            var pad = new Keypad();
            pad.Buttons.ButtonDown += keys => pad.Dispose();
            pad.For(30, One | Two).Raised("down1@20");
            Rig.Throws(typeof(ObjectDisposedException), "ButtonService", pad.Buttons.Poll);
            Rig.Throws(typeof(ObjectDisposedException), "ButtonService", pad.Buttons.Start);
            pad.Dispose();
            Assert.AreEqual(1, pad.Rig.Bus.Disposals);
        });

        [TestMethod]
        public void OnlyItsOwnDisposedDisplayExcusesAHandler() => Test.Run(() =>
        {
            using var pad = new Keypad();
            var other = new Rig();
            int errors = 0;
            other.Dispose();
            pad.Buttons.Error += exception => errors++;
            pad.Buttons.ButtonDown += key =>
            {
                pad.Rig.Dispose();
                (key == Keys.S1 ? pad.Rig : other).Display.Clear();
                errors += 10;
            };
            pad.For(30, One | Two);
            Assert.AreEqual(1, errors);
        });

        [TestMethod]
        public void PollingADisposedDisplayThrows() => Test.Run(() =>
        {
            using var pad = new Keypad();
            using var plain = new DisplayService(pad.Rig.Display);
            pad.Rig.Dispose();
            Rig.Throws(typeof(ObjectDisposedException), "LedDisplay", pad.Buttons.Poll);
            Rig.Throws(typeof(ObjectDisposedException), "LedDisplay", plain.Poll);
        });
    }
}
