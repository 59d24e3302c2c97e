using System.Globalization;
using System.Text.RegularExpressions;

namespace TmLed.Desktop.Tests.Manual;

/// <summary>Each of the manual's examples runs, and does what the text around it says.</summary>
[TestClass]
[TestCategory("Slow")]
public class ExampleTests
{
    private static readonly Dictionary<string, Action<Bench>> Claims = new()
    {
        ["README.md: TmLed 1"] = bench => bench.Boot().Shows("HI  ").Tap(Keys.S3).Shows("   3"),
        ["buttons.md: Dimming and waking 1"] = bench =>
        {
            Assert.AreEqual(7, bench.Boot().Run(30_000).Panel.Brightness);
            Assert.AreEqual(0, bench.Run(20).Panel.Brightness);
            Assert.AreEqual(7, bench.Tap(Keys.S1).Panel.Brightness);
        },
        ["buttons.md: Threads 1"] = bench =>
        {
            bench.With(bench.Wiring).Panel.Hold(Keys.S1);
            bench.Boot().Shows("tE5t");
        },
        ["buttons.md: Shutting down 1"] = bench => Assert.ThrowsExactly<ObjectDisposedException>(() => bench.Boot().Shows("    ").Run(20)),
        ["esp32.md: Wiring 1"] = bench => KeyStopsTheStopwatch(bench.With(bench.Wiring, hasDout: true)),
        ["esp32.md: Wiring 2"] = KeyStopsTheStopwatch,
        ["examples.md: A kitchen timer 1"] = bench => bench.Boot().Tap(Keys.S1).Shows("01.00").Tap(Keys.S2).Shows("run ").Run(10_000).Shows("00.50"),
        ["examples.md: A scoreboard 1"] = bench =>
        {
            bench.With(Boards.Tm1637Clock).With(Boards.Tm1637Clock).Boot().Tap(Keys.S1).Tap(Keys.S9).Tap(Keys.S2, bench.SecondPanel).Shows("   2");
            Assert.AreEqual("   1", bench.SecondPanel.Text);
        },
        ["examples.md: A battery clock 1"] = bench =>
        {
            static string Now() => DateTime.UtcNow.ToString("HH:mm", CultureInfo.InvariantCulture);
            string before = Now();
            bench.With(Boards.Tm1637Clock).Boot();
            Assert.Contains(bench.Panel.Text, new[] { before, Now() });
            Assert.AreEqual(1, bench.Panel.Brightness);
        },
        ["examples.md: Pins shared with a clock chip 1"] = bench => Assert.IsTrue(bench.Boot().Tap(Keys.S1).Shows("    ").Panel.IsOn),
        ["examples.md: A matrix 1"] = bench =>
        {
            bench.With(Wiring.Matrix(Chip.TM1640)).Boot();
            string fromTheTop = string.Join(' ', Enumerable.Range(1, 8).Reverse().Select(grid => Row(bench, grid)));
            Assert.AreEqual("...##... ..####.. .######. ######## ...##... ...##... ...##... ...##...", fromTheTop);
        },
        ["panels.md: Any other panel 1"] = bench =>
        {
            KeyStopsTheStopwatch(bench);
            Assert.AreEqual((7, 1), (bench.Wiring.DigitCount, bench.Wiring.IndicatorCount));
            Assert.AreEqual("K1:KS3+K1:KS1+K1:KS2", bench.Wiring.NameOf(Keys.S1 | Keys.S2 | Keys.S3));
        },
        ["panels.md: Any other panel 2"] = bench => bench.Boot().Run(12_100).Shows("    12"),
        ["panels.md: Finding an unknown wiring 1"] = bench => bench.With(Boards.QyfV1).Boot().Run(12_100).Shows("      12"),
        ["text.md: Text and numbers 1"] = bench => bench.Boot().Run(1100).Shows("   1"),
        ["text.md: Text 1"] = bench => bench.Boot().Run(2000).Shows("  Hi"),
        ["text.md: Fields 1"] = bench => bench.Boot().Run(2000).Shows("21.5C"),
        ["text.md: Messages 1"] = bench => bench.Boot().Run(2000).Shows("HELP").Run(20).Shows("  21"),
        ["text.md: Segments and glyphs 1"] = bench =>
            Assert.AreEqual("49 27 72 80", string.Join(' ', bench.Boot().Panel.Segments.Select(bits => $"{bits:X2}"))),
        ["text.md: Indicators and single LEDs 1"] = bench =>
        {
            Assert.AreEqual("True False True", string.Join(' ', bench.Boot().Panel.Indicators));
            Assert.AreEqual("..#..... ..####..", $"{Row(bench, 2)} {Row(bench, 1)}");
        },
        ["text.md: Scrolling and blinking 1"] = bench => bench.Boot().Run(280).Shows("EL:L0").Run(240).Shows("LL  ").Run(3500).Shows("  :  "),
        ["text.md: Several changes in one update 1"] = bench => bench.Boot().Run(2000).Shows("12:30."),
    };

    // The wirings that a page names in its text, for the examples that do not run on the template's.
    private static readonly Dictionary<string, (string Words, string Wiring)> NamedWirings = new()
    {
        ["esp32.md: Wiring 1"] = ("On a TM1623", "Wiring.CommonCathode(Chip.TM1623, 4)"),
        ["esp32.md: Wiring 2"] = ("Wiring.CommonAnode(Chip.TM1637, 4)", "Wiring.CommonAnode(Chip.TM1637, 4)"),
    };

    // An example without claims fails, and so do claims without an example.
    public static IEnumerable<string> Names => Example.All.Select(example => example.Name).Union(Claims.Keys);

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void AnExampleDoesWhatItsTextSays(string name)
    {
        Example example = Example.All.Single(example => example.Name == name);
        if (NamedWirings.TryGetValue(name, out (string Words, string Wiring) named))
        {
            Assert.Contains(named.Words, Page.Text("docs/" + name.Split(':')[0]));
            example = example with { Blocks = [$"{Example.WiringProperty} {named.Wiring};", .. example.Blocks] };
        }

        Check(example);
    }

    [TestMethod]
    public void TheCallsInTheTableOfNumbersAndInTheRunningTextWork()
    {
        string page = Page.Text("docs/text.md");
        MatchCollection table = Regex.Matches(page, @"(?m)^\| `(Show[^`]+)`[^|]*\| `([^`]+)` \|$");
        string[] rows = [.. table.Select(row => $"display.{row.Groups[1]}; // \"{row.Groups[2]}\"\n")];
        string[] calls = [.. Page.Find(page, @"`(\w+\([^`]*\w: [^`]*\))`").Select(call => $"display.{call};\n")];
        Assert.IsGreaterThan(5, Math.Min(rows.Length, calls.Length));
        Example wiring = Example.All.Single(example => example.Name == "text.md: Text and numbers 1");
        using var bench = new Bench(wiring with { Blocks = [.. wiring.Blocks, string.Concat([.. rows, .. calls])] });
        bench.Boot();
    }

    [TestMethod]
    [DataRow("text.md: Fields 1", "ShowNumber(21.5", "ShowNumber(12.5", typeof(AssertFailedException))]
    [DataRow("text.md: Text 1", "// \"12.34\"", "// \"1234\"", typeof(AssertFailedException))]
    [DataRow("text.md: Indicators and single LEDs 1", "SetIndicator(0", "SetIndicator(3", typeof(ArgumentOutOfRangeException))]
    [DataRow("examples.md: A matrix 1", "8 - row", "row + 1", typeof(AssertFailedException))]
    [DataRow("README.md: TmLed 1", "buttons.Start();", "", typeof(AssertFailedException))]
    public void AWrongExampleFails(string name, string right, string wrong, Type failure)
    {
        Example example = Example.All.Single(example => example.Name == name);
        string[] blocks = [.. example.Blocks.Select(block => block.Replace(right, wrong, StringComparison.Ordinal))];
        Assert.IsInstanceOfType(Assert.Throws<Exception>(() => Check(example with { Blocks = blocks })), failure);
    }

    private static void Check(Example example)
    {
        using var bench = new Bench(example);
        Claims[example.Name](bench);
    }

    // The template's App blinks while it is stopped, so the last look comes in a lit half.
    private static void KeyStopsTheStopwatch(Bench bench) => Assert.AreEqual("2", bench.Boot().Run(2100).Tap(Keys.S1).Run(3000).Panel.Text.Trim());

    private static string Row(Bench bench, int grid) => string.Concat(Enumerable.Range(1, 8).Select(seg => bench.Panel.IsLit(grid, seg) ? '#' : '.'));
}
