using System.Globalization;
using System.Text.RegularExpressions;

namespace TmLed.Cli.Decode;

/// <summary>A value change dump. Its one-bit variables are the channels; wider and real ones are passed over.</summary>
internal sealed partial class VcdFile : Capture
{
    private const int MostVariables = 4096;

    private readonly Func<TextScanner> _open;

    // Each variable's bit, by its code; 0 for one that is no channel.
    private readonly Dictionary<string, ulong> _variables = [];

    public VcdFile(Func<TextScanner> open)
    {
        _open = open;
        decimal? timescale = null;
        foreach ((string keyword, string[] words) in Header(open()))
        {
            string text = string.Join(' ', words);
            switch (keyword)
            {
                case "$timescale":
                    timescale = Timescale(text);
                    break;
                case "$comment" when text.StartsWith("Acquisition with", StringComparison.OrdinalIgnoreCase):
                    SampleRate = RateIn(text);
                    break;
                case "$var":
                    Declare(words);
                    break;
            }
        }

        TimeStep = timescale ?? throw new InvalidDataException("has no $timescale, so its times have no unit");
    }

    public override IEnumerable<Sample> Samples()
    {
        TextScanner text = _open();
        _ = Header(text).Count();
        Func<ulong, long> clock = Clock(TimeStep);
        (ulong time, bool hasTime) = (0, false);
        var sample = new Sample(0, 0, ulong.MaxValue);
        while (text.NextWord())
        {
            if (text.Piece[0] != '#')
            {
                sample = Changed(sample, text);
                continue;
            }

            // Plain digits are parsed much faster than a time such as 5.0.
            NumberStyles style = text.Piece.Contains('.') ? NumberStyles.AllowDecimalPoint : NumberStyles.None;
            if (!ulong.TryParse(text.Piece[1..], style, CultureInfo.InvariantCulture, out ulong next) || next < time)
            {
                throw text.Error($"'{TextScanner.Shortened(text.Piece)}' is not a time from #{time} on");
            }

            // Values that come before the first time are those from 0 on.
            if (next > time && (hasTime || sample.Unknown != ulong.MaxValue))
            {
                yield return sample;
            }

            (time, hasTime, sample) = (next, true, sample with { Nanoseconds = clock(next) });
        }

        yield return sample;
    }

    private static IEnumerable<(string Keyword, string[] Words)> Header(TextScanner text)
    {
        while (text.NextWord())
        {
            // sigrok-cli puts lines of its own before the first keyword.
            if (text.Piece[0] == '$')
            {
                string keyword = text.Piece.ToString().ToLowerInvariant();
                yield return (keyword, WordsUpToEnd(text));
                if (keyword == "$enddefinitions")
                {
                    yield break;
                }
            }
        }

        throw new InvalidDataException("is cut off before $enddefinitions");
    }

    // No section that is used has more words than are kept, and a comment may have any number.
    private static string[] WordsUpToEnd(TextScanner text)
    {
        List<string> words = [];
        while (text.NextWord())
        {
            if (text.Piece.Equals("$end", StringComparison.OrdinalIgnoreCase))
            {
                return [.. words];
            }

            if (words.Count < 16)
            {
                words.Add(text.Piece.ToString());
            }
        }

        throw new InvalidDataException($"is cut off in line {text.Line}, before a $end");
    }

    private static decimal Timescale(string text) =>
        NumberAndUnit().Match(text) is { Success: true } match && UnitOf(match.Groups["unit"].Value) is { } unit
            && decimal.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture) is > 0 and var number
            ? number * unit
            : throw new InvalidDataException($"has the $timescale '{TextScanner.Shortened(text)}'; it must be a number and a unit from s to fs");

    [GeneratedRegex(@"^(?<number>[0-9]{1,9}(\.[0-9]{1,9})?) ?(?<unit>\S+)$")]
    private static partial Regex NumberAndUnit();

    private void Declare(string[] words)
    {
        if (words is not [string type, string width, string code, _, ..] || code.Length > 64)
        {
            throw new InvalidDataException(
                $"has the $var '{TextScanner.Shortened(string.Join(' ', words))}'; it must be a type, a width, a short code and a name");
        }

        if (_variables.Count == MostVariables)
        {
            throw new InvalidDataException($"has more than {MostVariables:N0} variables, which is the limit");
        }

        if (!_variables.ContainsKey(code))
        {
            bool isLogic = width == "1" && type.ToLowerInvariant() is not ("real" or "string" or "event");
            _variables[code] = isLogic ? AddChannel(string.Join(' ', words[3..])) : 0;
        }
    }

    private Sample Changed(Sample sample, TextScanner text)
    {
        char value = char.ToLowerInvariant(text.Piece[0]);
        if (value == '$')
        {
            // $dumpvars and its like only bracket ordinary changes.
            _ = text.Piece.Equals("$comment", StringComparison.OrdinalIgnoreCase) ? WordsUpToEnd(text) : null;
            return sample;
        }

        if (IsChange(value, text.Piece[1..], out ulong bit))
        {
            return With(sample, bit, value);
        }

        // sigrok-cli 0.7 writes analogue samples into the dump as lines such as "A0: 1.5 V DC".
        if (text.Piece is [_, .., ':'])
        {
            text.NextLine();
            return sample;
        }

        string word = TextScanner.Shortened(text.Piece);
        char lastDigit = char.ToLowerInvariant(text.Piece[^1]);
        return value is 'b' or 'r' or 's' && text.NextWord() && IsChange('0', text.Piece, out bit)
            ? With(sample, bit, lastDigit)
            : throw text.Error($"'{word}' is not a time, or a value of a declared variable");
    }

    private bool IsChange(char value, ReadOnlySpan<char> code, out ulong bit) =>
        _variables.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(code, out bit) && value is '0' or '1' or 'x' or 'z';

    // A wire that nothing drives is high, as these buses have pull-ups.
    private static Sample With(Sample sample, ulong bit, char value) => sample with
    {
        Levels = value is '1' or 'z' ? sample.Levels | bit : sample.Levels & ~bit,
        Unknown = value is '0' or '1' or 'z' ? sample.Unknown & ~bit : sample.Unknown | bit,
    };
}
