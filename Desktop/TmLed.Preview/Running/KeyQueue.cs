namespace TmLed.Preview;

/// <summary>
/// Takes the keys that the pages hold, and hands the changes to the polls in their order. A key stays as it is until its last
/// change has outlasted the debounce, so the shortest click counts, and so does the shortest pause between two clicks.
/// </summary>
internal sealed class KeyQueue(int keyCount)
{
    private const int MostWaiting = 256;
    private const long Never = long.MinValue / 2;

    private readonly Lock _gate = new();
    private readonly Dictionary<object, Keys> _heldByPage = [];
    private readonly List<Keys> _waiting = [];
    private readonly long[] _changedAt = [.. Enumerable.Repeat(Never, keyCount)];
    private long _lastPoll;
    private long _lastChange = Never;
    private Keys _down;

    public int KeyCount => keyCount;

    /// <summary>The keys that any page holds.</summary>
    public Keys Held { get; private set; }

    /// <summary>Replaces the keys that one page holds.</summary>
    public void Hold(object page, Keys keys)
    {
        lock (_gate)
        {
            _heldByPage[page] = keys;
            if (keys == Keys.None)
            {
                _heldByPage.Remove(page);
            }

            Keys all = _heldByPage.Values.Aggregate(Keys.None, (some, more) => some | more);
            if (all == Held)
            {
                return;
            }

            // A full queue gives up a change, but never the newest, which may be the one that lets a key go.
            if (_waiting.Count == MostWaiting)
            {
                _waiting.RemoveAt(MostWaiting - 1);
            }

            _waiting.Add(Held = all);
        }
    }

    /// <summary>Whether no key is down or about to be, and none has been for this long.</summary>
    public bool IsQuietFor(long milliseconds)
    {
        lock (_gate)
        {
            return _down == Keys.None && _waiting.Count == 0 && _lastPoll - _lastChange > milliseconds;
        }
    }

    /// <summary>The keys that are down during the poll at this time.</summary>
    public Keys DownAt(long now, int debounceMilliseconds)
    {
        lock (_gate)
        {
            // A change has counted once two polls that are the debounce time apart have seen it.
            while (_waiting is [Keys next, ..] && Indices(next ^ _down).All(key => _lastPoll - _changedAt[key] >= debounceMilliseconds))
            {
                Indices(next ^ _down).ForEach(key => _changedAt[key] = now);
                (_down, _lastChange) = (next, now);
                _waiting.RemoveAt(0);
            }

            _lastPoll = now;
            return _down;
        }
    }

    private List<int> Indices(Keys keys) => [.. Enumerable.Range(0, keyCount).Where(key => keys.HasFlag((Keys)(1 << key)))];
}
