namespace TmLed.Cli;

/// <summary>One character of a drawing. <paramref name="IsLit"/> is null if it stands for no LED.</summary>
internal readonly record struct Ink(char Character, bool? IsLit = null);

/// <summary>Draws a picture in characters.</summary>
internal sealed class TextDrawing
{
    private static readonly Pattern SmallSeven = new(
        [
            " a  ",
            "fgb ",
            "edc.",
        ],
        Strokes: "_||_||_", Colon: [" ", ":", ":"], Mark: '.', Unlit: ' ', Lamps: "o*");

    private static readonly Pattern SmallFourteen = new(
        [
            " aaa  ",
            "fijkb ",
            " g h  ",
            "elmnc ",
            " ddd .",
        ],
        Strokes: @"-||-||--\|//|\", Colon: ["  ", ": ", "  ", ": ", "  "], Mark: '.', Unlit: ' ', Lamps: "o*");

    // Unlit segments are a character of their own, for terminals without colour.
    private static readonly Pattern LargeSeven = new(
        [
            "  aaaaaa    ",
            "ff      bb  ",
            "ff      bb  ",
            "  gggggg    ",
            "ee      cc  ",
            "ee      cc  ",
            "  dddddd  . ",
        ],
        Strokes: "███████", Colon: ["    ", "    ", "::  ", "    ", "::  ", "    ", "    "], Mark: '█', Unlit: '·', Lamps: "·●");

    private static readonly Pattern LargeFourteen = new(
        [
            " aaaaa   ",
            "fi j kb  ",
            "f ijk b  ",
            " gg hh   ",
            "e lmn c  ",
            "el m nc  ",
            " ddddd . ",
        ],
        Strokes: "━┃┃━┃┃━━╲┃╱╱┃╲", Colon: ["   ", "   ", ":  ", "   ", ":  ", "   ", "   "],
        Mark: '●', Unlit: '·', Lamps: "·●");

    private readonly Picture _picture;
    private readonly Pattern _pattern;

    private TextDrawing(Picture picture, Pattern pattern) => (_picture, _pattern) = (picture, pattern);

    /// <summary>In ASCII.</summary>
    public static TextDrawing Small(Picture picture) => new(picture, picture.IsFourteen ? SmallFourteen : SmallSeven);

    public static TextDrawing Large(Picture picture) => new(picture, picture.IsFourteen ? LargeFourteen : LargeSeven);

    /// <summary>The drawing's lines. Digits that do not fit in the width go on in another row, each of them whole.</summary>
    public List<List<Ink>> Lines(int width = int.MaxValue)
    {
        List<List<Ink>> lines = [];
        int columns = _picture.LampRows.Select(row => row.Length).Append(_picture.Digits.Count).Max();
        for (int digit = 0; digit < columns; digit++)
        {
            List<Ink>[] block = [.. Block(digit).Select(line => line.Take(width).ToList())];
            if (digit == 0 || lines[^block.Length].Count + block[0].Count > width)
            {
                lines.AddRange(block);
                continue;
            }

            foreach ((List<Ink> line, List<Ink> more) in lines.TakeLast(block.Length).Zip(block))
            {
                line.AddRange(more);
            }
        }

        return lines;
    }

    // One digit, with the lamps above it and its label below. A panel without digits has the lamps alone.
    private IEnumerable<IEnumerable<Ink>> Block(int index)
    {
        Digit digit = _picture.Digits.ElementAtOrDefault(index);
        string[] rows = digit.Colon == null ? _pattern.Rows : [.. _pattern.Rows.Zip(_pattern.Colon, (row, colon) => row + colon)];
        string Centred(string text) => (new string(' ', Math.Max(0, _pattern.Rows[0].Length - 1 - text.Length) / 2) + text).PadRight(rows[0].Length);
        foreach (bool lit in _picture.LampRows.Select(row => row[index]))
        {
            yield return Centred("o").Select(place => place == ' ' ? new Ink(' ') : new Ink(_pattern.Lamps[lit ? 1 : 0], lit));
        }

        foreach (string row in index < _picture.Digits.Count ? rows : [])
        {
            yield return row.Select(place => place switch
            {
                ' ' => new Ink(' '),
                '.' => Led(digit.Dot, _pattern.Mark),
                ':' => Led(digit.Colon, _pattern.Mark),
                _ => Led(digit.Lights(place - 'a'), _pattern.Strokes[place - 'a']),
            });
        }

        if (_picture.Labels.Count > 0)
        {
            yield return Centred(_picture.Labels[index]).Select(letter => new Ink(letter));
        }
    }

    private Ink Led(bool? lit, char stroke) => new(lit switch { true => stroke, false => _pattern.Unlit, null => ' ' }, lit);

    /// <param name="Rows">Where the LEDs go: a for the segment in bit 0, b for bit 1 and so on, and a full stop for the dot.</param>
    /// <param name="Strokes">The character for each segment when it is lit.</param>
    /// <param name="Colon">What each row gains where a colon follows the digit.</param>
    /// <param name="Mark">The character for a lit dot, or half of a colon.</param>
    /// <param name="Unlit">The character for all of those when they are dark.</param>
    /// <param name="Lamps">The characters for a dark lamp and a lit one.</param>
    private sealed record Pattern(string[] Rows, string Strokes, string[] Colon, char Mark, char Unlit, string Lamps);
}
