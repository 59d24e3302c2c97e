using System;
using nanoFramework.TestFramework;
using static TmLed.Tests.Keypad;

namespace TmLed.Tests
{
    [TestClass]
    public class PolledTests
    {
        [TestMethod]
        public void EveryPollGivesItsTimeAfterItsKeyEvents() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.Polled += pad.LogPoll("poll");
            pad.For(10, 0).For(30, One).For(30, 0).Raised("poll@0 poll@10 poll@20 down1@30 poll@30 poll@40 poll@50 up1@60 press1@60 poll@60");
        });

        [TestMethod]
        public void ItComesBeforeScrollingAndWithoutKeysToo() => Test.Run(() =>
        {
            using var rig = new Rig();
            using var service = new DisplayService(rig.Display);
            string seen = "";
            service.Polled += milliseconds => seen += rig.Bus.Grids(1) + " ";
            rig.Display.Scroll("12345", 100);
            service.Poll(0);
            service.Poll(100);
            Assert.AreEqual("06 06 ", seen);
            rig.Shows("5B");
        });

        [TestMethod]
        public void ItComesDuringAFaultAndWhenTheRefreshAfterOneFails() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Buttons.Polled += pad.LogPoll("poll");
            pad.Buttons.FaultChanged += () => pad.Rig.Bus.BeforeFrame = pad.Buttons.IsFaulted ? null : () => throw new InvalidOperationException("wire");
            pad.For(20, StuckHigh).For(30, 0).Raised("fault@0 poll@0 poll@10 poll@20 poll@30 sound@40 error:wire poll@40");
        });

        [TestMethod]
        public void APollThatShutsDownGivesNone() => Test.Run(() =>
        {
            for (int run = 0; run < 3; run++)
            {
                using var pad = new Keypad();
                Action shutDown = run == 0 ? pad.Buttons.Stop : run == 1 ? pad.Buttons.Dispose : pad.Rig.Dispose;
                pad.Buttons.Polled += pad.LogPoll("poll");
                pad.Buttons.ButtonDown += key => shutDown();
                pad.For(30, One).Raised("poll@0 poll@10 down1@20" + (run == 0 ? " up1@20" : ""));
            }
        });

        [TestMethod]
        public void WhatItThrowsIsAnErrorAndThePollGoesOn() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.Rig.Display.Scroll("41", 10);
            pad.Buttons.Polled += milliseconds => throw new InvalidOperationException("late");
            pad.For(20, 0).Raised("error:late error:late");
            pad.Rig.Shows("06");
        });

        [TestMethod]
        public void ItsHandlerMayStopTheService() => Test.Run(() =>
        {
            using var pad = new Keypad();
            pad.For(30, One).Buttons.Polled += milliseconds => pad.Buttons.Stop();
            pad.For(10, One).Raised("down1@20 up1@30");
        });
    }
}
