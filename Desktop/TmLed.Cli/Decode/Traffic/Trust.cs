using TmLed.Simulator;

namespace TmLed.Cli.Decode;

/// <summary>How a frame ends.</summary>
internal enum Ending
{
    Whole,
    SpareClock,
    StopWithoutClock,
    MidByte,
}

/// <summary>
/// Decides which frames to believe. A lost or a false clock pulse shifts every bit after it, so a frame with a clock too
/// many or too few is not believed. But where frames in a row end in the same odd way, that is the firmware's habit.
/// </summary>
internal sealed class Trust
{
    private readonly Dictionary<Ending, long> _habits = [];
    private Ending _lastEnding;
    private (long Ended, Action Believe)? _undecided;

    public long Frames { get; private set; }

    public long Believed { get; private set; }

    /// <summary>How many frames were believed for each habit.</summary>
    public IReadOnlyDictionary<Ending, long> Habits => _habits;

    /// <summary>The end of a frame that the next one may yet show to be a habit.</summary>
    public long? Pending => _undecided?.Ended;

    /// <summary>Calls <paramref name="believe"/> at once, with the next frame, or never.</summary>
    public void Judge(Frame frame, Action believe)
    {
        Ending ending = EndingOf(frame);
        bool mayBeHabit = ending is Ending.SpareClock or Ending.StopWithoutClock;
        bool isHabit = mayBeHabit && ending == _lastEnding;
        Frames++;
        if (isHabit && _undecided is { } first)
        {
            Accept(ending, first.Believe);
        }

        if (isHabit || ending == Ending.Whole)
        {
            Accept(ending, believe);
        }

        _undecided = mayBeHabit && !isHabit ? (frame.Ended, believe) : null;
        _lastEnding = ending;
    }

    private static Ending EndingOf(Frame frame) => frame switch
    {
        { StopLacksClock: true } or { LeftOver: "" } => Ending.StopWithoutClock,
        { LeftOver: null } => Ending.Whole,
        { LeftOver.Length: 1, Bytes.Length: > 0 } => Ending.SpareClock,
        _ => Ending.MidByte,
    };

    private void Accept(Ending ending, Action believe)
    {
        Believed++;
        if (ending != Ending.Whole)
        {
            _habits[ending] = _habits.GetValueOrDefault(ending) + 1;
        }

        believe();
    }
}
