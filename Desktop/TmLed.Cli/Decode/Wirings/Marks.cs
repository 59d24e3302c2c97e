namespace TmLed.Cli.Decode;

/// <summary>A dot or a colon after a digit.</summary>
internal sealed record Mark(int Digit, bool IsColon, Led Led);

/// <summary>The LEDs outside the digits' segments: dots, colons, and the rest as indicators.</summary>
/// <param name="DotLine">The line of every digit's dot, where they have one like a segment.</param>
/// <param name="Apart">The dots and colons that are not on it.</param>
/// <param name="Indicators">Whatever else was lit.</param>
/// <param name="Open">In words, where more than one LED would do.</param>
internal sealed record Marks(int? DotLine, Mark[] Apart, Led[] Indicators, string[] Open)
{
    /// <summary>The digits whose dot is one of those.</summary>
    public int[] OpenDots { get; init; } = [];

    /// <summary>Returns null if a dot or colon in the texts has no LED.</summary>
    public static Marks? Find(Evidence evidence, Layout layout)
    {
        Led[] free = [.. evidence.Leds.Except(layout.Leds)];
        Evidence printed = evidence.AsPrinted;
        Claim[] claims = [.. Enumerable.Range(0, evidence.Digits).SelectMany(digit => Claims(evidence, printed, digit, free))];
        int[] dotLines = layout.Multiplex is { } multiplex ? DotLines(evidence, multiplex, claims, free) : [];
        Led[] onDotLine = dotLines.Length > 0 ? [.. layout.Multiplex!.Commons.Select(common => layout.Multiplex.At(common, dotLines[0]))] : [];

        // A mark on one of its digit's own pins comes first.
        int SegmentsSharingAPin(int digit, Led led) => layout.Digits[digit].Count(own => own?.Grid == led.Grid || own?.Seg == led.Seg);
        Claim[] apart =
        [
            .. from claim in claims
               where claim.IsColon || dotLines.Length == 0
               select claim with { Leds = [.. claim.Leds.Except(onDotLine).OrderByDescending(led => SegmentsSharingAPin(claim.Digit, led))] },
        ];
        if (Matching.Assign<Led>([.. apart.Select(claim => claim.Leds)]) is not { } taken)
        {
            return null;
        }

        // A colon with just one other LED that always does the same is likely to be a colon of two LEDs.
        Mark[] marks =
        [
            .. apart.Zip(taken, (claim, led) => new Mark(claim.Digit, claim.IsColon, led)),
            .. apart.Where(claim => claim.IsColon && claim.Leds.Length == 2)
                .SelectMany(claim => claim.Leds.Except(taken).Select(led => new Mark(claim.Digit, true, led))),
        ];

        // A line for the dots makes a good guess, but proves nothing: an icon may be on it, and the dot elsewhere.
        Claim[] open = Array.FindAll(claims, claim => claim.Possible.Length > 1 || claim.Possible.Any(evidence.IsNeverWritten));
        return new(
            dotLines.Length > 0 ? dotLines[0] : null,
            [.. marks.DistinctBy(mark => mark.Led)],
            [.. free.Except(onDotLine).Except(marks.Select(mark => mark.Led)).Where(evidence.IsEverLit)],
            [.. open.Select(claim => $"the {(claim.IsColon ? "colon" : "dot")} after digit {claim.Digit}: {evidence.Choices(claim.Possible)}")])
        {
            OpenDots = [.. open.Where(claim => !claim.IsColon).Select(claim => claim.Digit)],
        };
    }

    // As in the driver, the dot stands in for a colon that has no LED of its own, and the last digit has no colon.
    private static IEnumerable<Claim> Claims(Evidence evidence, Evidence printed, int digit, Led[] free)
    {
        Claim For(bool isColon, Func<ShownCell, bool?> isLit)
        {
            History wanted = evidence.Wanted(digit, isLit);
            Led[] possible = wanted.Lit == 0 ? [] : Array.FindAll(free, led => evidence.Of(led).Agrees(wanted));
            Led[] likely = Array.FindAll(possible, led => printed.Of(led).Agrees(wanted));
            return new(digit, isColon, wanted.Lit != 0, likely.Length > 0 ? likely : possible, possible);
        }

        Claim[] both = [For(isColon: false, cell => cell.Dot), For(isColon: true, cell => cell.Colon)];
        bool dotStandsIn = both[1].IsShown && (digit == evidence.Digits - 1 || both[1].Leds.Length == 0);
        return dotStandsIn ? [For(isColon: false, cell => cell.Dot || cell.Colon)] : both.Where(claim => claim.IsShown);
    }

    // A line does for the dots if each one that was shown is on it, and the line is dark on the other digits.
    private static int[] DotLines(Evidence evidence, Multiplex pins, Claim[] claims, Led[] free)
    {
        bool IsDot(int digit, Led led) =>
            claims.FirstOrDefault(claim => claim.Digit == digit && !claim.IsColon)?.Leds.Contains(led) ?? (free.Contains(led) && !evidence.IsEverLit(led));
        return claims.All(claim => claim.IsColon)
            ? []
            : [.. pins.LinesOf(evidence.Mode).Where(line => pins.Commons.Index().All(common => IsDot(common.Index, pins.At(common.Item, line))))];
    }

    /// <summary>A mark in the texts, the LEDs that it is likely to be, and all that it may be.</summary>
    private sealed record Claim(int Digit, bool IsColon, bool IsShown, Led[] Leds, Led[] Possible);
}
