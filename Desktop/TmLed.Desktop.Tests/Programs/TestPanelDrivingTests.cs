using TmLed.Testing;

namespace TmLed.Desktop.Tests.Programs;

/// <summary>What a test does to a <see cref="TestPanel"/>: time, keys, unplugging and resets.</summary>
[TestClass]
public sealed class TestPanelDrivingTests : IDisposable
{
    private readonly TestPanel _panel = new(Boards.LedAndKey);
    private readonly ButtonService _buttons;
    private readonly List<string> _events = [];

    public TestPanelDrivingTests()
    {
        _buttons = new ButtonService(_panel.Display);
        _buttons.Press += keys => _events.Add($"press {keys}");
        _buttons.DoublePress += keys => _events.Add($"double {keys}");
        _buttons.Holding += keys => _events.Add($"hold {keys}");
        _buttons.Repeat += keys => _events.Add($"repeat {keys}");
    }

    public void Dispose()
    {
        _buttons.Dispose();
        _panel.Dispose();
    }

    [TestMethod]
    public void RunsAddUpToAPollEveryTwentyMilliseconds()
    {
        int polls = 0;
        _panel.Wires.FrameEnded += _ => polls++;
        Array.ForEach([0, 19, 1, 30, 30, 1019], milliseconds => _panel.Run(_buttons, milliseconds));
        Assert.AreEqual((1099L, 1099 / 20), (_panel.Milliseconds, polls));
    }

    [TestMethod]
    [DataRow(20, 300, 1000)]
    [DataRow(0, 1, 1)]
    [DataRow(50, 310, 30)]
    [DataRow(200, 2000, 1000)]
    public void EachTapIsOnePressAtAnySettings(int debounce, int doublePress, int hold)
    {
        (_buttons.DebounceMilliseconds, _buttons.DoublePressMilliseconds, _buttons.HoldMilliseconds, _buttons.RepeatDelayMilliseconds) = (debounce, doublePress, hold, hold);
        foreach (Keys keys in (Keys[])[Keys.S1, Keys.S1, Keys.S2 | Keys.S8])
        {
            _panel.Tap(_buttons, keys);
            Assert.AreEqual($"press {keys}", string.Join('|', _events));
            _events.Clear();
            _panel.Run(_buttons, 7);
            _buttons.Stop();
        }
    }

    [TestMethod]
    public void ATapDoesNotPairWithAKeyThatWasHeldBefore()
    {
        _panel.Run(_buttons, 100);
        _panel.Hold(Keys.S1);
        _panel.Run(_buttons, 100);
        _panel.Tap(_buttons, Keys.S1);
        Assert.AreEqual("press S1|press S1", string.Join('|', _events));
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void WhatAHandlerThrowsIsThrown(bool disposesFirst)
    {
        _buttons.Error += exception => { };
        _buttons.Press += keys =>
        {
            if (disposesFirst)
            {
                _buttons.Dispose();
            }

            throw new FormatException("in the handler");
        };
        Assert.AreEqual("in the handler", Assert.ThrowsExactly<FormatException>(() => _panel.Tap(_buttons, Keys.S1)).Message);
    }

    [TestMethod]
    public void WhatAHandlerThrowsInStopFailsDispose()
    {
        _buttons.Error += exception => { };
        _buttons.ButtonUp += key => throw new FormatException();
        _panel.Hold(Keys.S1);
        _panel.Run(_buttons, 100);
        _buttons.Stop();
        Assert.ThrowsExactly<FormatException>(_panel.Dispose);
    }

    [TestMethod]
    public void AHandlerMayShutDown()
    {
        _buttons.ButtonDown += key => _buttons.Dispose();
        _panel.Tap(_buttons, Keys.S1);
        Assert.ThrowsExactly<ObjectDisposedException>(() => _panel.Run(_buttons, 20));
    }

    [TestMethod]
    [DataRow(false, 140)]
    [DataRow(true, 440)]
    public void ATapsPressComesWhenTheManualSays(bool waitsForASecond, int milliseconds)
    {
        using var buttons = new ButtonService(_panel.Display);
        long pressed = 0;
        buttons.DoublePress += waitsForASecond ? keys => pressed = -1 : null;
        buttons.Press += keys => pressed = _panel.Milliseconds;
        _panel.Tap(buttons, Keys.S1);
        Assert.AreEqual(milliseconds, pressed);
    }

    [TestMethod]
    public void AHandlersStopEndsThePollsOfThatCallButNotItsTime()
    {
        List<long> polls = [];
        _buttons.Polled += polls.Add;
        _buttons.ButtonDown += key => _buttons.Stop();
        _panel.Tap(_buttons, Keys.S1);
        Assert.AreEqual(("20 40 60 80", 460L), (string.Join(' ', polls), _panel.Milliseconds));

        polls.Clear();
        _buttons.Polled += milliseconds => _buttons.Stop();
        _panel.Run(_buttons, 1000);
        Assert.AreEqual(("480", 1460L), (string.Join(' ', polls), _panel.Milliseconds));
    }

    [TestMethod]
    public void AHandlersStopAndStartCarryOnWithoutAThread()
    {
        HashSet<int> threads = [];
        _buttons.Polled += milliseconds => threads.Add(Environment.CurrentManagedThreadId);
        _buttons.ButtonDown += key =>
        {
            _buttons.Stop();
            _buttons.Start();
        };
        _panel.Tap(_buttons, Keys.S1);
        _panel.Tap(_buttons, Keys.S2);
        Assert.AreEqual("press S1|press S2", string.Join('|', _events));
        Assert.AreEqual(Environment.CurrentManagedThreadId, threads.Single());
    }

    [TestMethod]
    public void ADisposedDisplayHidesNoOtherObjectsFailure()
    {
        _buttons.Error += exception => _events.Add("error");
        _buttons.ButtonDown += key =>
        {
            _panel.Display.Dispose();
            throw new ObjectDisposedException("sensor");
        };
        Assert.AreEqual("sensor", Assert.ThrowsExactly<ObjectDisposedException>(() => _panel.Tap(_buttons, Keys.S1)).ObjectName);
        Assert.AreEqual("error", _events.Single());
    }

    [TestMethod]
    public void IsOnIsTheChipsOwnState()
    {
        Assert.IsTrue(_panel.IsOn);
        _panel.Display.IsOn = false;
        Assert.IsFalse(_panel.IsOn);
        _panel.Display.IsOn = _panel.IsUnplugged = true;
        Assert.IsFalse(_panel.IsOn);
    }

    [TestMethod]
    public void MistakesAreNamed()
    {
        using var other = new TestPanel(Boards.Qyf);
        Assert.Contains("another panel", Assert.ThrowsExactly<ArgumentException>(() => other.Run(_buttons, 20)).Message);
        Assert.Contains("-1", Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => _panel.Run(_buttons, -1)).Message);
        Assert.Contains("keys is None", Assert.ThrowsExactly<ArgumentException>(() => _panel.Tap(_buttons, Keys.None)).Message);
        Assert.Contains("S1 to S8", Assert.ThrowsExactly<ArgumentException>(() => _panel.Tap(_buttons, Keys.S9)).Message);
        _buttons.Poll(_panel.Milliseconds);
        _panel.Run(_buttons, 20);
        _buttons.Poll(5000);
        Assert.Contains("polled at 5000 ms, but the panel's time is 40 ms", Assert.ThrowsExactly<InvalidOperationException>(() => _panel.Run(_buttons, 20)).Message);
        _buttons.Start();
        Assert.Contains("Leave Start to Main", Assert.ThrowsExactly<InvalidOperationException>(() => _panel.Run(_buttons, 20)).Message);
    }

    [TestMethod]
    public void AChordThatTheChipCannotReportIsRefused()
    {
        using var panel = new TestPanel(Wiring.Matrix(Chip.TM1650));
        using var buttons = new ButtonService(panel.Display);
        buttons.Press += keys => _events.Add($"press {keys}");
        panel.Tap(buttons, Keys.S1 | Keys.S5);
        Assert.Contains("one key at a time", Assert.ThrowsExactly<ArgumentException>(() => panel.Tap(buttons, Keys.S1 | Keys.S2)).Message);
        Assert.AreEqual("press S1, S5", _events.Single());
    }

    [TestMethod]
    [DataRow(Chip.TM1618, false)]
    [DataRow(Chip.TM1650, false)]
    [DataRow(Chip.TM1650, true)]
    public void AKeyHeldThroughALossOfPowerMakesNoPressAndTheNextTapDoes(Chip chip, bool resumes)
    {
        Wiring wiring = Pins.ChipTests.FourDigits(chip);
        using var panel = new TestPanel(wiring);
        panel.IsUnplugged = resumes;
        panel.IsUnplugged = false;
        LedDisplay display = resumes ? LedDisplay.Resume(panel.ReopenBus(), wiring, brightness: 1) : panel.Display;
        using var buttons = new ButtonService(display);
        buttons.Press += keys => _events.Add($"press {keys}");
        buttons.ButtonUp += key => _events.Add($"up {key}");
        panel.Run(buttons, 100);
        panel.Hold(Keys.S1);
        panel.Run(buttons, 100);
        panel.IsUnplugged = !resumes;
        panel.Run(buttons, 100);
        panel.IsUnplugged = false;
        display.Show("1");
        panel.Run(buttons, 200);
        panel.Tap(buttons, Keys.S2);
        Assert.AreEqual((resumes ? "" : "up S1|") + "up S1|up S2|press S2", string.Join('|', _events));
    }

    [TestMethod]
    public void ShowsComparesTheDigitsLedsWithAText()
    {
        _panel.Display.DefineGlyph('\u00B5', 0x72);
        _panel.Display.SetIndicators(0xFF);
        _panel.Display.Show("SET 5.\u00B5");
        string[] texts = ["SET 5.\u00B5", "5Et S.\u00B5 ", "SET 5\u00B5", "SET 5.\u00E9", " SET 5.\u00B5", "SET", null];
        Assert.AreEqual("1100000", string.Concat(texts.Select(text => _panel.Shows(text) ? 1 : 0)));
        _panel.Display.IsFlipped = true;
        Assert.IsTrue(_panel.Shows(texts[0]));
        _panel.Display.Blink(true);
        _panel.Run(_buttons, 600);
        Assert.AreEqual((false, true), (_panel.Shows(texts[0]), _panel.Shows(null)));
    }

    [TestMethod]
    public void ShowsHeedsColons()
    {
        using var clock = new TestPanel(Boards.Tm1637Clock);
        clock.Display.ShowTime(12, 34);
        Assert.AreEqual((true, false), (clock.Shows("12:34"), clock.Shows("1234")));
        clock.Display.SetColon(1, true);
        Assert.AreEqual((true, true), (clock.Shows("12:34"), clock.Shows("1234")));
    }

    [TestMethod]
    [DataRow(Chip.TM1618)]
    [DataRow(Chip.TM1637)]
    [DataRow(Chip.TM1650)]
    public void AnUnpluggedChipIsDarkAndComesBackThroughARefresh(Chip chip)
    {
        using var panel = new TestPanel(Pins.ChipTests.FourDigits(chip));
        using var buttons = new ButtonService(panel.Display);
        panel.Display.Show("1234");
        panel.IsUnplugged = true;
        panel.Display.Show("5678");
        panel.Run(buttons, 100);
        Assert.AreEqual((true, true, "    "), (panel.IsUnplugged, buttons.IsFaulted, panel.Text));
        panel.IsUnplugged = false;
        Assert.AreEqual("    ", panel.Text);
        panel.Run(buttons, 100);
        Assert.AreEqual((false, "5678"), (buttons.IsFaulted, panel.Text));
    }

    [TestMethod]
    [DataRow(Chip.TM1618)]
    [DataRow(Chip.TM1637)]
    public void AReopenedBusFindsThePictureAndThePanelFollowsItsDisplay(Chip chip)
    {
        Wiring wiring = Pins.ChipTests.FourDigits(chip);
        using var panel = new TestPanel(wiring);
        panel.Display.Show("1234");
        LedDisplay resumed = LedDisplay.Resume(panel.ReopenBus(), wiring, brightness: 1);
        Assert.ThrowsExactly<ObjectDisposedException>(panel.Display.Clear);
        Assert.AreEqual(("1234", 7), (panel.Text, panel.Brightness));

        using var buttons = new ButtonService(resumed);
        buttons.Press += keys => resumed.IsFlipped = resumed.Show("5678");
        panel.Tap(buttons, Keys.S1);
        Assert.AreEqual(("5678", 1), (panel.Text, panel.Brightness));
        panel.ReopenBus();
        Assert.AreEqual("5678", panel.Text);
        using var fresh = new LedDisplay(panel.ReopenBus(), wiring);
        Assert.AreEqual("    ", panel.Text);
    }
}
