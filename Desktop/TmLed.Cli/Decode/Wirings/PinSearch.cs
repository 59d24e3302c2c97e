namespace TmLed.Cli.Decode;

/// <summary>
/// Searches for a common pin for each digit and a line for each segment, such that every LED between them did what the
/// texts ask. The unknowns are numbered digits first, and each has a list of the pins that are still possible.
/// </summary>
internal sealed class PinSearch
{
    // Ordinary captures need a few hundred steps; this many take seconds.
    private const int MostSteps = 20_000;
    private const int HighestPin = 16;

    private readonly bool _digitsOnGrids;
    private readonly int _digits;
    private readonly int _segments;
    private readonly History[][] _wanted;

    // By common pin, then by line.
    private readonly History[,] _seen = new History[HighestPin + 1, HighestPin + 1];
    private readonly int[][] _allPins;
    private int _steps;

    public PinSearch(Evidence evidence, Typeface typeface, bool digitsOnGrids)
    {
        (_digitsOnGrids, _digits, _segments) = (digitsOnGrids, evidence.Digits, typeface.Segments);
        _wanted = [.. Enumerable.Range(0, _digits).Select(digit => evidence.WantedOfSegments(digit, typeface))];
        foreach (Led led in evidence.Leds)
        {
            _seen[digitsOnGrids ? led.Grid : led.Seg, digitsOnGrids ? led.Seg : led.Grid] = evidence.Of(led);
        }

        int[] WrittenFirst(Func<Led, int> pinOf) =>
            [.. evidence.Leds.GroupBy(pinOf).OrderBy(leds => leds.All(evidence.IsNeverWritten)).Select(leds => leds.Key)];
        (int[] grids, int[] segs) = (WrittenFirst(led => led.Grid), WrittenFirst(led => led.Seg));
        _allPins = [.. Enumerable.Repeat(digitsOnGrids ? grids : segs, _digits), .. Enumerable.Repeat(digitsOnGrids ? segs : grids, _segments)];
    }

    /// <summary>One solution, with low pins that are written first where there is a choice; null if there is none.</summary>
    public Multiplex? First() => Solve(_allPins) is { } pins ? Split(pins) : null;

    /// <summary>Enough solutions that every pin that an unknown can have is in one of them.</summary>
    public List<Multiplex> Witnesses()
    {
        List<int[]> solutions = [];
        int[][] possible = Narrow(_allPins) ?? [];
        foreach ((int unknown, int pin) in possible.Index().SelectMany(entry => entry.Item.Select(pin => (entry.Index, pin))))
        {
            if (!solutions.Exists(solution => solution[unknown] == pin) && Solve(Fix(possible, unknown, pin)) is { } found)
            {
                solutions.Add(found);
            }
        }

        return solutions.ConvertAll(Split);
    }

    private static bool CanAllDiffer(int[][] possible, Func<int, int, bool> fits) =>
        Matching.Assign<int>([.. possible.Select((pins, unknown) => Array.FindAll(pins, pin => fits(unknown, pin)))]) != null;

    private Multiplex Split(int[] pins) => new(_digitsOnGrids, pins[.._digits], pins[_digits..]);

    private int[][] Fix(int[][] possible, int unknown, int pin) =>
        [.. possible.Select((pins, other) =>
            other == unknown ? [pin]
            : (other < _digits) == (unknown < _digits) ? Array.FindAll(pins, rest => rest != pin)
            : pins)];

    private int[]? Solve(int[][] possible)
    {
        if (++_steps > MostSteps)
        {
            throw new ArgumentException($"The search for a wiring passed its limit of {MostSteps:N0} steps; record more different pictures.");
        }

        if (Narrow(possible) is not { } narrowed)
        {
            return null;
        }

        int unknown = Array.FindIndex(narrowed, pins => pins.Length > 1);
        return unknown < 0
            ? Array.ConvertAll(narrowed, pins => pins[0])
            : narrowed[unknown].DistinctBy(pin => Likeness(unknown, pin, narrowed))
                .Select(pin => Solve(Fix(narrowed, unknown, pin)))
                .FirstOrDefault(pins => pins != null);
    }

    // Pins whose LEDs all did the same, and that the same unknowns may have, are interchangeable: trying one is enough.
    private string Likeness(int unknown, int pin, int[][] possible) =>
        string.Concat(Enumerable.Range(1, HighestPin).Select(other => unknown < _digits ? _seen[pin, other] : _seen[other, pin]))
        + string.Concat(possible.Select(pins => pins.Contains(pin)));

    // Drops each common on which its digit's segments cannot all find a line, and likewise each line, until none is left to drop.
    private int[][]? Narrow(int[][] possible)
    {
        (int[][] commons, int[][] lines) = (possible[.._digits], possible[_digits..]);
        bool Fits(int digit, int common, int segment, int line) => _wanted[digit][segment].Agrees(_seen[common, line]);
        int Count() => commons.Concat(lines).Sum(pins => pins.Length);
        int before;
        do
        {
            before = Count();
            commons = [.. commons.Select((pins, digit) =>
                Array.FindAll(pins, common => CanAllDiffer(lines, (segment, line) => Fits(digit, common, segment, line))))];
            lines = [.. lines.Select((pins, segment) =>
                Array.FindAll(pins, line => CanAllDiffer(commons, (digit, common) => Fits(digit, common, segment, line))))];
        }
        while (Count() < before);

        return lines.All(pins => pins.Length > 0) ? [.. commons, .. lines] : null;
    }
}
