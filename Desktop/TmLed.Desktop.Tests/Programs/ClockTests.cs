using Samples.Esp32Clock;
using TmLed.Cli;
using TmLed.Testing;

namespace TmLed.Desktop.Tests.Programs;

[TestClass]
public sealed class ClockTests : IWallClock, IDisposable
{
    private readonly TestPanel _panel = new(Wiring.CommonCathode(Chip.TM1618, 4));
    private readonly DeskClock _clock;
    private long _now;

    public ClockTests()
    {
        _clock = new DeskClock(_panel.Display, this);
        Run(100);
    }

    public long Ticks { get; set; } = new DateTime(2030, 5, 6, 23, 58, 30).Ticks;

    public void Dispose()
    {
        _clock.Dispose();
        _panel.Dispose();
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
        List<string> halves = [];
        for (int now = 100; now < 3000; now += 20)
        {
            Ticks = new DateTime(2030, 5, 6, 23, 58, 30 + (now / 1000)).Ticks;
            _clock.Step(now);
            halves.AddRange(now % 500 == 400 ? [_panel.Text] : []);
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
        using var panel = new TestPanel(Wiring.CommonAnode(Chip.TM1618, 4));
        using var clock = new DeskClock(panel.Display, this);
        Ticks = new DateTime(2030, 5, 6, hour, 58, 30).Ticks;
        for (int now = 0; now < 1500; now += 20)
        {
            panel.Hold(now is >= 100 and < 200 ? Keys.S3 : Keys.None);
            clock.Step(now);
        }

        Assert.AreEqual(cells, Picture.Hex(panel.Segments.Select(segments => (byte)segments)));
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
        using var panel = new TestPanel(Pins.ChipTests.FourDigits(chip));
        using var clock = new DeskClock(panel.Display, this);
        for (int now = 0; now < 300; now += 20)
        {
            panel.Hold(now is >= 100 and < 200 ? Keys.S2 : Keys.None);
            clock.Step(now);
        }

        Assert.AreEqual("23.59", panel.Text);
    }

    [TestMethod]
    public void ItRunsOnAChipWithoutKeys()
    {
        using var panel = new TestPanel(Wiring.CommonCathode(Chip.TM1616, 4));
        using var clock = new DeskClock(panel.Display, this);
        clock.Step(0);
        Assert.AreEqual("2358", panel.Text);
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
        for (long end = _now + milliseconds; _now < end; _now += 20)
        {
            Ticks += 20 * TimeSpan.TicksPerMillisecond;
            _clock.Step(_now);
        }
    }
}
