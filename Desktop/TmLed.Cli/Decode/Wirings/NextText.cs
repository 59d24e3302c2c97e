namespace TmLed.Cli.Decode;

/// <summary>
/// Chooses what to display next: the text that lights the most untried segments, and whose picture would rule out the
/// most rivals if the best layout is right.
/// </summary>
internal sealed class NextText
{
    // Appliances can nearly always be made to show figures.
    private const string Figures = "1234567890";
    private const string Letters = "KMNRVWXYZ";

    private readonly Evidence _evidence;
    private readonly Finding _finding;
    private readonly string _characters;
    private readonly Dictionary<char, Shape> _shapes;

    // The digit and segment that each LED of the best layout is, or keeps step with.
    private readonly Dictionary<Led, (int Digit, int Segment)> _places = [];
    private readonly Dictionary<Led, History> _icons;
    private readonly HashSet<Led> _neverWritten;
    private readonly History[][] _wanted;

    public NextText(Evidence evidence, Finding finding, Shadow[] shadows)
    {
        (_evidence, _finding) = (evidence, finding);
        _characters = finding.Typeface == Typeface.Seven ? Figures : Figures + Letters;
        _shapes = _characters.ToDictionary(character => character, finding.Typeface.Of);
        _icons = finding.Marks.Indicators.ToDictionary(led => led, evidence.Of);
        _neverWritten = [.. evidence.Leds.Where(evidence.IsNeverWritten)];
        _wanted = [.. Enumerable.Range(0, evidence.Digits).Select(digit => evidence.WantedOfSegments(digit, finding.Typeface))];
        foreach ((int digit, int segment, Led led) in finding.Best.Places)
        {
            _places[led] = (digit, segment);
        }

        foreach ((Led spare, Led followed) in shadows.SelectMany(shadow => shadow.Leds))
        {
            _places.TryAdd(spare, _places[followed]);
        }
    }

    /// <summary>Returns null if no such text would tell anything new.</summary>
    public string? Choose()
    {
        char[] best = [.. Enumerable.Range(0, _finding.Best.Digits.Length).Select(digit => Figures[digit % Figures.Length])];
        for (int digit = 0; digit < best.Length; digit++)
        {
            best = _characters.Prepend(best[digit]).Select(character => (char[])[.. best[..digit], character, .. best[(digit + 1)..]]).MaxBy(Worth)!;
        }

        // A dot that was always lit is told from an icon by a text without it, and from other dots by showing it alone.
        bool WasAlwaysLit(int dot) => _evidence.Seen.All(sighting => sighting.Shown[dot].Dot || sighting.Shown[dot].Colon);
        bool WasAlone(int dot) => _evidence.Seen.Any(sighting => sighting.Shown[dot].Dot && sighting.Shown.Cells.Count(cell => cell.Dot) == 1);
        return Worth(best) != (0, 0) || _finding.Marks.OpenDots.Any(WasAlwaysLit) ? new string(best)
            : _finding.Marks.OpenDots.Where(dot => !WasAlone(dot)).Select(dot => new string(best).Insert(dot + 1, ".")).FirstOrDefault();
    }

    private (int Tried, int RuledOut) Worth(char[] text) => (
        _finding.Untried.Count(untried => _shapes[text[untried.Digit]].Lights(untried.Segment) == true),
        _finding.Rivals.Count(rival =>
            rival.Places.Any(place => _shapes[text[place.Digit]].Lights(place.Segment) is { } wanted && Expected(place, text) == !wanted)));

    // An LED that is never written stays as the rival needs it to have been.
    private bool? Expected((int Digit, int Segment, Led Led) place, char[] text) =>
        _neverWritten.Contains(place.Led) ? _wanted[place.Digit][place.Segment].Lit != 0 : Expected(place.Led, text);

    // Whether an LED will be lit for a text. An icon that has always been lit is expected to stay so; null for one that has changed.
    private bool? Expected(Led led, char[] text) =>
        _places.TryGetValue(led, out (int Digit, int Segment) place) ? _shapes[text[place.Digit]].Lights(place.Segment)
        : !_icons.TryGetValue(led, out History icon) ? false
        : icon.HasChanged ? null
        : true;
}
