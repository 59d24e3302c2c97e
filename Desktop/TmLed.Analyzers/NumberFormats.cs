using System.Text.RegularExpressions;

namespace TmLed.Analyzers;

/// <summary>The numeric formats of CoreLibrary 1.x, which leaves them to the firmware's Number.FormatNative.</summary>
internal static class NumberFormats
{
    // One letter and any precision, except that G0 throws.
    public static bool Exists(string format, bool isInteger) =>
        Regex.IsMatch(format, isInteger ? "^([DXFNEG][0-9]*)?$" : "^([FNEG][0-9]*)?$", RegexOptions.IgnoreCase) && !Regex.IsMatch(format, "^[Gg]0+$");

    public static string Advice(string format, bool isInteger)
    {
        // A standard format such as F1: a letter and its precision, with no pattern after them.
        if (Regex.Match(format, "^[A-Za-z][0-9]*(?![.#A-Za-z]*[0#])") is { Success: true } standard)
        {
            return InPlaceOfStandard(standard.Value, isInteger) + Outside(standard, format);
        }

        // A pattern such as 00, 0.0 or #,##0.
        Match pattern = Regex.Match(format, @"(?=\.?[0#])([0#,]*)(?:\.([0#]+))?");
        return pattern.NextMatch().Success
            ? "Format each part on its own, such as with \"D2\", and join the parts yourself"
            : (format.Contains('%') ? "Multiply by 100. " : "") + InPlaceOfPattern(pattern.Groups[1].Value, pattern.Groups[2].Length, isInteger) + Outside(pattern, format);
    }

    private static string Outside(Match number, string format) => number.Length < format.Length ? ", and put the other characters outside the format" : "";

    private static string InPlaceOfStandard(string format, bool isInteger) => char.ToUpperInvariant(format[0]) switch
    {
        _ when Exists(format, isInteger) => $"Write \"{format}\" instead",
        'B' => "Write \"X\" for hexadecimal, or add the bits to the text one by one",
        'C' => $"Write \"N{format.Substring(1)}\", and add the currency yourself",
        'D' or 'X' => "Cast the value to an integer first",
        'P' => $"Multiply by 100, write \"F{format.Substring(1)}\", and add the % yourself",
        _ => $"Write \"{(isInteger ? "D" : "F1")}\" instead",
    };

    private static string InPlaceOfPattern(string whole, int decimals, bool isInteger)
    {
        int zeros = Math.Max(1, whole.Count(character => character == '0'));
        string nearest = whole.Contains(',') ? $"N{decimals}" : isInteger && decimals == 0 ? $"D{zeros}" : $"F{decimals}";
        return $"Write \"{nearest}\" instead" + (zeros > 1 && nearest[0] != 'D' ? $", and call PadLeft({zeros + decimals + Math.Sign(decimals)}, '0') on the text" : "");
    }
}
