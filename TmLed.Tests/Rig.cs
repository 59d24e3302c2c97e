using System;
using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    // A display on a recording bus. The launcher calls test methods without an instance, so state lives here.
    internal sealed class Rig : IDisposable
    {
        internal readonly RecordingBus Bus = new();
        internal readonly LedDisplay Display;

        // Four digits whose cells are the RAM bytes themselves.
        internal Rig()
            : this(Wiring.CommonCathode(Chip.TM1620, 4))
        {
        }

        internal Rig(Wiring wiring, bool resumed = false)
        {
            Display = resumed ? LedDisplay.Resume(Bus, wiring, brightness: 7) : new LedDisplay(Bus, wiring);
            Bus.Take();
        }

        internal static int[] Seven => new[] { 1, 2, 3, 4, 5, 6, 7 };

        // Four digits with dots, and four with a colon in the middle instead.
        internal static Wiring Dotted => Wiring.CommonCathode(Chip.TM1628, 4);

        internal static Wiring Clock => Wiring.CommonCathode(Chip.TM1628, new[] { 1, 2, 3, 4 }, Seven).WithColon(1, 2, 8);

        internal static void Throws(Type type, string fragment, Action action)
        {
            string outcome = "nothing was thrown";
            try
            {
                Test.Call(action);
            }
            catch (Exception exception)
            {
                outcome = exception.GetType() == type && exception.Message.Contains(fragment) ? fragment : exception.GetType().Name + ": " + exception.Message;
            }

            Assert.AreEqual(fragment, outcome);
        }

        internal static void OutOfRange(string fragment, Action action) => Throws(typeof(ArgumentOutOfRangeException), fragment, action);

        internal static void Refused(string fragment, Action action) => Throws(typeof(ArgumentException), fragment, action);

        internal void Shows(string grids) => Assert.AreEqual(grids, Bus.Grids((grids.Length + 1) / 3));

        internal void Fits(string grids, bool result)
        {
            Shows(grids);
            Assert.IsTrue(result, grids);
        }

        internal void Overflows(string grids, bool result)
        {
            Shows(grids);
            Assert.IsFalse(result, grids);
        }

        // The names of the keys that one poll makes of the chip's answer, or "fault".
        internal string Reads(long answer)
        {
            using var buttons = new ButtonService(Display) { DebounceMilliseconds = 0 };
            Bus.Answer = answer;
            buttons.Poll(0);
            return buttons.IsFaulted ? "fault" : Display.Wiring.NameOf(buttons.HeldKeys);
        }

        internal void Sent(string frames) => Assert.AreEqual(frames, Bus.Take());

        public void Dispose() => Display.Dispose();
    }
}
