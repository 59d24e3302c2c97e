using TmLed.Testing;

namespace TmLed.Desktop.Tests.Preview;

/// <summary>Clicks that all come between two polls, played to the real service in simulated time.</summary>
[TestClass]
public class KeyQueueTests
{
    [TestMethod]
    [DataRow("1 0", "S1")]
    [DataRow("1 0 1 0", "S1 twice")]
    [DataRow("1 0 2 0 4 0", "S1; S2; S3")]
    [DataRow("1 3 2 0", "S1, S2")]
    [DataRow("1 3 1 0 4 0", "S1, S2; S3")]
    public void EveryClickCountsWhateverTheDebounce(string held, string expected)
    {
        foreach (int debounce in (int[])[0, 20, 50, 130])
        {
            Assert.AreEqual(expected, Play(held.Split(' ').Select(Enum.Parse<Keys>), debounce).Presses, $"with {debounce} ms");
        }
    }

    [TestMethod]
    public void AFloodOfClicksIsCutShortAndLeavesNoKeyDown()
    {
        (string presses, Keys down) = Play(Enumerable.Range(1, 10_000).Select(change => (Keys)(change % 2)), debounce: 20);
        Assert.AreEqual((64, Keys.None), (presses.Split(';').Length, down));
    }

    [TestMethod]
    public void AKeyIsDownWhileAnyPageHoldsIt()
    {
        var queue = new KeyQueue(8);
        queue.Hold("first", Keys.S1 | Keys.S2);
        queue.Hold("second", Keys.S2);
        queue.Hold("first", Keys.None);
        Assert.AreEqual(Keys.S2, queue.Held);
    }

    [TestMethod]
    public void ItIsQuietOnlySomeTimeAfterTheLastRelease()
    {
        var queue = new KeyQueue(8);
        Assert.IsTrue(queue.IsQuietFor(300));
        queue.Hold(this, Keys.S1);
        Assert.IsFalse(queue.IsQuietFor(300));
        (long Time, Keys Next, bool IsQuiet)[] polls = [(0, Keys.S1, false), (980, Keys.None, false), (1000, 0, false), (1300, 0, false), (1320, 0, true)];
        foreach ((long time, Keys next, bool isQuiet) in polls)
        {
            queue.DownAt(time, 20);
            Assert.AreEqual(isQuiet, queue.IsQuietFor(300), $"at {time} ms");
            queue.Hold(this, next);
        }
    }

    private static (string Presses, Keys Down) Play(IEnumerable<Keys> changes, int debounce)
    {
        using var panel = new TestPanel(Boards.LedAndKey);
        using var buttons = new ButtonService(panel.Display) { DebounceMilliseconds = debounce };
        List<string> presses = [];
        buttons.Press += keys => presses.Add($"{keys}");
        buttons.DoublePress += keys => presses.Add($"{keys} twice");
        panel.Run(buttons, 400);

        var queue = new KeyQueue(8);
        changes.ToList().ForEach(keys => queue.Hold(panel, keys));
        while (panel.Milliseconds < 15_000)
        {
            panel.Hold(queue.DownAt(panel.Milliseconds + 20, debounce));
            panel.Run(buttons, 20);
        }

        return (string.Join("; ", presses), buttons.HeldKeys);
    }
}
