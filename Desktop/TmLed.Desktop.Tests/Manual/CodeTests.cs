using TmLed.Desktop.Tests.Device;
using static TmLed.Desktop.Tests.Device.BuildAssert;

namespace TmLed.Desktop.Tests.Manual;

/// <summary>Every C# block goes into a fresh template, by the steps in docs/application.md and those beside it.</summary>
[TestClass]
[TestCategory("Slow")]
public class CodeTests
{
    private const string TestsPage = "docs/testing.md";

    // The README and each section that has whole files. The kitchen timer's test is on a page of its own.
    public static IEnumerable<(string Page, string Heading)> Programs =>
        from page in Page.All
        where page != TestsPage
        from section in Page.Text(page).Split("\n## ")
        where Page.Blocks(section, "csharp").Any(Example.IsFile)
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

        Page.Blocks(steps, "csharp").Where(Example.IsFile).ToList().ForEach(block => File.WriteAllText(Path.Combine(folder, block.Split('\n')[0]["// ".Length..]), block));
        (int Status, string Output) build = NewUser.Dotnet("build", folder, "-c", "Release");
        Succeeds(build, "Oven.bin");
        Assert.Contains(" 0 Warning(s)", build.Output);
        if (isTested)
        {
            Succeeds(NewUser.Dotnet("test", folder, "-c", "Release", "--no-build", "--filter", "KitchenTimerTests"), "Passed!");
        }
    }

    [TestMethod]
    public void APieceCompilesForTheDeviceWithoutAWarning()
    {
        Example[] pieces = [.. Example.All.Where(example => !Example.IsFile(example.Blocks[0]))];
        Assert.IsGreaterThan(10, pieces.Length);
        Array.ForEach(pieces, piece => Assert.IsEmpty(DeviceBuild.Analyze(DeviceBuild.Compilation(piece.Sources())), piece.Name));
    }
}
