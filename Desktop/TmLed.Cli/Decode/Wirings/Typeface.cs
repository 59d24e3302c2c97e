using TmLed.Testing;

namespace TmLed.Cli.Decode;

/// <summary>The segments that must be lit and those that must be dark for a character, a in bit 0. The rest may be either.</summary>
internal readonly record struct Shape(int Lit, int Dark)
{
    /// <summary>Null if the segment may be either.</summary>
    public bool? Lights(int segment) => (Lit & (1 << segment)) != 0 ? true : (Dark & (1 << segment)) != 0 ? false : null;
}

/// <summary>How characters may be drawn: exactly as TmLed draws them, or as any firmware might.</summary>
internal sealed class Typeface
{
    // These have no agreed shape on seven segments, and nor has any sign that is not in PlainSigns.
    private const string Shapeless = "KMQVWXZkmvwxz";
    private const string PlainSigns = " -_\u00B0";

    // People type these capitals for the small letters that they see.
    private const string TypedForSmall = "CHINOU";

    // Shapes that are common beside TmLed's own.
    private static readonly (char Character, string Segments)[] OtherShapes =
    [
        ('6', "cdefg"), ('7', "abcf"), ('9', "abcfg"),
        ('G', "acdefg"), ('G', "abcdfg"), ('I', "bc"), ('J', "bcd"), ('R', "aef"), ('R', "abcefg"), ('T', "abc"), ('T', "aef"), ('Y', "bcfg"),
        ('i', "c"), ('l', "bc"),
    ];

    private readonly Dictionary<char, int> _glyphs;
    private readonly bool _isExact;

    private Typeface(string[] segmentNames, Dictionary<char, int> glyphs, bool isExact) => (SegmentNames, _glyphs, _isExact) = (segmentNames, glyphs, isExact);

    public static Typeface Seven { get; } = new("a b c d e f g".Split(' '), Glyphs(Wiring.CommonCathode(Chip.TM1623, 1)), isExact: false);

    /// <summary>Fourteen-segment fonts differ too much for any but TmLed's to be tried.</summary>
    public static Typeface Fourteen { get; } = new("a b c d e f g1 g2 h i j k l m".Split(' '), Glyphs(Wiring.FourteenSegment(Chip.TM1623, 1)), isExact: true);

    public string[] SegmentNames { get; }

    public int Segments => SegmentNames.Length;

    public Typeface Exact => new(SegmentNames, _glyphs, isExact: true);

    public Shape Of(char character)
    {
        bool isPlain = char.IsAsciiLetterOrDigit(character) || PlainSigns.Contains(character, StringComparison.Ordinal);
        bool isAgreed = _isExact || (isPlain && !Shapeless.Contains(character, StringComparison.Ordinal));
        if (character == ShownCell.Unknown || !isAgreed || !_glyphs.TryGetValue(character, out int glyph))
        {
            return default;
        }

        int[] shapes = _isExact ? [glyph] : [.. Variants(character)];
        int all = (1 << Segments) - 1;
        return new(shapes.Aggregate(all, (lit, shape) => lit & shape), shapes.Aggregate(all, (dark, shape) => dark & ~shape));
    }

    // The driver itself draws each character on the model, so that no second copy of its font can go stale.
    private static Dictionary<char, int> Glyphs(Wiring wiring)
    {
        using var panel = new TestPanel(wiring);
        return Enumerable.Range(' ', '~' - ' ' + 1).Append('\u00B0').ToDictionary(code => (char)code, code =>
        {
            panel.Display.Show($"{(char)code}");
            return panel.Segments[0];
        });
    }

    private IEnumerable<int> Variants(char character)
    {
        char otherCase = TypedForSmall.Contains(character, StringComparison.Ordinal) ? char.ToLowerInvariant(character) : char.ToUpperInvariant(character);
        return OtherShapes.Where(other => other.Character == character || other.Character == otherCase)
            .Select(other => other.Segments.Sum(segment => 1 << (segment - 'a')))
            .Concat([_glyphs[character], _glyphs[otherCase]]);
    }
}
