namespace TmLed.Cli.Decode;

/// <summary>
/// Finds the half-written pictures of firmware that writes one digit in each tick. They are the steps within one round of
/// ticks to a picture that the next round repeats. Without that repeat, each step may be meant, as when a text is typed.
/// </summary>
internal sealed class DigitRounds
{
    /// <summary>In nanoseconds. Writes that are further apart are not one round.</summary>
    public const long Longest = 500_000_000;

    // Ticks are uneven, so a sixteenth is added.
    private const int Slack = 16;

    // Two writes in turn, or longer ones, are as likely to be a text and its icons, which change on their own.
    private const int FewestDigits = 3;
    private const int DigitBytes = 2;

    // The latest writes, none of which has an address of another.
    private readonly List<Write> _round = [];

    // Each from the first step to the finished picture.
    private readonly Queue<(long From, long To)> _redraws = [];
    private long? _firstChange;
    private long _lastChange;

    private bool IsOfDigits => _round.Count >= FewestDigits && _round.TrueForAll(write => write.Addresses.Length <= DigitBytes);

    public void Take(long now, int[] addresses, bool hasChanged)
    {
        int earlier = _round.FindLastIndex(write => write.Addresses.AsSpan().ContainsAny(addresses));
        Write? repeated = earlier >= 0 && _round[earlier] is { } write && write.Addresses.SequenceEqual(addresses) && now - write.Time <= Longest
            ? write
            : null;
        bool isInTurn = repeated != null && earlier == 0;
        _round.RemoveRange(0, earlier + 1);
        _round.Add(new(now, addresses, hasChanged));
        if (earlier >= 0 && !isInTurn)
        {
            _firstChange = (repeated is { HasChanged: true } ? repeated : _round.Find(kept => kept.HasChanged))?.Time;
        }

        if (hasChanged)
        {
            (_firstChange, _lastChange) = (_firstChange ?? now, now);
        }

        if (isInTurn && _firstChange is { } first && _lastChange <= _round[0].Time)
        {
            if (first < _lastChange && IsOfDigits && _lastChange - first <= Length(repeated!.Time))
            {
                _redraws.Enqueue((first, _lastChange));
            }

            _firstChange = null;
        }
    }

    /// <summary>Whether a picture that stood between these times was half-written. Ask in order of time.</summary>
    public bool IsStep(long from, long to)
    {
        while (_redraws.TryPeek(out (long From, long To) past) && past.To <= from)
        {
            _redraws.Dequeue();
        }

        return _redraws.TryPeek(out (long From, long To) redraw) && redraw.From <= from && to <= redraw.To;
    }

    // From a round's first write to its last. One gap is between rounds: the longest.
    private long Length(long began)
    {
        long[] times = [began, .. _round.Select(write => write.Time)];
        long length = times[^1] - began - times.Zip(times.Skip(1), (earlier, later) => later - earlier).Max();
        return length + (length / Slack);
    }

    private sealed record Write(long Time, int[] Addresses, bool HasChanged);
}
