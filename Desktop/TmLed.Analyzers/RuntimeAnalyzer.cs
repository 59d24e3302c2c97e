using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace TmLed.Analyzers;

/// <summary>Refuses what the compiler and the metadata processor both let through, and a device then fails to start with.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RuntimeAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rules.Generic, Rules.MultiDimensional, Rules.UnboundReference];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSemanticModelAction(FindGenerics);
        context.RegisterOperationAction(CheckArray, OperationKind.ArrayCreation, OperationKind.ArrayElementReference);
        context.RegisterCompilationAction(CheckReferences);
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

    // NuGet gives a library any later version of what it needs, but nanoCLR binds only to the same major and minor one.
    private static void CheckReferences(CompilationAnalysisContext context)
    {
        ImmutableArray<IAssemblySymbol> libraries = context.Compilation.SourceModule.ReferencedAssemblySymbols;
        IEnumerable<Diagnostic> errors =
            from library in libraries
            from needed in library.Modules.First().ReferencedAssemblies
            let found = libraries.FirstOrDefault(other => other.Name == needed.Name)?.Identity.Version.ToString(2)
            where found != needed.Version.ToString(2)
            let advice = found == null ? $"Add the package that has {needed.Name}.dll" : "Choose packages whose versions agree"
            select Diagnostic.Create(Rules.UnboundReference, Location.None, library.Name, needed.Name, needed.Version.ToString(2), found ?? "none", advice);
        errors.ToList().ForEach(context.ReportDiagnostic);
    }
}
