namespace TmLed.Cli.Decode;

/// <summary>
/// Passes on the pictures that the chip settled on: those that last or are refreshed, unless half-written. The rest are
/// steps on the way, such as a blank before each text. But where nothing lasts, as in a simulation without pauses,
/// every picture counts.
/// </summary>
internal sealed class Settling(DigitRounds rounds, Action<RamPicture> settled)
{
    /// <summary>The nanoseconds for which a picture must last.</summary>
    public const long Lasting = 10_000_000;

    /// <summary>How long a picture should wait: one round of digits draws a text, and the next repeats it.</summary>
    public const long Patience = 2 * DigitRounds.Longest;

    private readonly List<(RamPicture Picture, bool IsRefreshed)> _waiting = [];
    private RamPicture? _reported;
    private bool _hasLasted;
    private long _now;

    /// <summary>The time of the earliest picture that may still be passed on.</summary>
    public long? Pending => _waiting.Count > 0 ? _waiting[0].Picture.Nanoseconds : null;

    public void Change(RamPicture picture)
    {
        StayUntil(picture.Nanoseconds);
        _waiting.Add((picture, false));
    }

    public void StayUntil(long nanoseconds)
    {
        _now = nanoseconds;
        _hasLasted |= _waiting is [.., (RamPicture current, _)] && _now - current.Nanoseconds >= Lasting && !current.IsBlank;
    }

    /// <summary>The current picture was sent again.</summary>
    public void Refresh()
    {
        if (_waiting.Count > 0)
        {
            _waiting[^1] = (_waiting[^1].Picture, true);
        }
    }

    /// <summary>Decides on the pictures that have waited for this many nanoseconds.</summary>
    public void Release(long patience)
    {
        while (_now - Pending >= patience || _waiting.Count > Gallery.MostPictures)
        {
            DecideFirst();
        }
    }

    public void End()
    {
        while (_waiting.Count > 0)
        {
            DecideFirst();
        }
    }

    private void DecideFirst()
    {
        (RamPicture picture, bool isRefreshed) = _waiting[0];
        _waiting.RemoveAt(0);
        long end = Pending ?? long.MaxValue;
        bool isSettled = !rounds.IsStep(picture.Nanoseconds, end) && (end >= picture.Nanoseconds + Lasting || isRefreshed || !_hasLasted);
        if (isSettled && _reported?.LooksLike(picture) != true)
        {
            settled(_reported = picture);
        }
    }
}
