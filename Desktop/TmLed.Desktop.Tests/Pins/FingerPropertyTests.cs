using CsCheck;
using TmLed.Testing;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>Human-like typing on the 16-key module, through the pins.</summary>
[TestClass]
[TestCategory("Slow")]
public class FingerPropertyTests
{
    private const int PollMilliseconds = 20;
    private const int LongestBounce = 10;

    // Polls and bounce blur each edge by up to 30 ms, so a roll has to be that far inside the rule to be one for certain.
    private const int Blur = PollMilliseconds + LongestBounce;

    private static Gen<Stroke> Strokes =>
        from key in Gen.Frequency((1, Gen.Int[0, 15]), (1, Gen.Int[7, 9]))
        from length in Gen.Frequency((2, Gen.Int[60, 80]), (5, Gen.Int[60, 300]), (1, Gen.Int[300, 3000]))
        from pause in Gen.Frequency((3, Gen.Int[-69, -1]), (2, Gen.Int[0, 150]), (1, Gen.Int[150, 600]))
        from bounces in Gen.Int[0, LongestBounce].Array[2]
        from noise in Gen.Int
        select new Stroke((Keys)(1 << key), 0, length, pause, bounces[0], bounces[1], noise);

    [TestMethod]
    public void NoPressIsLostDoubledOrReordered()
    {
        (int Rolls, int Doubles, int Longs) seen = default;
        Gen.Select(Strokes.Array[12], Gen.Int[0, PollMilliseconds - 1], Gen.Bool.Array[4]).Check(seed: 0, count: 400, sample =>
        {
            (Stroke[] wishes, int phase, bool[] choices) = sample;
            List<Stroke> strokes = Schedule(wishes);
            using var panel = new TestPanel(Boards.Qyf);
            using var buttons = new ButtonService(panel.Display) { AllowChords = choices[0] };
            var typist = new Listener(buttons, doubles: choices[1], holds: choices[2], repeats: choices[3]);
            for (int now = phase; now < strokes[^1].Up + 500; now += PollMilliseconds)
            {
                panel.Hold(strokes.Where(stroke => stroke.Touches(now)).Aggregate(Keys.None, (keys, stroke) => keys | stroke.Key));
                buttons.Poll(now);
            }

            // Without chords a double press waits for its own key alone, so only each key's own order is promised.
            IEnumerable<Keys> InOrder(IEnumerable<Keys> keys) => choices[1] && !choices[0] ? keys.Order() : keys;
            string meant = string.Join(' ', strokes.Select(stroke => stroke.Key));
            Assert.AreEqual(meant, string.Join(' ', typist.Downs));
            Assert.AreEqual(meant, string.Join(' ', typist.Ups));
            Assert.AreEqual(string.Join(' ', InOrder(strokes.Select(stroke => stroke.Key))), string.Join(' ', InOrder(typist.Gestures)));
            seen = (seen.Rolls + strokes.Zip(strokes.Skip(1)).Count(pair => pair.Second.Down < pair.First.Up), seen.Doubles + typist.Doubles, seen.Longs + typist.Longs);
        });

        Assert.IsGreaterThan(50, Math.Min(seen.Rolls / 10, Math.Min(seen.Doubles, seen.Longs)));
    }

    // A negative pause is an overlap, cut to what is certain to be a roll. A key rests for 60 ms before it is pressed again.
    private static List<Stroke> Schedule(Stroke[] wishes)
    {
        List<Stroke> strokes = [wishes[0] with { Down = 100 }];
        foreach (Stroke wish in wishes[1..])
        {
            Stroke last = strokes[^1];
            int longestOverlap = Math.Min((last.Length / 2) - Blur - 1, wish.Length - Blur);
            int rested = strokes.Where(stroke => stroke.Key == wish.Key).Select(stroke => stroke.Up + 60).DefaultIfEmpty().Max();
            strokes.Add(wish with { Down = Math.Max(rested, last.Up + Math.Max(wish.Pause, -Math.Max(longestOverlap, 0))) });
        }

        return strokes;
    }

    private sealed record Stroke(Keys Key, int Down, int Length, int Pause, int DownBounce, int UpBounce, int Noise)
    {
        public int Up => Down + Length;

        public bool Touches(int now) => (now >= Down && now < Down + DownBounce) || (now >= Up && now < Up + UpBounce)
            ? (Noise >> (now % 31) & 1) != 0
            : now >= Down && now < Up;
    }

    // Gestures has one entry for each press that the application would act on: a hold and its repeats are one.
    private sealed class Listener
    {
        private Keys _heldLong;

        public Listener(ButtonService buttons, bool doubles, bool holds, bool repeats)
        {
            buttons.ButtonDown += key =>
            {
                Downs.Add(key);
                _heldLong &= ~key;
            };
            buttons.ButtonUp += Ups.Add;
            buttons.Press += Gestures.Add;
            buttons.DoublePress += doubles ? Double : null;
            buttons.Holding += holds ? Long : null;
            buttons.Repeat += repeats ? Long : null;
        }

        public List<Keys> Downs { get; } = [];

        public List<Keys> Ups { get; } = [];

        public List<Keys> Gestures { get; } = [];

        public int Doubles { get; private set; }

        public int Longs { get; private set; }

        private void Double(Keys keys)
        {
            Doubles++;
            Gestures.AddRange([keys, keys]);
        }

        private void Long(Keys keys)
        {
            if ((_heldLong & keys) != keys)
            {
                Longs++;
                _heldLong |= keys;
                Gestures.Add(keys);
            }
        }
    }
}
