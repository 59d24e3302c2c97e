namespace TmLed.Cli.Decode;

/// <summary>
/// Decides which frames to believe. A lost or a false clock pulse shifts every bit after it, so a frame with a clock too
/// many or too few is not believed. But where frames in a row end in the same odd way, that may be the firmware's habit.
/// </summary>
internal sealed class Trust
{
    private readonly Dictionary<Habit, long> _habits = [];
    private Habit? _lastEnding;
    private (Frame Frame, Action Believe)? _undecided;
    private int? _wholeReadClocks;
    private bool _hasOddEnding;
    private bool _hasWholeEnding;

    /// <summary>Raised for a frame that is not believed, with the time and the rule that it broke.</summary>
    public event Action<long, string>? Violation;

    public long Frames { get; private set; }

    public long Believed { get; private set; }

    /// <summary>How many frames were believed with each habit.</summary>
    public IReadOnlyDictionary<Habit, long> Habits => _habits;

    /// <summary>Null unless frames with an odd ending were believed although others lack it.</summary>
    public string? Doubt => _hasOddEnding && _hasWholeEnding
        ? "only some frames have a clock too many or too few, as a false or a lost pulse would give, so the RAM is in doubt; check the probes"
        : null;

    /// <summary>The end of a frame that the next one may yet show to be a habit.</summary>
    public long? Pending => _undecided?.Frame.Ended;

    /// <summary>Calls <paramref name="believe"/> at once, with the next frame, or never.</summary>
    public void Judge(Frame frame, Action believe)
    {
        Frames++;
        int clocks = (8 * frame.Bytes.Length) + (frame.LeftOver?.Length ?? 0);
        if (frame.IsShortRead)
        {
            // A read may end anywhere, but firmware that reads whole bytes does not miss by one clock.
            Decide(frame, believe, isBelieved: clocks - _wholeReadClocks is not (1 or -1));
            return;
        }

        Habit? ending = HabitualEnding(frame);
        bool isHabit = ending != null && ending == _lastEnding;
        (_lastEnding, _wholeReadClocks) = (ending, frame.IsRead ? clocks : _wholeReadClocks);
        DecideEarlier(isHabit);
        if (ending != null && !isHabit)
        {
            _undecided = (frame, believe);
        }
        else
        {
            Decide(frame, believe, isBelieved: isHabit || frame.OddEnding == null);
        }
    }

    public void End() => DecideEarlier(isBelieved: false);

    private static Habit? HabitualEnding(Frame frame) => frame switch
    {
        { IsShortRead: true } => null,
        { StopLacksClock: true } or { LeftOver: "" } => Habit.StopWithoutClock,
        { LeftOver.Length: 1, Bytes.Length: > 0 } => Habit.SpareClock,
        _ => null,
    };

    private void DecideEarlier(bool isBelieved)
    {
        if (_undecided is (Frame frame, Action believe))
        {
            _undecided = null;
            Decide(frame, believe, isBelieved);
        }
    }

    private void Decide(Frame frame, Action believe, bool isBelieved)
    {
        if (!isBelieved)
        {
            Violation?.Invoke(frame.Ended, frame.OddEnding!);
            return;
        }

        Believed++;
        _hasOddEnding |= !frame.IsRead && frame.OddEnding != null;
        _hasWholeEnding |= !frame.IsRead && frame.OddEnding == null;
        foreach (Habit habit in HabitualEnding(frame) is { } ending ? [.. frame.Habits, ending] : frame.Habits)
        {
            _habits[habit] = _habits.GetValueOrDefault(habit) + 1;
        }

        believe();
    }
}
