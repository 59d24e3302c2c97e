namespace TmLed.Cli.Decode;

/// <summary>
/// Passes on the pictures that the chip settled on: those that last, or are refreshed. The rest are steps on the way,
/// such as a blank before each text. But where nothing lasts, as in a simulation without pauses, every picture counts.
/// </summary>
internal sealed class Settling(Action<RamPicture> settled)
{
    /// <summary>The nanoseconds for which a picture must last.</summary>
    public const long Lasting = 10_000_000;

    private readonly List<RamPicture> _brief = [];
    private RamPicture? _current;
    private RamPicture? _reported;
    private bool _hasLasted;

    /// <summary>The time of the earliest picture that may still be passed on.</summary>
    public long? Pending => (_brief.FirstOrDefault() ?? (ReferenceEquals(_current, _reported) ? null : _current))?.Nanoseconds;

    public void Change(RamPicture picture)
    {
        StayUntil(picture.Nanoseconds);
        if (_current != null && !_hasLasted)
        {
            _brief.Add(_current);
        }

        _current = picture;
        if (_brief.Count > Gallery.MostPictures)
        {
            PassOnBrief();
        }
    }

    public void StayUntil(long nanoseconds)
    {
        if (_current != null && nanoseconds - _current.Nanoseconds >= Lasting)
        {
            _hasLasted |= !_current.IsBlank;
            Accept();
        }
    }

    /// <summary>The current picture was refreshed, or the capture has ended.</summary>
    public void Accept()
    {
        PassOnBrief();
        if (_current != null)
        {
            PassOn(_current);
        }
    }

    private void PassOnBrief()
    {
        if (!_hasLasted)
        {
            _brief.ForEach(PassOn);
        }

        _brief.Clear();
    }

    private void PassOn(RamPicture picture)
    {
        if (_reported == null || !(ReferenceEquals(_reported, picture) || _reported.LooksLike(picture)))
        {
            settled(picture);
        }

        _reported = picture;
    }
}
