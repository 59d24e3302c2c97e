using CsCheck;
using TmLed.Testing;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>Clumsy hands on a panel that dozes, through the pins.</summary>
[TestClass]
[TestCategory("Slow")]
public class WakingPropertyTests
{
    private const int Period = 20;
    private const int DozesAfter = 600;

    // Stretches of polls with up to three keys down. Those of one poll are bounce, and neighbours make rolls and chords.
    private static Gen<(Keys Keys, int Polls)> Stretches =>
        from keys in Gen.Frequency((2, Gen.Const(0)), (3, Gen.Int[1, 7]))
        from polls in Gen.Frequency((2, Gen.Const(1)), (5, Gen.Int[2, 13]), (2, Gen.Int[25, 60]))
        select ((Keys)keys, polls);

    // The twin never dozes, and its keys are those of the hand except in the touches that this test takes for waking ones.
    [TestMethod]
    public void TheEventsAreThoseOfATwinThatNeverFeltTheWakingTouches()
    {
        (int Waking, int Events) seen = default;
        Gen.Select(Stretches.Array[40], Gen.Bool).Check(seed: 1, count: 200, sample =>
        {
            ((Keys Keys, int Polls)[] stretches, bool allowsChords) = sample;
            Keys[] hand = [.. stretches.Prepend((Keys.None, 3)).Append((Keys.None, 30)).SelectMany(stretch => Enumerable.Repeat(stretch.Item1, stretch.Item2))];
            using Listener truth = new(0, allowsChords), dozing = new(DozesAfter, allowsChords), twin = new(0, allowsChords);
            bool[] isWaking = new bool[hand.Length + 1];
            int idleSince = 0;
            for (int poll = 0; poll < hand.Length; poll++)
            {
                bool wasDown = truth.Buttons.HeldKeys != Keys.None;
                truth.Poll(poll, hand[poll]);
                dozing.Poll(poll, hand[poll]);
                bool isDown = truth.Buttons.HeldKeys != Keys.None;
                int quiet = wasDown ? 0 : Period * (poll - idleSince);
                isWaking[poll] = (poll > 0 && isWaking[poll - 1] && quiet < 200) || (isDown && quiet - Period >= DozesAfter);
                idleSince = isDown || wasDown ? poll : idleSince;
                Assert.AreEqual((truth.Buttons.HeldKeys, Period * (poll - idleSince)), (dozing.Buttons.HeldKeys, (int)dozing.Buttons.IdleMilliseconds));
                seen.Waking += isWaking[poll] && isDown && !wasDown ? 1 : 0;
            }

            // A key counts one poll after it is first seen.
            for (int poll = 0; poll < hand.Length; poll++)
            {
                twin.Poll(poll, isWaking[poll + 1] ? Keys.None : hand[poll]);
            }

            Assert.AreEqual(string.Join(' ', twin.Events), string.Join(' ', dozing.Events));
            seen.Events += dozing.Events.Count;
        });
        Assert.IsGreaterThan(500, Math.Min(seen.Waking, seen.Events / 10));
    }

    [TestMethod]
    [DataRow(Chip.TM1618)]
    [DataRow(Chip.TM1650)]
    public void ThroughFaultsAndStopsEveryButtonDownGetsItsButtonUp(Chip chip)
    {
        int interruptedWakings = 0;
        Gen.Select(Stretches, Gen.Int[0, 15]).Array[40].Check(seed: 2, count: 200, stretches =>
        {
            using var hand = new Listener(DozesAfter, allowsChords: true, chip);
            ButtonService buttons = hand.Buttons;
            Keys announced = Keys.None;
            Action inNextPoll = null;
            buttons.ButtonDown += key => announced = (announced & key) == 0 ? announced | key : throw new AssertFailedException($"{key} went down twice.");
            buttons.ButtonUp += key => announced = (announced & key) != 0 ? announced & ~key : throw new AssertFailedException($"{key} was not down.");
            buttons.Polled += _ => Interlocked.Exchange(ref inNextPoll, null)?.Invoke();
            int poll = 0;
            foreach (((Keys keys, int polls), int trouble) in stretches)
            {
                interruptedWakings += trouble < 4 && buttons.HeldKeys != announced ? 1 : 0;
                hand.Panel.IsUnplugged = trouble == 0;
                hand.Panel.Display.IsOn = trouble != 4;
                inNextPoll = trouble switch { 2 => buttons.Stop, 5 => buttons.ResetIdle, 6 => buttons.CancelGestures, _ => null };
                if (trouble == 1)
                {
                    buttons.Stop();
                    Assert.AreEqual((Keys.None, Keys.None), (announced, buttons.HeldKeys));
                }

                buttons.WakeOnlyAfterMilliseconds = trouble == 3 ? 0 : DozesAfter;
                for (int end = poll + polls; poll < end; poll++)
                {
                    hand.Poll(poll, keys);
                    Assert.IsTrue(announced == buttons.HeldKeys || announced == Keys.None, $"{announced} of {buttons.HeldKeys}");
                    Assert.IsTrue(buttons.HeldKeys == Keys.None || buttons.IdleMilliseconds == 0);
                }
            }

            buttons.Stop();
            Assert.AreEqual(Keys.None, announced);
            Assert.IsEmpty(hand.Errors);
        });
        Assert.IsGreaterThan(50, interruptedWakings);
    }

    [TestMethod]
    public void AWakingTouchOutlastsStopAndStartOfTheThread()
    {
        using var hand = new Listener(dozesAfter: 1, allowsChords: true);
        void WaitFor(Func<bool> condition) => Assert.IsTrue(SpinWait.SpinUntil(condition, TimeSpan.FromSeconds(30)));
        hand.Buttons.Start();
        WaitFor(() => hand.Buttons.IdleMilliseconds > 0);
        hand.Panel.Hold(Keys.S2);
        WaitFor(() => hand.Buttons.HeldKeys == Keys.S2);
        hand.Buttons.WakeOnlyAfterMilliseconds = 0;
        hand.Buttons.Stop(Timeout.Infinite);
        hand.Buttons.Start();
        WaitFor(() => hand.Buttons.HeldKeys == Keys.S2);
        hand.Panel.Hold(Keys.None);
        WaitFor(() => hand.Buttons.IdleMilliseconds >= 200);
        hand.Panel.Hold(Keys.S1);
        WaitFor(() => hand.Buttons.HeldKeys == Keys.S1);
        hand.Buttons.Stop(Timeout.Infinite);

        // On a busy computer the key may have been down for long enough to repeat.
        IEnumerable<string> events = hand.Events.Select(entry => entry.Split('@')[0]).Where(entry => entry is not ("repeat:S1" or "hold:S1"));
        Assert.AreEqual("down:S1 up:S1", string.Join(' ', events));
    }

    private sealed class Listener : IDisposable
    {
        public Listener(int dozesAfter, bool allowsChords, Chip chip = Chip.TM1618)
        {
            Panel = new TestPanel(Wiring.CommonCathode(chip, 4));
            Buttons = new ButtonService(Panel.Display) { WakeOnlyAfterMilliseconds = dozesAfter, AllowChords = allowsChords };
            KeysHandler Log(string name) => keys => Events.Add($"{name}:{keys}@{Buttons.ElapsedMilliseconds}x{Buttons.PressCount}");
            Buttons.ButtonDown += Log("down");
            Buttons.ButtonUp += Log("up");
            Buttons.Press += Log("press");
            Buttons.DoublePress += Log("double");
            Buttons.Holding += Log("hold");
            Buttons.Repeat += Log("repeat");
            Buttons.Error += Errors.Add;
        }

        public TestPanel Panel { get; }

        public ButtonService Buttons { get; }

        public List<string> Events { get; } = [];

        public List<Exception> Errors { get; } = [];

        public void Poll(int poll, Keys keys)
        {
            Panel.Hold(keys);
            Buttons.Poll(Period * poll);
        }

        public void Dispose()
        {
            Buttons.Dispose();
            Panel.Dispose();
        }
    }
}
