using Samples.Esp32Clock;
using TmLed.Desktop.Tests.Pins;

namespace TmLed.Desktop.Tests.Programs;

[TestClass]
public sealed class ClockTests : IWallClock, IDisposable
{
    private readonly Lab _lab = new(Chip.TM1618);
    private readonly DeskClock _clock;
    private long _now;

    public ClockTests()
    {
        _clock = new DeskClock(_lab.Display(Wiring.CommonCathode(Chip.TM1618, 4)), this);
        Run(100);
    }

    public long Ticks { get; set; } = new DateTime(2030, 5, 6, 23, 58, 30).Ticks;

    public void Dispose()
    {
        _clock.Dispose();
        _lab.Dispose();
    }

    [TestMethod]
    public void TheSeparatorBlinksAndMidnightComes()
    {
        Assert.AreEqual("5B CF 6D 7F", _lab.Cells());
        Run(500);
        Assert.AreEqual("5B 4F 6D 7F", _lab.Cells());
        Run(89_500);
        Assert.AreEqual("3F BF 3F 3F", _lab.Cells());
        _lab.AssertNoViolation();
    }

    [TestMethod]
    public void HoursAndMinutesWrapWithoutCarrying()
    {
        Tap(1);
        Assert.AreEqual("06 00:58:30", Time());
        Tap(2);
        Tap(2);
        Assert.AreEqual("06 00:00:00", Time());
    }

    // Each step moves the wall clock by an hour, which must not disturb the pace.
    [TestMethod]
    public void HoldingAKeyRunsOn()
    {
        Run(1200, new Key(2, 1));
        Run(100);
        Assert.AreEqual("06 04:58:31", Time());
    }

    [TestMethod]
    public void TwelveHourFormMarksTheAfternoon()
    {
        Tap(3);
        Assert.AreEqual("00 06 5B 74", _lab.Cells());
        Run(1000);
        Assert.AreEqual("06 86 6D FF", _lab.Cells());
        Tap(1);
        Assert.AreEqual("06 5B 6D 7F", _lab.Cells());
    }

    [TestMethod]
    public void BetweenBlinksOnlyTheKeysAreRead()
    {
        Tap(3);
        Run(1200);
        _lab.TakeFrames();
        Run(60);
        Assert.AreEqual("42 00 00 00|42 00 00 00|42 00 00 00", _lab.TakeFrames());
    }

    [TestMethod]
    public void BrightnessStepsRoundAndSurvivesAReset()
    {
        Tap(4);
        Tap(4);
        _lab.Model.Reset();
        Run(5000);
        Assert.AreEqual((true, 1), (_lab.Model.IsOn, _lab.Model.Brightness));
    }

    [TestMethod]
    public void ItRunsOnAChipWithoutKeys()
    {
        using var lab = new Lab(Chip.TM1616);
        using var clock = new DeskClock(lab.Display(Wiring.CommonCathode(Chip.TM1616, 4)), this);
        clock.Step(0);
        Assert.AreEqual("5B 4F 6D 7F", lab.Cells());
        lab.AssertNoViolation();
    }

    private string Time() => $"{new DateTime(Ticks):dd HH:mm:ss}";

    private void Tap(int ks)
    {
        Run(100, new Key(2, ks));
        Run(100);
    }

    private void Run(int milliseconds, params Key[] held)
    {
        _lab.Model.Hold(held);
        for (long end = _now + milliseconds; _now < end; _now += 20)
        {
            Ticks += 20 * TimeSpan.TicksPerMillisecond;
            _clock.Step(_now);
        }
    }
}
