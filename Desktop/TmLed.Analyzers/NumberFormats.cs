using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace TmLed.Analyzers;

/// <summary>The formats of one numeric type in CoreLibrary 1.x, which leaves them to the firmware's Number.FormatNative.</summary>
/// <param name="mostDigits">The decimal digits of the type's longest value, or 0 for a float.</param>
/// <param name="mostHexDigits">The same in hexadecimal.</param>
internal sealed class NumberFormats(int mostDigits, int mostHexDigits)
{
    private bool IsInteger => mostDigits > 0;

    private string Plain => IsInteger ? "D" : "F1";

    /// <summary>Returns null for a type that is no number.</summary>
    public static NumberFormats? Of(ITypeSymbol? type) => type?.SpecialType switch
    {
        SpecialType.System_SByte or SpecialType.System_Byte => new(3, 2),
        SpecialType.System_Int16 or SpecialType.System_UInt16 => new(5, 4),
        SpecialType.System_Int32 or SpecialType.System_UInt32 => new(10, 8),
        SpecialType.System_Int64 => new(19, 16),
        SpecialType.System_UInt64 => new(20, 16),
        SpecialType.System_Single or SpecialType.System_Double => new(0, 0),
        _ => null,
    };

    public Diagnostic? Check(string format, Location place) =>
        !Exists(format) ? Diagnostic.Create(Rules.MissingFormat, place, format, Advice(format))
        : InPlaceOfDifferent(format) is { } advice ? Diagnostic.Create(Rules.OtherText, place, format, advice)
        : null;

    // One letter and any precision, except that G0 throws.
    private bool Exists(string format) =>
        Regex.IsMatch(format, IsInteger ? "^([DXFNEG][0-9]*)?$" : "^([FNEG][0-9]*)?$", RegexOptions.IgnoreCase) && !Regex.IsMatch(format, "^[Gg]0+$");

    // The advice for a format that exists, or null if it gives the same text as on a PC.
    private string? InPlaceOfDifferent(string format)
    {
        if (format == "" || !int.TryParse(format.Substring(1), NumberStyles.None, CultureInfo.InvariantCulture, out int precision))
        {
            return null;
        }

        return char.ToUpperInvariant(format[0]) switch
        {
            // The firmware counts a float's leading zeros as digits, and keeps the trailing zeros of an integer that it shortens.
            'G' when !IsInteger => "Give the number of decimals instead, such as with \"F2\"",
            'G' when precision < mostDigits => "Write \"D\" instead",

            // It cuts the text to the type's width, padding and all.
            'X' when precision > mostHexDigits => $"Write \"{format[0]}\" instead, and call PadLeft({precision}, '0') on the text",
            _ => null,
        };
    }

    private string Advice(string format)
    {
        // A standard format such as F1: a letter and its precision, with no pattern after them.
        if (Regex.Match(format, "^[A-Za-z][0-9]*(?![.#A-Za-z]*[0#])") is { Success: true } standard)
        {
            return InPlaceOfStandard(standard.Value) + Outside(standard, format);
        }

        // A pattern such as 00, 0.0, #,##0 or 0.0E+0. After a semicolon come those for negative values and for zero.
        string[] sections = format.Split(';');
        Match pattern = Regex.Match(sections[0], @"(?=\.?[0#])(?<whole>[0#,]*)(\.(?<decimals>[0#]+))?(?<exponent>[Ee][+-]?0+)?");
        if (pattern.NextMatch().Success)
        {
            return $"Format each part on its own, such as with \"{(IsInteger ? "D2" : "F0")}\", and join the parts yourself";
        }

        string rest = sections.Length > 1 ? ", and choose the sign or other text by the value yourself" : Outside(pattern, format);
        return (format.Contains('%') ? "Multiply by 100. " : "") + InPlaceOfPattern(pattern) + rest;
    }

    private static string Outside(Match number, string format) => number.Length < format.Length ? ", and put the other characters outside the format" : "";

    private string InPlaceOfStandard(string format) => char.ToUpperInvariant(format[0]) switch
    {
        'G' when format.Length == 1 => $"Write \"{Plain}\" instead",
        _ when Exists(format) => InPlaceOfDifferent(format) ?? $"Write \"{format}\" instead",
        'B' or 'D' or 'X' when !IsInteger => "Cast the value to an integer first",
        'B' => "Write \"X\" for hexadecimal, or add the bits to the text one by one",
        'C' => $"Write \"N{format.Substring(1)}\", and add the currency yourself",
        'P' => $"Multiply by 100, write \"F{format.Substring(1)}\", and add the % yourself",
        _ => $"Write \"{Plain}\" instead",
    };

    private string InPlaceOfPattern(Match pattern)
    {
        string whole = pattern.Groups["whole"].Value;
        int decimals = pattern.Groups["decimals"].Length, zeros = Math.Max(1, whole.Count(character => character == '0'));
        string nearest = whole.Contains(',') ? $"N{decimals}" : IsInteger && decimals == 0 ? $"D{zeros}" : $"F{decimals}";
        string padding = zeros > 1 && nearest[0] is 'F' or 'N' ? $", and call PadLeft({zeros + decimals + Math.Sign(decimals)}, '0') on the text" : "";
        return pattern.Groups["exponent"].Success
            ? $"Divide by a power of ten, write \"{nearest}\", and add the exponent yourself"
            : $"Write \"{nearest}\" instead{padding}";
    }
}
