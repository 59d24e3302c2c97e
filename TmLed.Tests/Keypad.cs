using System;
using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    // A chip's keys, by default a TM1618's, polled on a 10 ms tick of made-up time, with a log of the events and when they came.
    internal sealed class Keypad : IDisposable
    {
        // The datasheet's bits for KS1, KS2 and KS3.
        internal const long One = 0x02;
        internal const long Two = 0x10;
        internal const long Three = 0x0200;
        internal const long StuckHigh = 0xFFFFFF;

        internal readonly Rig Rig;
        internal readonly ButtonService Buttons;

        // Past 2^31 ms, as after 25 days.
        private const long Origin = 3_000_000_000;

        private string _log = "";
        private int _now = -100;

        internal Keypad(long atStart = 0, int firstSeenAfter = 0, bool holding = true)
            : this(new Rig(Wiring.CommonCathode(Chip.TM1618, 4)), atStart, firstSeenAfter, holding)
        {
        }

        internal Keypad(Rig rig, long atStart = 0, int firstSeenAfter = 0, bool holding = true)
        {
            Rig = rig;
            Rig.Bus.Recording = false;
            Buttons = new ButtonService(Rig.Display);
            Buttons.ButtonDown += Log("down");
            Buttons.ButtonUp += Log("up");
            Buttons.Press += Log("press");
            Buttons.Holding += holding ? Log("hold") : null;
            Buttons.FaultChanged += () => _log += (Buttons.IsFaulted ? " fault@" : " sound@") + _now;
            Buttons.Error += exception => _log += " error:" + exception.Message;
            For(firstSeenAfter, 0).For(100 - firstSeenAfter, atStart);
        }

        // Keys are logged as their bits: 3 is S1 and S2.
        internal KeysHandler Log(string name) => keys => _log += " " + name + (int)keys + "@" + _now;

        internal PollHandler LogPoll(string name) => milliseconds => _log += " " + name + "@" + (milliseconds - Origin);

        internal void Note(int value) => _log += " " + value;

        internal Keypad For(int milliseconds, long answer, int tick = 10)
        {
            Rig.Bus.Answer = answer;
            for (int end = _now + milliseconds; _now < end; _now += tick)
            {
                Buttons.Poll(Origin + _now);
            }

            return this;
        }

        internal void Raised(string events)
        {
            Assert.AreEqual(events, _log.Trim());
            _log = "";
        }

        public void Dispose()
        {
            Buttons.Dispose();
            Rig.Dispose();
        }
    }
}
