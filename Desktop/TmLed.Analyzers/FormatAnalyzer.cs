using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace TmLed.Analyzers;

/// <summary>Warns where a value becomes text on a PC, but another text or an exception on the device.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FormatAnalyzer : DiagnosticAnalyzer
{
    // An escaped brace, or {index,alignment:format}.
    private static readonly Regex Placeholder = new(@"\{\{|\{(?<index>[0-9]{1,6})(,[^:}]*)?(:(?<format>[^}]*))?\}");

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rules.MissingFormat, Rules.BareFloat, Rules.EnumName, Rules.TimeSpanFormat];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Check, OperationKind.Interpolation, OperationKind.Invocation, OperationKind.Binary);
    }

    private static void Check(OperationAnalysisContext context)
    {
        foreach ((IOperation value, string format) in FormattedValues(context.Operation))
        {
            ITypeSymbol? type = Unboxed(value).Type;
            Location place = value.Syntax.GetLocation();
            bool isInteger = type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;
            if ((isInteger || IsFloat(type)) && !NumberFormats.Exists(format, isInteger))
            {
                context.ReportDiagnostic(Diagnostic.Create(Rules.MissingFormat, place, format, NumberFormats.Advice(format, isInteger)));
            }
            else if (RuleForOtherText(type, format) is { } rule && GoesToDisplay(context.Operation.Parent))
            {
                context.ReportDiagnostic(Diagnostic.Create(rule, place, type?.Name));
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
            from text in Constants(arguments[0])
            from Match match in Placeholder.Matches(text)
            let position = int.TryParse(match.Groups["index"].Value, out int index) ? index + 1 : arguments.Length
            where position < arguments.Length
            select (arguments[position], match.Groups["format"].Value),
        _ => [],
    };

    // The exceptions are the formats that give the same text on both.
    private static DiagnosticDescriptor? RuleForOtherText(ITypeSymbol? type, string format) =>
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

    private static IOperation Unboxed(IOperation value) => value is IConversionOperation { Type.IsReferenceType: true, OperatorMethod: null } box ? Unboxed(box.Operand) : value;

    private static string[] Constants(IOperation? text) =>
        text is { ConstantValue.HasValue: true } ? [text.ConstantValue.Value as string ?? ""]
        : text is IConditionalOperation choice ? [.. Constants(choice.WhenTrue), .. Constants(choice.WhenFalse)]
        : [];

    private static bool IsOfString(IInvocationOperation call) => call.TargetMethod.ContainingType.SpecialType == SpecialType.System_String;

    private static bool IsFloat(ITypeSymbol? type) => type?.SpecialType is SpecialType.System_Single or SpecialType.System_Double;
}
