using System.Collections.Immutable;
using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace TmLed.Analyzers;

/// <summary>Warns where a value becomes text on a PC, but another text or an exception on the device.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FormatAnalyzer : DiagnosticAnalyzer
{
    // An escaped brace, or {index,alignment:format} with the spaces that a PC allows.
    private static readonly Regex Placeholder = new(@"\{\{|\{(?<position>(?<index>[0-9]{1,6}) *(, *-?[0-9]+ *)?)(:(?<format>[^}]*))?\}");

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics =>
        [Rules.MissingFormat, Rules.BareFloat, Rules.EnumName, Rules.TimeSpanFormat, Rules.ThrowingPlaceholder, Rules.OtherText];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(CheckValues, OperationKind.Interpolation, OperationKind.Invocation, OperationKind.Binary);
        context.RegisterOperationAction(CheckPlaceholders, OperationKind.Invocation);
    }

    private static void CheckValues(OperationAnalysisContext context)
    {
        bool inPlaceholder = context.Operation is not IInvocationOperation { TargetMethod.Name: "ToString" };
        foreach ((IOperation value, string format) in FormattedValues(context.Operation))
        {
            ITypeSymbol? type = Unboxed(value).Type;
            Location place = value.Syntax.GetLocation();
            Diagnostic? warning = type?.SpecialType == SpecialType.System_DateTime
                ? DateFormats.Check(format, inPlaceholder, place)
                : NumberFormats.Of(type)?.Check(format, place);
            if (warning != null)
            {
                context.ReportDiagnostic(warning);
            }
            else if (RuleForDisplayedText(type, format) is { } rule && GoesToDisplay(context.Operation.Parent))
            {
                context.ReportDiagnostic(Diagnostic.Create(rule, place, type?.Name));
            }
        }
    }

    // The device allows no space before the format, and no colon without one. The compiler writes neither for an interpolated string.
    private static void CheckPlaceholders(OperationAnalysisContext context)
    {
        if (context.Operation is IInvocationOperation { TargetMethod.Name: "Format" } call && IsOfString(call))
        {
            IOperation text = Arguments(call)[0];
            Location place = text.Syntax.GetLocation();
            foreach (Match written in Placeholders(text))
            {
                string format = written.Groups["format"].Value;
                string working = "{" + written.Groups["position"].Value.Replace(" ", "") + (format == "" ? "" : ":") + format + "}";
                if (working != written.Value)
                {
                    context.ReportDiagnostic(Diagnostic.Create(Rules.ThrowingPlaceholder, place, written.Value, $"Write {working} instead"));
                }
            }
        }
    }

    // The values that an operation turns into text. The format is empty where there is none; one that is not constant is left out.
    private static IEnumerable<(IOperation Value, string Format)> FormattedValues(IOperation operation) => operation switch
    {
        IInterpolationOperation hole => [(hole.Expression, hole.FormatString?.ConstantValue.Value as string ?? "")],
        IBinaryOperation { Type.SpecialType: SpecialType.System_String, OperatorMethod: null } sum => [(sum.LeftOperand, ""), (sum.RightOperand, "")],
        IInvocationOperation { TargetMethod.Name: "ToString", Instance: { } value } call =>
            (call.Arguments.IsEmpty ? [""] : Constants(call.Arguments[0].Value)).Select(format => (value, format)),
        IInvocationOperation { TargetMethod.Name: "Concat" } call when IsOfString(call) => Arguments(call).Select(value => (value, "")),
        IInvocationOperation { TargetMethod.Name: "Format" } call when IsOfString(call) && Arguments(call) is var arguments =>
            from match in Placeholders(arguments[0])
            let position = int.Parse(match.Groups["index"].Value, CultureInfo.InvariantCulture) + 1
            where position < arguments.Length
            select (arguments[position], match.Groups["format"].Value),
        _ => [],
    };

    private static IEnumerable<Match> Placeholders(IOperation text) =>
        Constants(text).SelectMany(constant => Placeholder.Matches(constant).Cast<Match>()).Where(match => match.Groups["index"].Success);

    // The exceptions are the formats that give the same text on both.
    private static DiagnosticDescriptor? RuleForDisplayedText(ITypeSymbol? type, string format) =>
        IsFloat(type) && format is "" or "G" or "g" ? Rules.BareFloat
        : type?.TypeKind == TypeKind.Enum && format is not ("D" or "d") ? Rules.EnumName
        : type?.ToDisplayString() == "System.TimeSpan" && format is not ("" or "c" or "t" or "T") ? Rules.TimeSpanFormat
        : null;

    // Follows a text out through the expression that uses it, for as long as it is only joined, chosen, padded or cut.
    private static bool GoesToDisplay(IOperation? user) => user switch
    {
        IInvocationOperation { TargetMethod: { Name: "Show" or "Scroll" } method } => method.ContainingType.ToDisplayString() == "TmLed.LedDisplay",
        IInvocationOperation call when !IsOfString(call) => false,
        { Type.SpecialType: SpecialType.System_String } or IArgumentOperation or IInterpolationOperation or IConversionOperation
            or ISwitchExpressionArmOperation or IArrayInitializerOperation or IArrayCreationOperation => GoesToDisplay(user.Parent),
        _ => false,
    };

    // In the order of the parameters, with those of a params array one by one.
    private static IOperation[] Arguments(IInvocationOperation call) => [.. call.Arguments.OrderBy(argument => argument.Parameter?.Ordinal)
        .SelectMany(argument => argument.Value is IArrayCreationOperation { Initializer: { } array } ? array.ElementValues : [argument.Value])];

    private static IOperation Unboxed(IOperation value) =>
        value is IConversionOperation { Type.IsReferenceType: true, OperatorMethod: null } box ? Unboxed(box.Operand) : value;

    private static string[] Constants(IOperation? text) =>
        text is { ConstantValue.HasValue: true } ? [text.ConstantValue.Value as string ?? ""]
        : text is IConditionalOperation choice ? [.. Constants(choice.WhenTrue), .. Constants(choice.WhenFalse)]
        : [];

    private static bool IsOfString(IInvocationOperation call) => call.TargetMethod.ContainingType.SpecialType == SpecialType.System_String;

    private static bool IsFloat(ITypeSymbol? type) => type?.SpecialType is SpecialType.System_Single or SpecialType.System_Double;
}
