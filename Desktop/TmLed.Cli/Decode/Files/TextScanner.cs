using System.Buffers;
using System.Text;

namespace TmLed.Cli.Decode;

/// <summary>Reads a text file from its start by lines or by words, keeping little more than one of them. LF, CR LF and CR all end a line.</summary>
internal sealed class TextScanner
{
    public const int LongestPiece = 65_536;

    // Small enough to keep the buffers off the large object heap, where they would cause full collections.
    private const int BlockBytes = 8192;

    private static readonly SearchValues<char> LineEnds = SearchValues.Create("\r\n");

    // Ctrl+Z is how old programs end a file.
    private static readonly SearchValues<char> Blanks = SearchValues.Create(" \t\r\n\f\v\u00A0\uFEFF\u001A");

    private readonly Stream _file;
    private readonly Decoder _decoder;
    private readonly byte[] _bytes = new byte[BlockBytes];
    private char[] _chars = new char[2 * BlockBytes];
    private int _next;
    private int _end;
    private Range _piece;
    private char _lastBlank;

    public TextScanner(Stream file, Encoding encoding)
    {
        (_file, _decoder) = (file, encoding.GetDecoder());
        file.Position = 0;
    }

    /// <summary>The line or word that was read last.</summary>
    public ReadOnlySpan<char> Piece => _chars.AsSpan(_piece);

    public long Line { get; private set; } = 1;

    /// <summary>Whether the file ends with this piece, without even a line end.</summary>
    public bool IsLast => _next == _end;

    /// <summary>By the byte-order mark, or else by where the zeros are in the first character, which is ASCII in every format.</summary>
    public static Encoding EncodingOf(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [> 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, > 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [> 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, > 0, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };

    /// <summary>Keeps a file's text short enough for a message.</summary>
    public static string Shortened(ReadOnlySpan<char> text) => text.Length <= 40 ? text.ToString() : $"{text[..40]}...";

    /// <summary>Reads the next line that is not blank.</summary>
    public bool NextLine() => Next(LineEnds);

    public bool NextWord() => Next(Blanks);

    public InvalidDataException Error(string cause) => new(IsLast ? $"is cut off in line {Line}" : $"has an error in line {Line}: {cause}");

    private bool Next(SearchValues<char> ends)
    {
        for (; (_next < _end || Fill()) && Blanks.Contains(_chars[_next]); _next++)
        {
            Line += _chars[_next] == '\r' || (_chars[_next] == '\n' && _lastBlank != '\r') ? 1 : 0;
            _lastBlank = _chars[_next];
        }

        int length;
        while ((length = _chars.AsSpan(_next.._end).IndexOfAny(ends)) < 0 && _end - _next <= LongestPiece && Fill())
        {
        }

        length = length < 0 ? _end - _next : length;
        if (length > LongestPiece)
        {
            throw new InvalidDataException($"has more than {LongestPiece:N0} characters in one piece in line {Line}, which is the limit");
        }

        _piece = _next..(_next + length);
        (_next, _lastBlank) = (_next + length, default);
        return length > 0;
    }

    private bool Fill()
    {
        _chars.AsSpan(_next.._end).CopyTo(_chars);
        (_next, _end) = (0, _end - _next);
        int read = _file.Read(_bytes);
        int needed = _end + _decoder.GetCharCount(_bytes.AsSpan(0, read), flush: read == 0);
        if (needed > _chars.Length)
        {
            Array.Resize(ref _chars, 2 * needed);
        }

        int decoded = _decoder.GetChars(_bytes.AsSpan(0, read), _chars.AsSpan(_end), flush: read == 0);
        _end += decoded;
        return decoded > 0 || (read > 0 && Fill());
    }
}
