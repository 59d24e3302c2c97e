using System.Reflection;
using System.Text.RegularExpressions;

namespace TmLed.Desktop.Tests.Device;

/// <summary>What the runner in the tests' image prints for tests that are made to pass, fail and skip.</summary>
[TestClass]
[TestCategory("Slow")]
public class RunnerTests
{
    // A device has these types and one console. It also passes on what a method throws without wrapping it, which Run arranges here.
    private const string Device = """
        namespace nanoFramework.TestFramework
        {
            class TestClassAttribute : Attribute { }
            class TestMethodAttribute : Attribute { }
            class SetupAttribute : Attribute { }
            class CleanupAttribute : Attribute { }
            [AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
            class DataRowAttribute(params object[] row) : Attribute { public object[] MethodParameters => row; }
        }

        namespace nanoFramework.Runtime.Native
        {
            static class GC { public static uint Run(bool compactHeap) => 0; }
        }

        namespace TmLed.TestRunner
        {
            static class Console
            {
                static string _printed = "";
                public static void WriteLine(string line) => _printed += line + "\n";
                public static string Run() { Runner.Run(Runner.TestClasses(typeof(Runner).Assembly.GetTypes())); return _printed; }
            }
        }
        """;

    [TestMethod]
    public void EveryTestHasALineAndTheLastRepeatsWhatWentWrongFirst() => CollectionAssert.AreEqual(
        (string[])
        [
            "The tests begin.",
            "Test failed,Oven.Heats.0,cold",
            "Test skipped,Oven.Lights.0,no pins",
            "Test passed,Oven.Beeps.0,TICKS",
            "Test failed,Hob.Glows.0,dark",
            "Test skipped,Hob.Listens.0,no keys",
            "Totals: 5 tests, 1 passed, 2 failed, 2 skipped. First failure: Oven.Heats.0: cold First skip: no pins",
        ],
        Run("""
            [TestClass] class Oven
            {
                [TestMethod] public static void Heats() => throw new Exception("cold");
                [TestMethod] public static void Lights() => throw new SkipTestException("no pins");
                [TestMethod] public static void Beeps() { }
                public static void NoTest() => throw new Exception();
            }

            class NoTests { [TestMethod] public static void Rings() => throw new Exception(); }

            [TestClass] class Hob
            {
                [TestMethod] public static void Glows() => throw new Exception("dark");
                [TestMethod] public static void Listens() => throw new SkipTestException("no keys");
            }
            """));

    [TestMethod]
    [DataRow("_heat = 1;", "", "3 tests, 3 passed, 0 failed, 0 skipped.")]
    [DataRow("_heat = 2;", "", "3 tests, 2 passed, 1 failed, 0 skipped. First failure: Oven.StaysBelow.0: 2")]
    [DataRow("""throw new Exception("cold");""", "", "3 tests, 0 passed, 3 failed, 0 skipped. First failure: Oven.IsOn.0: cold")]
    [DataRow("""throw new SkipTestException("no pins");""", "throw new Exception();", "3 tests, 0 passed, 0 failed, 3 skipped. First skip: no pins")]
    [DataRow("_heat = 1;", """throw new Exception("hot");""", "4 tests, 3 passed, 1 failed, 0 skipped. First failure: Oven.Cleanup: hot")]
    public void EachRowCountsAndASetupDecidesForItsClass(string setup, string cleanup, string totals) => Assert.AreEqual($"Totals: {totals}", Run($$"""
        [TestClass] class Oven
        {
            static int _heat;
            [TestMethod] public static void IsOn() { if (_heat == 0) throw new Exception("off"); }
            [TestMethod, DataRow(2), DataRow(3)] public static void StaysBelow(int limit) { if (_heat >= limit) throw new Exception("" + limit); }
            [Cleanup] public static void Cool() { {{cleanup}} }
            [Setup] public static void Heat() { {{setup}} }
        }
        """)[^1]);

    private static string[] Run(string tests)
    {
        static string Read(string file) => File.ReadAllText(Path.Combine(Shell.Root, "TmLed.TestRunner", file));
        const string Unwrapped = "Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)";
        string runner = Read("Runner.cs").Replace("Invoke(null, arguments)", Unwrapped, StringComparison.Ordinal);
        Assembly image = DesktopBuild.Load(runner, Read("Report.cs"), $"using System; using nanoFramework.TestFramework; {tests} {Device}");
        string printed = (string)image.GetType("TmLed.TestRunner.Console").GetMethod("Run").Invoke(null, null);
        return Regex.Replace(printed, "(?m)(?<=^Test passed,.*,)[0-9]+$", "TICKS").TrimEnd().Split('\n');
    }
}
