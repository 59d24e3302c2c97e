using System.Text.RegularExpressions;

namespace TmLed.Cli.Decode;

/// <summary>Counts violations and keeps the first few of each kind, so that a frequent one does not hide the rest.</summary>
internal sealed partial class ViolationLog
{
    private const int KeptOfEachKind = 3;

    private readonly Dictionary<string, int> _kinds = [];
    private readonly List<(long Number, long Time, string Rule)> _kept = [];

    public long Count { get; private set; }

    public IEnumerable<string> Lines => _kept.Select(kept => $"violation {kept.Number} of {Count} at {kept.Time / 1e9m:F9} s: {kept.Rule}");

    public void Add(long nanoseconds, string rule)
    {
        Count++;
        string kind = Figure().Replace(rule, "");
        if (_kinds.GetValueOrDefault(kind) is < KeptOfEachKind and int kept)
        {
            _kinds[kind] = kept + 1;
            _kept.Add((Count, nanoseconds, rule));
        }
    }

    [GeneratedRegex(@"\b[0-9A-F]+\b")]
    private static partial Regex Figure();
}
