using Microsoft.CodeAnalysis;

namespace TmLed.Analyzers;

/// <summary>What the analyzers say. Sdk.targets and docs/application.md list the codes too.</summary>
internal static class Rules
{
    public static readonly DiagnosticDescriptor MissingFormat = Warning(
        "TMLED001", "A format that the device lacks", "The device lacks the format \"{0}\", and throws or prints the wrong text. {1}.");

    public static readonly DiagnosticDescriptor BareFloat = Warning(
        "TMLED002", "A float without a format", "Without a format, the device prints too many digits, such as 21.499999999999999 for 21.5. Give a format such as \"F1\", or call ShowNumber(value, decimals: 1).");

    public static readonly DiagnosticDescriptor EnumName = Warning(
        "TMLED003", "An enum as text", "The device prints a {0} as its number. Choose the text with a switch, or call ShowNumber((int)value).");

    public static readonly DiagnosticDescriptor TimeSpanFormat = Warning(
        "TMLED004", "A TimeSpan with a format", "The device ignores a TimeSpan's format, and prints 00:03:07. Give ShowTime two of its parts, such as Minutes and Seconds, or format each part with \"D2\".");

    public static readonly DiagnosticDescriptor ThrowingPlaceholder = Warning(
        "TMLED005", "A placeholder that throws", "The device throws on the placeholder {0}. {1}.");

    public static readonly DiagnosticDescriptor OtherText = Warning(
        "TMLED006", "A format that reads differently", "With the format \"{0}\", the device can print another text than the PC. {1}.");

    public static readonly DiagnosticDescriptor Generic = Error(
        "TMLED101", "Generics", "{0} is generic, which nanoFramework 1.x cannot run. Declare a delegate, class or method for the one type that you need.");

    public static readonly DiagnosticDescriptor MultiDimensional = Error(
        "TMLED102", "A multi-dimensional array", "{0} is multi-dimensional, which nanoFramework cannot run. Use an array of arrays.");

    private static DiagnosticDescriptor Warning(string code, string title, string message) => new(code, title, message, "nanoFramework", DiagnosticSeverity.Warning, true);

    private static DiagnosticDescriptor Error(string code, string title, string message) => new(code, title, message, "nanoFramework", DiagnosticSeverity.Error, true);
}
