namespace TmLed.Desktop.Tests.Pins;

/// <summary>A TM1628 and a TM1620 on one CLK and DIO.</summary>
[TestClass]
public sealed class SharedLineTests : IDisposable
{
    private const int OtherStb = 22;

    private readonly Lab _lab = new(Chip.TM1628, 450);
    private readonly ChipModel _other = new(Datasheet.Of("TM1620"));
    private readonly LedDisplay _first;
    private readonly LedDisplay _second;
    private readonly int _clockLowsBeforeBothSelectsAreHigh;

    public SharedLineTests()
    {
        _lab.Wires.Attach(_other, OtherStb);
        _lab.Board.ClockNanoseconds = 400;
        int lows = 0;
        _lab.Wires.Changed += () => lows += _lab.Wires.Level(Wires.Clk) ? 0 : 1;
        GpioBus bus = _lab.Bus();
        var shared = new GpioBus(bus, OtherStb);
        _clockLowsBeforeBothSelectsAreHigh = lows;
        _first = new LedDisplay(bus, Wiring.CommonCathode(Chip.TM1628, 4));
        _second = new LedDisplay(shared, Wiring.CommonCathode(Chip.TM1620, 4));
    }

    private string OtherCells => Lab.Cells(_other);

    public void Dispose()
    {
        _first.Dispose();
        _second.Dispose();
        _lab.Dispose();
    }

    // The one low is CLK being opened, which cannot be avoided.
    [TestMethod]
    public void NothingIsClockedUntilTheFirstDisplay() => Assert.AreEqual(1, _clockLowsBeforeBothSelectsAreHigh);

    [TestMethod]
    public void EachChipIsWrittenAndDisposedAlone()
    {
        _first.Show("1111");
        _second.Show("2222");
        Assert.AreEqual(("06 06 06 06", "5B 5B 5B 5B"), (_lab.Cells(), OtherCells));
        _first.Dispose();
        Assert.AreEqual("18 19 22", string.Join(' ', _lab.Board.OpenPins));
        _second.Show("3333");
        Assert.AreEqual(("06 06 06 06", "4F 4F 4F 4F"), (_lab.Cells(), OtherCells));
        _second.Dispose();
        Assert.IsEmpty(_lab.Board.OpenPins);
        _lab.AssertNoViolation();
    }

    [TestMethod]
    [DataRow(false, 9)]
    [DataRow(false, 10)]
    [DataRow(true, 9)]
    [DataRow(true, 10)]
    public void AFrameCutShortOnOneChipDoesNotHarmTheOther(bool dispose, int call)
    {
        _lab.Board.FailCall(call, afterActing: true);
        Assert.ThrowsExactly<IOException>(() => _first.Show("1111"));
        if (dispose)
        {
            _first.Dispose();
        }

        _second.Show("2222");
        Assert.AreEqual(("00 00 00 00", "5B 5B 5B 5B"), (_lab.Cells(), OtherCells));
        _lab.AssertNoViolation();
    }

    // A race shows only now and then; a missing lock shows here every time.
    [TestMethod]
    public void EveryOperationHoldsItsDisplaysLock()
    {
        LedDisplay display = _first;
        using var buttons = new ButtonService(display);
        List<bool> locked = [];
        _lab.Wires.FrameEnded += _ => locked.Add(Monitor.IsEntered(display));
        Action[] operations =
        [
            () => display.Show("1"), () => display.ShowNumber(2), () => display.ShowHex(3), () => display.ShowTime(4, 5), () => display.SetDot(0, true),
            () => display.SetSegments(0, 1), () => display.SetLed(1, 9, true), () => display.Brightness = 1, () => display.IsOn = false,
            () => display.Scroll("12345", 1), () => display.Blink(true), () => buttons.Poll(0), () => buttons.Poll(500), () => display.Blink(false),
            display.Refresh, display.BeginUpdate, () => display.Show("6"), display.EndUpdate, display.Clear,
        ];
        Array.ForEach(operations, operation => operation());
        Assert.IsGreaterThan(operations.Length, locked.Count);
        Assert.DoesNotContain(false, locked);
    }

    [TestMethod]
    public async Task ThreadsNeverInterleaveFramesOrShowHalfAText()
    {
        int torn = 0;
        int polls = 0;
        _lab.Wires.FrameEnded += frame =>
        {
            torn += _lab.Cells().Split(' ').Distinct().Count() + OtherCells.Split(' ').Distinct().Count() - 2;
            polls += frame[0] == 0x42 ? 1 : 0;
            Thread.Yield();
        };
        using var buttons = new ButtonService(_first) { PollMilliseconds = 1, RefreshMilliseconds = 5 };
        buttons.Start();
        LedDisplay[] displays = [_first, _first, _second, _second];
        await Task.WhenAll(displays.Select((display, writer) => Task.Factory.StartNew(
            () =>
            {
                for (int i = 0; i < 200 || Volatile.Read(ref polls) < 20; i++)
                {
                    display.ShowNumber(1111 * (1 + writer + (i % 5)));
                }
            },
            TaskCreationOptions.LongRunning))).WaitAsync(TimeSpan.FromMinutes(2), CancellationToken.None);
        _first.Dispose();
        Assert.AreEqual(0, torn);
        _lab.AssertNoViolation();
    }
}
