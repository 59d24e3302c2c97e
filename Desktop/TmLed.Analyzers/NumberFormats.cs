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
        Match standard = Regex.Match(format.ToUpperInvariant(), "^([A-Z])([0-9]*)$");
        string precision = standard.Groups[2].Value;
        return standard.Groups[1].Value switch
        {
            "" => AdviceForPattern(format, isInteger),
            "B" => "Write \"X\" for hexadecimal, or add the bits to the text one by one",
            "C" => $"Write \"N{precision}\", and add the currency yourself",
            "D" or "X" => "Cast the value to an integer first",
            "P" => $"Multiply by 100, write \"F{precision}\", and add the % yourself",
            _ => $"Write \"{(isInteger ? "D" : "F1")}\" instead",
        };
    }

    // For a pattern such as 00, 0.0 or #,##0.
    private static string AdviceForPattern(string format, bool isInteger)
    {
        Match number = Regex.Match(format, @"(?=\.?[0#])([0#,]*)(?:\.([0#]+))?");
        string whole = number.Groups[1].Value;
        int zeros = whole.Count(character => character == '0'), decimals = number.Groups[2].Length;
        string nearest = whole.Contains(',') ? $"N{decimals}" : isInteger && decimals == 0 ? $"D{Math.Max(zeros, 1)}" : $"F{decimals}";
        return $"Write \"{nearest}\" instead"
            + (zeros > 1 && nearest[0] != 'D' ? ", pad the text with PadLeft" : "")
            + (number.Length < format.Length ? ", and put the other characters outside the format" : "");
    }
}
