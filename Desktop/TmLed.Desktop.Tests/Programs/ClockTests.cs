using Samples.Esp32Clock;
using TmLed.Cli;
using TmLed.Testing;

namespace TmLed.Desktop.Tests.Programs;

[TestClass]
public sealed class ClockTests : IWallClock, IDisposable
{
    private TestPanel _panel;
    private DisplayService _service;
    private long _setAt;
    private long _setTo = new DateTime(2030, 5, 6, 23, 58, 30).Ticks;
    private long _step = 1;

    public ClockTests() => Start(Wiring.CommonCathode(Chip.TM1618, 4));

    // It goes with the panel's time.
    public long Ticks
    {
        get => (_setTo + ((_panel.Milliseconds - _setAt) * TimeSpan.TicksPerMillisecond)) / _step * _step;
        set => (_setTo, _setAt) = (value, _panel.Milliseconds);
    }

    public void Dispose()
    {
        _service?.Dispose();
        _panel?.Dispose();
    }

    [TestMethod]
    public void TheSeparatorBlinksAndMidnightComes()
    {
        Assert.AreEqual("23.58", _panel.Text);
        Run(500);
        Assert.AreEqual("2358", _panel.Text);
        Run(89_500);
        Assert.AreEqual("00.00", _panel.Text);
    }

    [TestMethod]
    public void TheSeparatorBlinksWhereTheTimeStepsInSeconds()
    {
        _step = TimeSpan.TicksPerSecond;
        List<string> halves = [];
        for (int half = 0; half < 6; half++)
        {
            Run(300);
            halves.Add(_panel.Text);
            Run(200);
        }

        Assert.AreEqual("23.58 2358 23.58 2358 23.58 2358", string.Join(' ', halves));
    }

    [TestMethod]
    public void HoursAndMinutesWrapWithoutCarrying()
    {
        Tap(Keys.S1);
        Assert.AreEqual("06 00:58:30", Time());
        Tap(Keys.S2);
        Tap(Keys.S2);
        Assert.AreEqual("06 00:00:00", Time());
    }

    // Each step moves the wall clock by an hour, which must not disturb the pace.
    [TestMethod]
    public void HoldingAKeyRunsOn()
    {
        Run(1200, Keys.S1);
        Run(100);
        Assert.AreEqual("06 04:58:31", Time());
    }

    [TestMethod]
    public void TwelveHourFormMarksTheAfternoon()
    {
        Tap(Keys.S3);
        Assert.AreEqual(" 12h", _panel.Text);
        Run(1000);
        Assert.AreEqual("11.58.", _panel.Text);
        Tap(Keys.S1);
        Assert.AreEqual("1258", _panel.Text);
    }

    [TestMethod]
    [DataRow(540)]
    [DataRow(3000)]
    public void TheFormatAndBrightnessKeysActHoweverLongTheyArePressed(int milliseconds)
    {
        Run(milliseconds, Keys.S4);
        Run(milliseconds, Keys.S3);
        Run(100);
        Assert.AreEqual((" 12h", 0), (_panel.Text, _panel.Brightness));
    }

    [TestMethod]
    [DataRow(11, "06 06 6D 7F")]
    [DataRow(23, "26 06 6D 7F")]
    [DataRow(13, "20 06 6D 7F")]
    public void WithoutALastDotASegmentMarksTheAfternoon(int hour, string cells)
    {
        Start(Wiring.CommonAnode(Chip.TM1618, 4));
        Ticks = new DateTime(2030, 5, 6, hour, 58, 30).Ticks;
        Tap(Keys.S3);
        Run(1000);
        Assert.AreEqual(cells, Picture.Hex(_panel.Segments.Select(segments => (byte)segments)));
    }

    [TestMethod]
    public void BetweenBlinksOnlyTheKeysAreRead()
    {
        Tap(Keys.S3);
        Run(1200);
        List<string> frames = [];
        _panel.Wires.FrameEnded += frame => frames.Add(Picture.Hex(frame));
        Run(60);
        Assert.AreEqual("42 00 00 00|42 00 00 00|42 00 00 00", string.Join('|', frames));
    }

    [TestMethod]
    public void BrightnessStepsRoundAndSurvivesAReset()
    {
        Tap(Keys.S4);
        Tap(Keys.S4);
        _panel.Model.Reset();
        Run(5000);
        Assert.AreEqual((true, 1), (_panel.Model.IsOn, _panel.Brightness));
    }

    [TestMethod]
    [DataRow(Chip.TM1636)]
    [DataRow(Chip.TM1637)]
    [DataRow(Chip.TM1650)]
    public void ItRunsAndIsSetOnTheTwoWireChips(Chip chip)
    {
        Start(Pins.ChipTests.FourDigits(chip));
        Tap(Keys.S2);
        Assert.AreEqual("23.59", _panel.Text);
    }

    [TestMethod]
    public void ItRunsOnAChipWithoutKeys()
    {
        Start(Wiring.CommonCathode(Chip.TM1616, 4));
        Assert.AreEqual("2358", _panel.Text);
    }

    [TestMethod]
    public void TheNoticeLastsASecond()
    {
        _panel.Tap((ButtonService)_service, Keys.S3);
        Run(660);
        Assert.IsTrue(_panel.Shows(" 12h"));
        Run(20);
        Assert.AreEqual("11.58.", _panel.Text);
    }

    private void Start(Wiring wiring)
    {
        Dispose();
        _panel = new TestPanel(wiring);
        _service = wiring.KeyCount > 0 ? new ButtonService(_panel.Display) : new DisplayService(_panel.Display);
        _ = new DeskClock(_panel.Display, _service, this);
        Run(100);
    }

    private string Time() => $"{new DateTime(Ticks):dd HH:mm:ss}";

    private void Tap(Keys key)
    {
        Run(100, key);
        Run(100);
    }

    private void Run(int milliseconds, Keys held = Keys.None)
    {
        _panel.Hold(held);
        _panel.Run(_service, milliseconds);
    }
}
