namespace TmLed.Cli.Decode;

/// <summary>
/// Gathers writes into updates, so that several frames can make one picture. An update ends at a pause,
/// when an address is written again, or when writing goes from the last address in use to the first.
/// </summary>
internal sealed class Updates(int ramBytes, DigitRounds rounds, Settling settling)
{
    private const long Pause = Settling.Lasting;
    private const long LongestRefresh = 1_000_000_000;

    private readonly byte?[] _ram = new byte?[ramBytes];
    private readonly byte[] _doubts = new byte[ramBytes];
    private readonly int[] _frameLengths = new int[ramBytes];
    private readonly List<int> _update = [];
    private int[] _lastUpdate = [];
    private bool _isCyclic;
    private long _written;
    private long? _changed;

    // A capture that begins inside an update has only part of its first picture, so that waits for the next refresh.
    private RamPicture? _partial;

    /// <summary>The time of the earliest picture that may still be reported.</summary>
    public long? Pending => _partial?.Nanoseconds ?? _changed;

    public IEnumerable<int> NeverWritten => Enumerable.Range(0, ramBytes).Where(address => _ram[address] == null);

    public void Take(Frame frame, byte[] ram)
    {
        bool wraps = frame.Addresses.Length > 0 && _update.Count > 0
            && _update[^1] == Array.FindLastIndex(_ram, value => value != null) && frame.Addresses[0] == Array.FindIndex(_ram, value => value != null);
        if (frame.Began - _written >= Pause || wraps || frame.Addresses.Any(_update.Contains))
        {
            EndUpdate();
        }

        if (frame.Began - _partial?.Nanoseconds > LongestRefresh)
        {
            ReportPartial();
        }

        foreach ((int address, byte doubt) in frame.Addresses.Zip(frame.Doubts))
        {
            _changed = _ram[address] == ram[address] ? _changed : frame.Ended;
            (_ram[address], _doubts[address], _written) = (ram[address], doubt, frame.Ended);
            _update.Add(address);
        }

        if (frame.Addresses is [int first, ..])
        {
            _isCyclic &= _frameLengths[first] == frame.Addresses.Length;
            _frameLengths[first] = frame.Addresses.Length;
            rounds.Take(frame.Ended, frame.Addresses, hasChanged: _changed == frame.Ended);
        }

        settling.StayUntil(Pending ?? frame.Ended);
    }

    /// <summary>Ends the capture, and tells whether that cut off a change: the first frames of an update that always has the same ones.</summary>
    public bool End(long nanoseconds)
    {
        if (!_isCyclic || _update.Count >= _lastUpdate.Length || !_update.SequenceEqual(_lastUpdate.Take(_update.Count)) || nanoseconds - _written >= Pause)
        {
            EndUpdate();
        }

        ReportPartial();
        settling.End();
        return _changed != null;
    }

    private void EndUpdate()
    {
        if (_update.Count == 0)
        {
            return;
        }

        bool isRepeat = _update.SequenceEqual(_lastUpdate);
        bool isRefresh = isRepeat && _changed == null;
        if (_partial is { } part && IsCompletedByUpdate(part))
        {
            (_partial, _changed) = (null, part.Nanoseconds);
        }

        ReportPartial();
        if (_changed is { } time && _lastUpdate.Length == 0 && NeverWritten.Any())
        {
            _partial = new(time, [.. _ram], [.. _doubts]);
        }
        else if (_changed != null)
        {
            settling.Change(new(_changed.Value, [.. _ram], [.. _doubts]));
        }

        if (isRefresh)
        {
            settling.Refresh();
        }

        _isCyclic = isRefresh || (_isCyclic && isRepeat);
        (_lastUpdate, _changed) = ([.. _update], null);
        _update.Clear();
    }

    private bool IsCompletedByUpdate(RamPicture part) =>
        part.Ram.Index().All(old => old.Item == null || (old.Item == _ram[old.Index] && _update.Contains(old.Index)));

    private void ReportPartial()
    {
        if (_partial is { } picture)
        {
            _partial = null;
            settling.Change(picture);
        }
    }
}
