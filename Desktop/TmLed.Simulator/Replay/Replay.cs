namespace TmLed.Simulator;

/// <summary>
/// Plays recorded levels into the model of a chip that was already running, and may have been in mid-frame. The chip
/// takes what real ones evidently take, even where that is a violation.
/// </summary>
public sealed class Replay
{
    private readonly ChipPins _pins;
    private readonly RestingStrobe? _strobe;
    private readonly List<int> _addresses = [];
    private readonly List<byte> _doubts = [];
    private readonly HashSet<Habit> _habits = [];
    private bool _isControl;
    private bool _hasJoined;
    private long _now;
    private long _lastViolation = long.MinValue;

    /// <param name="sheet">The chip.</param>
    /// <param name="samplePeriod">In nanoseconds. A time is a violation only if it is too short with this much added.</param>
    public Replay(Datasheet sheet, long samplePeriod)
        : this(sheet, samplePeriod, dioFollowsClk: false)
    {
    }

    /// <summary>See <see cref="ThreeWirePins.DioFollowsClk"/>.</summary>
    internal Replay(Datasheet sheet, long samplePeriod, bool dioFollowsClk)
    {
        Chip = ChipModel.Running(sheet);
        _pins = sheet.TwoWire is { } rules
            ? new TwoWirePins(Chip, rules) { SamplePeriod = samplePeriod }
            : new ThreeWirePins(Chip) { SamplePeriod = samplePeriod, DioFollowsClk = dioFollowsClk };
        _strobe = sheet.IsTwoWire ? null : new(_pins);
        Chip.Written += address =>
        {
            _addresses.Add(address);
            _doubts.Add(_pins.Doubt);
        };
        Chip.Controlled += () => _isControl = true;
        Chip.Reported += Judge;
        _pins.FrameEnded += EndFrame;
    }

    public event Action<Frame>? FrameEnded;

    /// <summary>Raised with the time and the rule that was broken.</summary>
    public event Action<long, string>? Violation;

    /// <summary>The same without those that a frame tells of itself: its habits, and an odd ending.</summary>
    internal event Action<long, string>? Fault;

    public ChipModel Chip { get; }

    /// <summary>Whether the chip has the word, so that a separate DOUT pin is the one to listen to.</summary>
    public bool IsAnswering => _pins.IsAnswering;

    /// <summary>Takes the levels from this time on; null is a gap in the recording, or its end.</summary>
    public void Apply(long nanoseconds, Levels? levels)
    {
        _now = nanoseconds;
        if (levels is { } known && _hasJoined)
        {
            _strobe?.Apply(nanoseconds, known);
            _pins.Apply(nanoseconds, known);
        }
        else if (levels is { } first)
        {
            _strobe?.Join(nanoseconds, first);
            _pins.Join(first, nanoseconds);
            Chip.Commands.Resume();
            ForgetFrame();
        }
        else if (_hasJoined)
        {
            _strobe?.Leave(nanoseconds);
        }

        _hasJoined = levels != null;
    }

    /// <summary>The keys that a read reported, or null if the chip cannot have given its answer.</summary>
    public Key[]? KeysIn(Frame read)
    {
        byte[] whole = read.Bytes[1..];
        Key[]? keys = Chip.Commands.KeysIn(whole);
        return read.IsShortRead && (keys != null || whole.Length == 0)
            ? Chip.Commands.KeysIn([.. whole, Convert.ToByte(string.Concat(read.LeftOver!.Reverse()), fromBase: 2)])
            : keys;
    }

    private void Judge(string rule, Habit? habit)
    {
        _lastViolation = _now;
        Violation?.Invoke(_now, rule);
        if (habit == null)
        {
            Fault?.Invoke(_now, rule);
        }
        else
        {
            _habits.Add(habit);
        }
    }

    private void EndFrame(byte[] bytes)
    {
        bool isShortRead = !Chip.Sheet.IsTwoWire && IsAnswering && _pins.LeftOver != null;
        bool isRead = isShortRead || (IsAnswering && bytes.Length > 1);
        var frame = new Frame(_pins.FrameBegan, _now, bytes, [.. _addresses], _isControl, isRead, _lastViolation < _pins.FrameBegan)
        {
            LeftOver = _pins.LeftOver,
            StopLacksClock = _pins is TwoWirePins { StopLacksClock: true },
            IsShortRead = isShortRead,
            Habits = [.. _habits],
            BitsInDoubt = _pins.BitsInDoubt,
            Doubts = [.. _doubts],
        };
        ForgetFrame();
        if (frame.OddEnding is { } rule && !isShortRead)
        {
            // A presumed beginning was none after all, so the recording has cut this frame.
            if (_strobe is { IsPresumed: true })
            {
                return;
            }

            Violation?.Invoke(_now, rule);
            frame = frame with { IsSound = false };
        }

        FrameEnded?.Invoke(_strobe?.Trimmed(frame) ?? frame);
    }

    private void ForgetFrame()
    {
        _addresses.Clear();
        _doubts.Clear();
        _habits.Clear();
        _isControl = false;
    }
}
