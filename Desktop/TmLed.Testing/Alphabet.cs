namespace TmLed.Testing;

/// <summary>Reads the built-in glyphs of one kind of digit back into characters.</summary>
internal sealed class Alphabet
{
    public const char Unknown = '\uFFFD';

    // Of characters that look alike, the earliest is read. The letters before the capitals look small on seven segments.
    private const string Likeliest = " 0123456789bdqrty" + "ABCDEFGHIJKLMNOPQRSTUVWXYZ" + "abcdefghijklmnopqrstuvwxyz" + "\u00B0-";

    private const int MiddleBar = (1 << 6) | (1 << 7);

    // The order of the driver's tables.
    private static readonly string Table = string.Concat(Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code)) + Unknown + '\u00B0';

    private readonly Dictionary<int, char> _characters = [];
    private readonly int _dot;

    private Alphabet(int segments, IEnumerable<int> glyphs)
    {
        _dot = 1 << segments;
        foreach ((char character, int glyph) in Table.Zip(glyphs).OrderBy(entry => (Likeliest + Table).IndexOf(entry.First, StringComparison.Ordinal)))
        {
            _characters.TryAdd(glyph, character);
        }

        // Alone, a dot is a blank digit's.
        _characters.Remove(_dot);
    }

    public static Alphabet Seven { get; } = new(7, SevenSegmentGlyphs.All().Select(glyph => (int)glyph));

    public static Alphabet Fourteen { get; } = new(14, FourteenSegmentGlyphs.All().Select(glyph => (int)glyph));

    /// <summary>For digits whose middle bar is one LED, so that either half lights both.</summary>
    public static Alphabet FourteenWithOneBar { get; } =
        new(14, FourteenSegmentGlyphs.All().Select(glyph => (glyph & MiddleBar) == 0 ? glyph : glyph | MiddleBar));

    /// <summary>The character, and a full stop after it unless the dot is dark or a part of its glyph.</summary>
    public string Read(int segments, bool dot) => dot && _characters.TryGetValue(segments | _dot, out char dotted)
        ? $"{dotted}"
        : _characters.GetValueOrDefault(segments, Unknown) + (dot ? "." : "");
}
