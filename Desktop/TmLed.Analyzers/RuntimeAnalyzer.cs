using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace TmLed.Analyzers;

/// <summary>Names the line of code that the compiler and the metadata processor both let through, and a device cannot run.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RuntimeAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rules.Generic, Rules.MultiDimensional];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSemanticModelAction(FindGenerics);
        context.RegisterOperationAction(CheckArray, OperationKind.ArrayCreation, OperationKind.ArrayElementReference);
    }

    // One error for each line.
    private static void FindGenerics(SemanticModelAnalysisContext context)
    {
        SemanticModel model = context.SemanticModel;
        IEnumerable<Diagnostic> errors =
            from node in model.SyntaxTree.GetRoot().DescendantNodes()
            let symbol = Introduced(node, model)
            where symbol is INamedTypeSymbol { Arity: > 0 } or IMethodSymbol && !IsLeftOut(node, model)
            group Diagnostic.Create(Rules.Generic, node.GetLocation(), symbol.Name) by node.GetLocation().GetLineSpan().StartLinePosition.Line into line
            select line.First();
        errors.ToList().ForEach(context.ReportDiagnostic);
    }

    // What a node declares with type parameters, or the type that it names. A lambda has none of its own, and takes its delegate's.
    private static ISymbol? Introduced(SyntaxNode node, SemanticModel model) => node switch
    {
        TypeParameterListSyntax { Parent: { } declaration } => model.GetDeclaredSymbol(declaration),
        ExpressionSyntax when model.GetTypeInfo(node) is { Type: null, ConvertedType: { } target } => target,
        NameSyntax => model.GetSymbolInfo(node).Symbol as ITypeSymbol,
        _ => null,
    };

    private static void CheckArray(OperationAnalysisContext context)
    {
        IOperation array = (context.Operation as IArrayElementReferenceOperation)?.ArrayReference ?? context.Operation;
        if (array.Type is IArrayTypeSymbol { Rank: > 1 } type && !IsLeftOut(array.Syntax, array.SemanticModel!))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.MultiDimensional, array.Syntax.GetLocation(), type));
        }
    }

    // What the compiler leaves out of the assembly does no harm.
    private static bool IsLeftOut(SyntaxNode code, SemanticModel model) => code.Ancestors().Any(node => node is UsingDirectiveSyntax || model.GetOperation(node) switch
    {
        INameOfOperation => true,
        IInvocationOperation { TargetMethod: { IsConditional: true } method } => !method.GetAttributes().SelectMany(attribute => attribute.ConstructorArguments)
            .Any(symbol => node.SyntaxTree.Options.PreprocessorSymbolNames.Contains(symbol.Value)),
        _ => node is StatementSyntax and not LocalFunctionStatementSyntax && model.AnalyzeControlFlow(node) is { Succeeded: true, StartPointIsReachable: false },
    });
}
