using TmLed.Desktop.Tests.Device;
using static TmLed.Desktop.Tests.Device.BuildAssert;

namespace TmLed.Desktop.Tests.Manual;

/// <summary>Every C# block goes into a fresh template, by the steps in docs/application.md and those beside it.</summary>
[TestClass]
[TestCategory("Slow")]
public class CodeTests
{
    private const string FileName = "// Oven";
    private const string TestsPage = "docs/testing.md";

    // The README and each section that has whole files. The kitchen timer's test is on a page of its own.
    public static IEnumerable<(string Page, string Heading)> Programs =>
        from page in Page.All
        where page != TestsPage
        from section in Page.Text(page).Split("\n## ")
        where Page.Blocks(section, "csharp").Any(IsFile)
        select (page, section.Split('\n')[0]);

    [TestMethod]
    [DynamicData(nameof(Programs))]
    public void AProgramBuildsWithoutAWarning(string page, string heading)
    {
        string folder = NewUser.NewOven(heading.Trim('#', ' '));
        bool isTested = heading == "A kitchen timer";
        string steps = Page.Section(page, heading) + (isTested ? Page.Text(TestsPage) : "");
        foreach (string[] command in Page.Blocks(steps, "sh").Where(block => block.StartsWith("dotnet add", StringComparison.Ordinal)).Select(block => block.Trim().Split(' ')))
        {
            Succeeds(NewUser.Dotnet([command[1], Path.Combine(folder, command[2]), .. command[3..]]), "added");
        }

        Page.Blocks(steps, "csharp").Where(IsFile).ToList().ForEach(block => File.WriteAllText(Path.Combine(folder, block.Split('\n')[0]["// ".Length..]), block));
        (int Status, string Output) build = NewUser.Dotnet("build", folder, "-c", "Release");
        Succeeds(build, "Oven.bin");
        Assert.Contains(" 0 Warning(s)", build.Output);
        if (isTested)
        {
            Succeeds(NewUser.Dotnet("test", folder, "-c", "Release", "--no-build", "--filter", "KitchenTimerTests"), "Passed!");
        }
    }

    [TestMethod]
    public void APieceCompilesInItsPlace()
    {
        string[] template = [.. Directory.GetFiles(NewUser.NewOven("Pieces") + "/Oven", "*.cs").Select(File.ReadAllText)];
        string[] pieces = [.. Page.All.SelectMany(page => Page.Blocks(Page.Text(page), "csharp")).Where(block => !IsFile(block))];
        Assert.IsGreaterThan(10, pieces.Length);
        foreach (string piece in pieces)
        {
            string declared = Array.Find(["var bus =", "public static Wiring Wiring =>"], start => piece.StartsWith(start, StringComparison.Ordinal));
            string line = template.SelectMany(file => file.Split('\n')).Single(line => line.Contains(declared ?? "service.Start();", StringComparison.Ordinal));
            IEnumerable<string> files = template.Select(file => file.Replace(line, declared == null ? $"{line}\n{piece}" : piece, StringComparison.Ordinal));
            Assert.IsEmpty(DeviceBuild.Analyze(DeviceBuild.Compilation(files)), piece);
        }
    }

    private static bool IsFile(string block) => block.StartsWith(FileName, StringComparison.Ordinal);
}
