using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace TmLed.Analyzers;

/// <summary>What CoreLibrary 1.x makes of a DateTime's format.</summary>
internal static class DateFormats
{
    // Quoted text, an escaped character, a lone letter for the zone or era, or a run of one character.
    private static readonly Regex Part = new("""(['"])(\\.|.)*?\1|\\.|%[Kzg]|(.)\3*""");

    public static Diagnostic? Check(string format, bool inPlaceholder, Location place)
    {
        string nearest = IsStandard(format) ? format : Part.Replace(format, part => OnTheDevice(part.Value));

        // string.Format reaches ToString by reflection, and a DateTime that is called in that way cannot read its own ticks.
        bool needsToString = inPlaceholder && HasFraction(nearest);
        string advice = needsToString ? $"Call ToString(\"{nearest}\") on the value instead" : $"Write \"{nearest}\" instead";
        return inPlaceholder && HasFraction(format) ? Diagnostic.Create(Rules.ThrowingPlaceholder, place, $"of a DateTime with \"{format}\"", advice)
            : nearest != format ? Diagnostic.Create(Rules.OtherText, place, format, advice)
            : null;
    }

    private static bool IsStandard(string format) => format.Length == 1;

    private static bool HasFraction(string format) =>
        IsStandard(format) ? format is "o" or "O" : Part.Matches(format).Cast<Match>().Any(part => part.Value[0] == 'f');

    // The device prints F, K, z and g as they stand, and its time is always UTC. A PC pads the parts of a time to two digits at most.
    private static string OnTheDevice(string part) => part[0] switch
    {
        '%' when part is "%K" or "%z" or "%g" => OnTheDevice(part.Substring(1)),
        'F' => part.ToLowerInvariant(),
        'K' => "'Z'",
        'z' => part switch { "z" => "'+0'", "zz" => "'+00'", _ => "'+00:00'" },
        'g' => "'A.D.'",
        'h' or 'H' or 'm' or 's' when part.Length > 2 => part.Substring(0, 2),
        _ => part,
    };
}
