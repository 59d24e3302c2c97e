using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Mono.Cecil;
using TmLed.Analyzers;

namespace TmLed.Desktop.Tests.Device;

/// <summary>What a user's device build says of their code. Which formats work was measured on the emulated firmware.</summary>
[TestClass]
[TestCategory("Slow")]
public class AnalyzerTests
{
    [TestMethod]
    [DataRow("""text = $"{n:00}";""", "00", "Write \"D2\" instead.")]
    [DataRow("""text = $"{(byte)n,4:0}";""", "0", "Write \"D1\" instead.")]
    [DataRow("""text = ((ulong)n).ToString("#");""", "#", "Write \"D1\" instead.")]
    [DataRow("""text = n.ToString("#,##0");""", "#,##0", "Write \"N0\" instead.")]
    [DataRow("""text = n.ToString("00:00");""", "00:00", "and join the parts yourself.")]
    [DataRow("""text = x.ToString("0.0 V");""", "0.0 V", "Write \"F1\" instead, and put the other characters outside the format.")]
    [DataRow("""text = x.ToString("t0.00");""", "t0.00", "Write \"F2\" instead, and put the other characters outside the format.")]
    [DataRow("""text = x.ToString("F2 V");""", "F2 V", "Write \"F2\" instead, and put the other characters outside the format.")]
    [DataRow("""text = n.ToString("X2h");""", "X2h", "Write \"X2\" instead, and put the other characters outside the format.")]
    [DataRow("""text = x.ToString("0%");""", "0%", "Multiply by 100. Write \"F0\" instead, and put the other characters outside the format.")]
    [DataRow("""text = n.ToString(n > 0 ? "D2" : "0");""", "0", "Write \"D1\" instead.")]
    [DataRow("""text = n.ToString("B4");""", "B4", "one by one.")]
    [DataRow("""text = n.ToString("G0");""", "G0", "Write \"D\" instead.")]
    [DataRow("""text = x.ToString("0.0");""", "0.0", "Write \"F1\" instead.")]
    [DataRow("""text = f.ToString(Pattern);""", "#.##", "Write \"F2\" instead.")]
    [DataRow("""text = $"{x:00.0}";""", "00.0", "Write \"F1\" instead, and call PadLeft(4, '0') on the text.")]
    [DataRow("""text = $"{x:P0}";""", "P0", "Multiply by 100, write \"F0\", and add the % yourself.")]
    [DataRow("""text = $"{x:D2}";""", "D2", "Cast the value to an integer first.")]
    [DataRow("""text = $"{x:R}";""", "R", "Write \"F1\" instead.")]
    [DataRow("""text = string.Format("{{0:0}} {0:F1} {1,-3:000}", x, n);""", "000", "Write \"D3\" instead.")]
    [DataRow("""text = string.Format(args: new object[] { n }, format: "{0:00}");""", "00", "Write \"D2\" instead.")]
    [DataRow("""display.Show($"{x:0.0}");""", "0.0", "Write \"F1\" instead.")]
    [DataRow("""text = x.ToString("+0.0;-0.0");""", "+0.0;-0.0", "Write \"F1\" instead, and choose the sign or other text by the value yourself.")]
    [DataRow("""text = n.ToString("+00;-00;0");""", "+00;-00;0", "Write \"D2\" instead, and choose the sign or other text by the value yourself.")]
    [DataRow("""text = x.ToString("00:00");""", "00:00", "such as with \"F0\", and join the parts yourself.")]
    [DataRow("""text = x.ToString("0.0E+0");""", "0.0E+0", "Divide by a power of ten, write \"F1\", and add the exponent yourself.")]
    [DataRow("""text = x.ToString("B4");""", "B4", "Cast the value to an integer first.")]
    [DataRow("""text = x.ToString("G V");""", "G V", "Write \"F1\" instead, and put the other characters outside the format.")]
    [DataRow("""text = x.ToString("G3 V");""", "G3 V", "such as with \"F2\", and put the other characters outside the format.")]
    [DataRow("""text = $"{(byte)n:X4h}";""", "X4h", "PadLeft(4, '0') on the text, and put the other characters outside the format.")]
    public void AFormatThatTheDeviceLacksCountsAnywhere(string code, string format, string advice)
    {
        string warning = Assert.ContainsSingle(AnalyzeStatement(code));
        Assert.StartsWith($"3 TMLED001: The device lacks the format \"{format}\"", warning);
        Assert.EndsWith(advice, warning);
    }

    [TestMethod]
    [DataRow("""text = $"{time:ss.ff}";""", "Call ToString(\"ss.ff\") on the value instead.")]
    [DataRow("""text = string.Format("{0,8:o}", time);""", "Call ToString(\"o\") on the value instead.")]
    [DataRow("""text = $"{time:ss.fK}";""", "Call ToString(\"ss.f'Z'\") on the value instead.")]
    [DataRow("""text = string.Format("{0, 4}", n);""", "{0, 4}. Write {0,4} instead.")]
    [DataRow("""text = string.Format("{0 , -9 :HH mm}", time);""", "Write {0,-9:HH mm} instead.")]
    [DataRow("""text = string.Format("{0 }", new object[n]);""", "Write {0} instead.")]
    [DataRow("""text = string.Format("{0:}", text);""", "Write {0} instead.")]
    public void APlaceholderThatThrowsCountsAnywhere(string code, string advice) => AssertWarning(code, "TMLED005", advice);

    [TestMethod]
    [DataRow("""text = x.ToString("G3");""", "such as with \"F2\".")]
    [DataRow("""display.Show($"{f:g7}");""", "such as with \"F2\".")]
    [DataRow("""text = $"{n:G9}";""", "Write \"D\" instead.")]
    [DataRow("""text = $"{(ulong)n:G19}";""", "Write \"D\" instead.")]
    [DataRow("""text = ((byte)n).ToString("X4");""", "Write \"X\" instead, and call PadLeft(4, '0') on the text.")]
    [DataRow("""text = $"{(short)n:x5}";""", "Write \"x\" instead, and call PadLeft(5, '0') on the text.")]
    [DataRow("""text = string.Format("{0:X9}", n);""", "PadLeft(9, '0') on the text.")]
    [DataRow("""text = time.ToString("ss.FF");""", "Write \"ss.ff\" instead.")]
    [DataRow("""text = $"{time:ss.FF}";""", "Call ToString(\"ss.ff\") on the value instead.")]
    [DataRow("""text = $"{time:HH:mmm zzz}";""", "Write \"HH:mm '+00:00'\" instead.")]
    [DataRow("""text = time.ToString("%g");""", "Write \"'A.D.'\" instead.")]
    public void AFormatThatReadsDifferentlyCountsAnywhere(string code, string advice) => AssertWarning(code, "TMLED006", advice);

    [TestMethod]
    [DataRow("""display.Show($"{21.5}");""", "TMLED002", "ShowNumber")]
    [DataRow("""display.Show($"{f,5:G}");""", "TMLED002", "F1")]
    [DataRow("""display.Scroll("t " + x + "C");""", "TMLED002", "F1")]
    [DataRow("""display.Show(n > 0 ? x.ToString().PadLeft(4) : text);""", "TMLED002", "F1")]
    [DataRow("""display.Show(n switch { 0 => string.Format("{0}C", x), _ => "" });""", "TMLED002", "F1")]
    [DataRow("""display.Show(string.Concat("t", x));""", "TMLED002", "F1")]
    [DataRow("""display.Show(start: 1, text: $"t{x.ToString()}");""", "TMLED002", "F1")]
    [DataRow("""display.Show(x.ToString(null));""", "TMLED002", "F1")]
    [DataRow("""display.Show(key.ToString());""", "TMLED003", "ShowNumber")]
    [DataRow("""display.Show($"{key}");""", "TMLED003", "Keys")]
    [DataRow("""display.Scroll("" + key);""", "TMLED003", "switch")]
    [DataRow("""display.Show($@"{span:mm\:ss}");""", "TMLED004", "ShowTime")]
    public void OtherTextCountsWhereItGoesStraightToTheDisplay(string code, string rule, string advice)
    {
        string warning = Assert.ContainsSingle(AnalyzeStatement(code));
        Assert.StartsWith($"3 {rule}: ", warning);
        Assert.Contains(advice, warning);
        Assert.IsEmpty(AnalyzeStatement(code.Replace("display", "other", StringComparison.Ordinal)));
    }

    [TestMethod]
    [DataRow("""display.Show($"{n:D2}{n:d2}{n:X2}{n:x}{n:F1}{n:N0}{n:E1}{n:G}{n,4}{n}{'c'}{text:00}");""")]
    [DataRow("""display.Show($"{x:F1}{f:f0}{x:N1}{x:E1}{x,6:F}" + n + text);""")]
    [DataRow("""display.Show($"{DateTime.UtcNow:HH:mm}{DateTime.UtcNow:dd.MM}" + DateTime.UtcNow.ToString("HHmm"));""")]
    [DataRow("""display.Show($"{span}{span:c}{key:D}{(int)key}{(int)x}{key.Number()}" + span);""")]
    [DataRow("""display.Show(x.ToString(text) + n.ToString(text) + string.Format(text, x));""")]
    [DataRow("""display.Show(Tidy($"{x}") + $"{x}".Length);""")]
    [DataRow("""display.Show(text, start: $"{x}".IndexOf('.'));""")]
    [DataRow("""display.Show(string.Format("{0:F1}{{1}}{7:00}", x, x));""")]
    [DataRow("""Console.WriteLine($"{x} {key} {span:mm}");""")]
    [DataRow("""display.Show($"{(byte)n:X2}{(ushort)n:X4}{n:X8}{(long)n:X16}{(byte)n:D4}{(byte)n:G3}{n:G10}{(ulong)n:G20}");""")]
    [DataRow("""display.Show(time.ToString("ss.ff") + time.ToString("o") + $@"{time:f}{time:F}{time:g}{time:ss 'off'}{time:ss\f}{time:ddd MMM}");""")]
    [DataRow("""display.Show($"{n, 4}{n , -4:D2}" + string.Format("{0,4} {{0, 4}} {0,-4:D2} {1:HH mm}", n, time));""")]
    public void WhatWorksIsNotWarnedOf(string code) => Assert.IsEmpty(AnalyzeStatement(code));

    [TestMethod]
    [DataRow("class Box<T> { }", "2 TMLED101: Box is generic")]
    [DataRow("class Oven { System.Action<int> _done = n => { }; }", "2 TMLED101: Action is generic")]
    [DataRow("class Oven { void Set(Read read) { } }", "2 TMLED101: Func is generic")]
    [DataRow("class Oven { T Same<T>(T value) => value; }", "2 TMLED101: Same is generic")]
    [DataRow("class Oven { void Run() { void Local<T>() { } } }", "2 TMLED101: Local is generic")]
    [DataRow("delegate void Done<T>(T value);", "2 TMLED101: Done is generic")]
    [DataRow("class Oven { object _grid = new int[2, 2]; }", "2 TMLED102: int[*,*] is multi-dimensional")]
    [DataRow("class Oven { int[,] _grid = { { 1 } }; }", "2 TMLED102: int[*,*] is multi-dimensional")]
    [DataRow("class Oven { int Corner(int[,] grid) => grid[1, 1]; }", "2 TMLED102: int[*,*] is multi-dimensional")]
    public void CodeThatCrashesTheFirmwareIsNamedWithItsLine(string code, string error) =>
        Assert.StartsWith(error, Assert.ContainsSingle(DeviceBuild.Analyze(DeviceBuild.Compilation("using Read = System.Func<int>;\n" + code))));

    [TestMethod]
    [DataRow("text = nameof(Func<int>); int[][] rows = { new int[2] }; n = rows[0][1];")]
    [DataRow("const bool Tried = false; if (Tried) { Func<string> read = text.ToUpper; n = (new int[2, 2])[1, 1]; }")]
    [DataRow("System.Diagnostics.Debug.WriteLine(new int[2, 2].ToString());")]
    public void WhatLeavesNoTraceInTheAssemblyIsAllowed(string code)
    {
        Assert.IsEmpty(AnalyzeStatement(code));
        Assert.AreEqual("", Faults(Statement(code)));
    }

    [TestMethod]
    [DataRow("class Oven { Func<int>[] _reads; }", "TMLED101: Func is generic")]
    [DataRow("class Oven { Func<int> Read() => null; }", "TMLED101: Func is generic")]
    [DataRow("class Oven { int Run(Func<int> read) => read(); }", "TMLED101: Func is generic")]
    [DataRow("class Oven { object Kind() => typeof(Action<int>); }", "TMLED101: Action is generic")]
    [DataRow("class Oven { void Get(out Func<int> read) => read = null; void Run() => Get(out _); }", "TMLED101: Func is generic")]
    [DataRow("class Box<T> { T _value; }", "TMLED101: Box is generic")]
    [DataRow("class Oven { T Same<T>(T value) => value; int Run() => Same(1); }", "TMLED101: Same is generic")]
    [DataRow("class Oven { int Corner(int[,] grid) => grid[1, 1] + (new byte[2, 2])[1, 1]; }", "TMLED102: An array is multi-dimensional")]
    public void CodeThatCannotRunIsFoundInTheAssemblyToo(string code, string error) =>
        Assert.StartsWith(error, Assert.ContainsSingle(Faults("using System; " + code).Split('\n')));

    [TestMethod]
    [DataRow("using Read = System.Func<int>; class Oven { int Heat() => 1; }")]
    [DataRow("class Oven { int[,] _grid; void Set(System.Func<int> read) { } T Same<T>(T value) => value; }")]
    [DataRow("interface IMark<T> { } class Oven : IMark<int> { } delegate void Done<T>(T value);")]
    public void AnAssemblyThatTheFirmwareRunsIsNotRefused(string code) => Assert.AreEqual("", Faults(code));

    [TestMethod]
    public void ADebugCallCountsInADebugBuild()
    {
        SyntaxTree code = CSharpSyntaxTree.ParseText(
            "class Oven { void Run() => System.Diagnostics.Debug.WriteLine(new int[2, 2].ToString()); }", new CSharpParseOptions(preprocessorSymbols: ["DEBUG"]));
        Assert.Contains("TMLED102", Assert.ContainsSingle(DeviceBuild.Analyze(DeviceBuild.Compilation().AddSyntaxTrees(code))));
    }

    [TestMethod]
    public void TheLibrarysOwnCodeRaisesNoAlarm() => Assert.IsEmpty(DeviceBuild.Analyze(DeviceBuild.Compilation(
        DeviceBuild.Items("TmLed.nfproj-src", "Compile").Select(item => File.ReadAllText(Path.Combine(Shell.Root, "TmLed.nfproj-src", item.Attribute("Include").Value.Replace('\\', '/')))))));

    [TestMethod]
    [DataRow("Units", "1.2.9", "")]
    [DataRow("Units", "1.3.0", "TMLED103: Sensor needs Units 1.2, but the image would hold 1.3. Choose packages whose versions agree.")]
    [DataRow("Other", "1.2.0", "TMLED103: Sensor needs Units 1.2, but the image would hold none. Add the package that has Units.dll.")]
    public void ALibraryNeedsTheMinorVersionThatItWasBuiltWith(string present, string version, string error)
    {
        ModuleDefinition sensor = NewUser.Library("Sensor", "1.0");
        sensor.AssemblyReferences.Add(new AssemblyNameReference("Units", new Version(1, 2, 3)));
        byte[][] libraries = [Bytes(sensor), Bytes(NewUser.Library(present, version))];
        Assert.AreEqual(error, Faults("", libraries));
    }

    private static byte[] Bytes(ModuleDefinition module) => NewUser.LibraryFiles(module)[module.Assembly.Name.Name + ".dll"];

    // With a .pdb, as in a build: the compiler then keeps the type of a using directive.
    private static string Faults(string code, params byte[][] libraries)
    {
        using MemoryStream assembly = new(), pdb = new();
        Assert.IsTrue(DeviceBuild.Compilation(code).Emit(assembly, pdb, options: new(debugInformationFormat: DebugInformationFormat.PortablePdb)).Success);
        return string.Join('\n', AssemblyFaults.Find(assembly.ToArray(), libraries).Select(fault => $"{fault.Code}: {fault.Message}"));
    }

    private static void AssertWarning(string code, string rule, string advice)
    {
        string warning = Assert.ContainsSingle(AnalyzeStatement(code));
        Assert.StartsWith($"3 {rule}: ", warning);
        Assert.EndsWith(advice, warning);
    }

    private static string[] AnalyzeStatement(string code) => DeviceBuild.Analyze(DeviceBuild.Compilation(Statement(code)));

    private static string Statement(string code) => $$"""
        using System; using TmLed;
        class Other { void Run(LedDisplay display, Other other, string text, int n, double x, float f, Keys key, TimeSpan span, DateTime time) {
            {{code}} }
            const string Pattern = "#.##";
            void Show(string text, int start = 0) { }
            void Scroll(string text) { }
            string Tidy(string text) => text;
        }
        """;
}
