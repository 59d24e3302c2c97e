using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TmLed.Desktop.Tests.Device;

/// <summary>Rules that the device code's source has to keep.</summary>
[TestClass]
public class SourceTests
{
    // From the top. The files outside any folder come last.
    private static readonly string[] Layers = ["Services", "Display", "Buttons", "Text", "Panels", "Chips", "Bus", "TmLed.nfproj-src"];

    [TestMethod]
    public void EachFolderUsesOnlyThoseBelowIt()
    {
        static int Layer(SyntaxTree file) => Array.IndexOf(Layers, Path.GetFileName(Path.GetDirectoryName(file.FilePath)));
        string root = Path.Combine(Shell.Root, "TmLed.nfproj-src");
        SyntaxTree[] files = [.. Layers[..^1].Select(folder => Path.Combine(root, folder)).Append(root).SelectMany(Parse)];
        var library = CSharpCompilation.Create("TmLed", files, [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]);
        (SyntaxTree User, string Name, SyntaxTree Home)[] uses =
        [
            .. from file in files
               let model = library.GetSemanticModel(file)
               from name in file.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>()
               let symbol = model.GetSymbolInfo(name).Symbol
               where symbol is not (null or INamespaceSymbol)
               from declaration in symbol.DeclaringSyntaxReferences
               select (file, symbol.Name, declaration.SyntaxTree),
        ];
        Assert.Contains(use => Layer(use.Home) > Layer(use.User), uses);
        Assert.AreEqual("", string.Join('\n', uses.Where(use => Layer(use.Home) < Layer(use.User)).Select(use => $"{use.User.FilePath}: {use.Name}")));
    }

    [TestMethod]
    public void EveryOnDeviceTestRunsThroughTheGuardAgainstLostFailures()
    {
        MethodDeclarationSyntax[] tests = [.. Parse(Path.Combine(Shell.Root, "TmLed.Tests"))
            .SelectMany(file => file.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>()).Where(method => method.AttributeLists.Count > 0)];
        Assert.IsNotEmpty(tests);
        Assert.IsEmpty(tests.Where(test => test.ExpressionBody?.Expression.ToString().StartsWith("Test.Run(", StringComparison.Ordinal) != true).Select(test => test.Identifier.Text));
    }

    [TestMethod]
    public void AFailureKeepsItsWordsAndLosesItsCommas()
    {
        var failure = Assert.ThrowsExactly<InvalidOperationException>(() => TmLed.Tests.Test.Run(() => throw new ArgumentException("one, two, three")));
        Assert.AreEqual("ArgumentException: one; two; three", failure.Message);
    }

    private static IEnumerable<SyntaxTree> Parse(string folder) =>
        Directory.GetFiles(folder, "*.cs").Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path));
}
