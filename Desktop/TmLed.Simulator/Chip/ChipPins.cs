namespace TmLed.Simulator;

/// <summary>The levels on a chip's inputs. A two-wire chip ignores <paramref name="Stb"/>.</summary>
public readonly record struct Levels(bool Stb, bool Clk, bool Dio);

/// <summary>A chip's serial interface: edges in, bytes to its commands, and a check of the minimum times.</summary>
internal abstract class ChipPins(ChipModel chip)
{
    protected const long LongAgo = long.MinValue / 2;

    private readonly List<byte> _frame = [];
    private byte[]? _answer;
    private Levels _levels = new(true, true, true);

    /// <summary>Raised with a frame's whole bytes in both directions.</summary>
    public event Action<byte[]>? FrameEnded;

    /// <summary>When the levels come from a recording: the nanoseconds by which a time in it may be off. Otherwise null.</summary>
    public long? SamplePeriod { get; init; }

    /// <summary>When the latest frame began.</summary>
    public long FrameBegan { get; protected set; } = LongAgo;

    /// <summary>Whether the frame is a key read whose command is complete.</summary>
    public bool IsAnswering => _answer != null;

    /// <summary>While a recorded frame ends: see <see cref="Frame.LeftOver"/>.</summary>
    public string? LeftOver { get; private set; }

    /// <summary>So far in a recorded frame: see <see cref="Frame.BitsInDoubt"/>.</summary>
    public int BitsInDoubt { get; protected set; }

    /// <summary>While a recorded byte is taken: its bits that are in doubt.</summary>
    public virtual byte Doubt => 0;

    /// <summary>Whether the open-drain output pulls its wire low.</summary>
    public abstract bool PullsLow { get; }

    /// <summary>When <see cref="PullsLow"/> will next change without any edge.</summary>
    public virtual long NextChange => long.MaxValue;

    protected long Now { get; private set; }

    // By reference, as copying it for each level that is read is a good part of a replay's time.
    protected ref readonly Levels Levels => ref _levels;

    /// <summary>When the levels last changed, or a recording began.</summary>
    protected long QuietSince { get; private set; }

    protected bool IsRecording => SamplePeriod != null;

    protected bool IsInCommand => _frame.Count == 0;

    /// <summary>The byte of the answer that is due, or null past its end.</summary>
    protected byte? AnswerByte => _frame.Count <= _answer?.Length ? _answer[_frame.Count - 1] : null;

    public void Apply(long now, Levels levels)
    {
        Levels before = Levels;
        (Now, _levels) = (now, levels);
        if (levels != before)
        {
            Changed(before);
            QuietSince = now;
        }
    }

    /// <summary>Takes these levels as they are, without an edge, and waits for the next frame.</summary>
    public void Join(Levels levels, long now = LongAgo)
    {
        (_levels, QuietSince) = (levels, now);
        _frame.Clear();
        EndFrame();
    }

    /// <summary>Whether the host must not be doing this to the output's wire; null is letting go.</summary>
    public abstract bool ConflictsWith(bool? driven);

    /// <summary>The host reads the output's wire.</summary>
    public abstract void Sampled();

    protected abstract void Changed(Levels before);

    /// <summary>A byte that is not complete is dropped.</summary>
    protected virtual void EndFrame()
    {
        if (_frame.Count > 0 || LeftOver != null)
        {
            FrameEnded?.Invoke([.. _frame]);
        }

        _frame.Clear();
        (_answer, LeftOver, BitsInDoubt) = (null, null, 0);
    }

    /// <summary>A host may give up in mid-byte, so the bits are kept only in a recording.</summary>
    protected void EndsInMidByte(int bits, Func<int, bool> isOne) =>
        LeftOver = IsRecording ? string.Concat(Enumerable.Range(0, bits).Select(bit => isOne(bit) ? '1' : '0')) : null;

    protected void TakeByte(byte value)
    {
        if (IsInCommand)
        {
            _answer = chip.Commands.Command(value);
        }
        else if (!IsAnswering)
        {
            chip.Commands.Data(_frame[0], _frame.Count - 1, value);
        }

        _frame.Add(value);
    }

    protected void ReportOverLongRead(Habit? habit = null) =>
        chip.Report($"over-long read: the chip has {_answer?.Length} key {(_answer?.Length == 1 ? "byte" : "bytes")}", habit);

    protected void Report(string violation) => chip.Report(violation);

    protected void Require(string name, long since, int minimum)
    {
        // A recorded time is less than a sample period short of the true one.
        if (Now - since + (SamplePeriod ?? 1) <= minimum)
        {
            Report($"{name} is {Now - since} ns; the minimum is {minimum} ns");
        }
    }
}
