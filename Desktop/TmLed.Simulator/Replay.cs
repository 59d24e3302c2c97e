namespace TmLed.Simulator;

/// <summary>A frame that a recording has from its beginning to its end, and what it did.</summary>
/// <param name="Began">In nanoseconds.</param>
/// <param name="Ended">In nanoseconds.</param>
/// <param name="Bytes">The whole ones, in both directions.</param>
/// <param name="Addresses">The RAM that it wrote, in order.</param>
/// <param name="IsControl">Whether it set the brightness, and switched the display on or off.</param>
/// <param name="IsRead">Whether its bytes after the first are the chip's.</param>
/// <param name="IsSound">Whether it broke no rule.</param>
public sealed record Frame(long Began, long Ended, byte[] Bytes, int[] Addresses, bool IsControl, bool IsRead, bool IsSound)
{
    /// <summary>
    /// Null, unless the frame ends in mid-byte. Then it is the bits after the last whole byte, such as "011", in the order
    /// of the wire; there are none if only the acknowledge is missing.
    /// </summary>
    public string? LeftOver { get; init; }

    /// <summary>
    /// On a chip without acknowledges, whether the stop or the next start came during the last byte's eighth clock. That
    /// byte is among <see cref="Bytes"/>, but a frame that has lost a clock pulse looks the same.
    /// </summary>
    public bool StopLacksClock { get; init; }
}

/// <summary>Plays recorded levels into the model of a chip that was already running, and may have been in mid-frame.</summary>
public sealed class Replay
{
    private readonly ChipPins _pins;
    private readonly List<int> _addresses = [];
    private bool _isControl;
    private bool _hasJoined;
    private long _now;
    private long _lastViolation = long.MinValue;

    /// <param name="sheet">The chip.</param>
    /// <param name="samplePeriod">In nanoseconds. A time is a violation only if it is too short with this much added.</param>
    public Replay(Datasheet sheet, long samplePeriod)
    {
        Chip = ChipModel.Running(sheet);
        _pins = sheet.TwoWire is { } rules ? new TwoWirePins(Chip, rules) { SamplePeriod = samplePeriod } : new ThreeWirePins(Chip) { SamplePeriod = samplePeriod };
        Chip.Written += _addresses.Add;
        Chip.Controlled += () => _isControl = true;
        Chip.Violation += rule =>
        {
            _lastViolation = _now;
            Violation?.Invoke(_now, rule);
        };
        _pins.FrameEnded += bytes =>
        {
            FrameEnded?.Invoke(new(_pins.FrameBegan, _now, bytes, [.. _addresses], _isControl, _pins.IsAnswering && bytes.Length > 1, _lastViolation < _pins.FrameBegan)
            {
                LeftOver = _pins.LeftOver,
                StopLacksClock = _pins is TwoWirePins { StopLacksClock: true },
            });
            ForgetFrame();
        };
    }

    public event Action<Frame>? FrameEnded;

    /// <summary>Raised with the time and the rule that was broken.</summary>
    public event Action<long, string>? Violation;

    public ChipModel Chip { get; }

    /// <summary>Whether the chip has the word, so that a separate DOUT pin is the one to listen to.</summary>
    public bool IsAnswering => _pins.IsAnswering;

    /// <summary>Takes the levels from this time on; null is a gap in the recording.</summary>
    public void Apply(long nanoseconds, Levels? levels)
    {
        _now = nanoseconds;
        if (levels is { } known && _hasJoined)
        {
            _pins.Apply(nanoseconds, known);
        }
        else if (levels is { } first)
        {
            _pins.Join(first);
            Chip.Commands.Resume();
            ForgetFrame();
        }

        _hasJoined = levels != null;
    }

    /// <summary>The keys that a read reported, or null if the chip cannot have given its answer.</summary>
    public Key[]? KeysIn(Frame read) => Chip.Commands.KeysIn(read.Bytes[1..]);

    private void ForgetFrame()
    {
        _addresses.Clear();
        _isControl = false;
    }
}
