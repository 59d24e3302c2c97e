using System.Text.RegularExpressions;
using static TmLed.Desktop.Tests.Device.BuildAssert;

namespace TmLed.Desktop.Tests.Device;

/// <summary>What the dotnet commands do with the template's device project.</summary>
[TestClass]
[TestCategory("Slow")]
public class SdkTests
{
    [TestMethod]
    public void WarningsAndErrorsHaveTheUsersFileAndLine()
    {
        string project = NewProject("Places", "<TreatWarningsAsErrors>true</TreatWarningsAsErrors><NoWarn>TMLED003</NoWarn>");
        File.WriteAllText($"{project}/Clock.cs", """
            static class Clock
            {
            #if NANOFRAMEWORK_1_0
                static void Time(TmLed.LedDisplay display, int hour) => display.Show($"{hour:00}");
                static void Heat(TmLed.LedDisplay display) => display.Show($"{21.5}{TmLed.Keys.S1}");
            #endif
            }
            """);
        (int Status, string Output) build = NewUser.Dotnet("build", project);
        Succeeds(build, "Clock.cs(4,77): warning TMLED001");
        Assert.Contains("Clock.cs(5,67): warning TMLED002", build.Output);
        Assert.Contains(" 2 Warning(s)", build.Output);

        File.WriteAllText($"{project}/Clock.cs", "class Clock\n{\n    public System.Func<int> Hour { get; set; }\n}");
        Fails(NewUser.Dotnet("build", project, "--no-restore"), "Clock.cs(3,12): error TMLED101");
    }

    [TestMethod]
    public void OnlyTheWarningThatIsNamedBecomesAnError()
    {
        string project = NewProject("Named", "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>");
        File.WriteAllText($"{project}/Clock.cs", """
            static class Clock
            {
                static void All(TmLed.LedDisplay display, int n, System.DateTime time) =>
                    display.Show($"{n:00}{21.5}{TmLed.Keys.S1}{time.TimeOfDay:mm}{time:ss.ff}{n:G3}");
            }
            """);

        // The last digit of each code, and whether it was an error or a warning.
        static string Said((int Status, string Output) build) => string.Join(
            ' ', Regex.Matches(build.Output, "(error|warning) TMLED00.").Select(found => $"{found.Value[^1]}{found.Value[0]}").Distinct().Order());

        Assert.AreEqual("1w 2w 3w 4w 5w 6w", Said(NewUser.Dotnet("build", project, "-warnaserror")));
        Edit($"{project}/Oven.csproj", "</OutputType>", "</OutputType><WarningsAsErrors>TMLED001</WarningsAsErrors>");
        Assert.AreEqual("1e 2w 3w 4w 5w 6w", Said(NewUser.Dotnet("build", project, "--no-restore")));
        string others = string.Join(';', Enumerable.Range(2, 5).Select(number => $"TMLED00{number}"));
        Assert.AreEqual("1w 2e 3e 4e 5e 6e", Said(NewUser.Dotnet("build", project, "--no-restore", $"-p:WarningsAsErrors=\"{others}\"")));
    }

    [TestMethod]
    [DataRow("Off", "<RunAnalyzers>false</RunAnalyzers>")]
    [DataRow("Quiet", "<NoWarn>TMLED101;TMLED102</NoWarn>")]
    public void WhatCannotRunGivesNoImageWithoutTheAnalyzersEither(string folder, string setting)
    {
        string project = NewProject(folder, setting);
        File.WriteAllText($"{project}/Clock.cs", "class Clock { int Hour(System.Func<int> read, int[,] zones) => read() + zones[1, 1]; }");
        (int Status, string Output) build = NewUser.Dotnet("build", project);
        Fails(build, "Oven.csproj : error TMLED101: Func is generic");
        Assert.Contains("Oven.csproj : error TMLED102", build.Output);
        Assert.IsEmpty(Directory.GetFiles($"{project}/bin", "Oven.bin", SearchOption.AllDirectories));
    }

    [TestMethod]
    public void RunningPointsToThePreviewAndToWhatAddsOne()
    {
        string project = NewProject("Run", ""), preview = $"{project}.Preview";
        string Refusal(string advice)
        {
            (int Status, string Output) run = NewUser.Dotnet("run", "--project", project, "--no-build");
            Fails(run, advice);
            return run.Output;
        }

        Succeeds(NewUser.Dotnet("restore", project), "");

        // The command runs in the repository's root, and the folder's name has a space.
        Directory.CreateDirectory(preview);
        string named = Regex.Match(Refusal("To see it in a browser: dotnet run"), "--project \"(.*)\"").Groups[1].Value;
        Assert.AreEqual(preview, Path.GetFullPath(named, Shell.Root));
        Directory.Delete(preview, recursive: true);
        Refusal($"{Path.Combine("docs", "preview.md")} says, and then: dotnet run --project \"{named}\"");
    }

    [TestMethod]
    public void TheAssemblyHasTheProjectsVersionUnlessItsCodeGivesOne()
    {
        string project = NewProject("Version", "<Version>1.2.0-beta</Version>");
        Version Built()
        {
            Succeeds(NewUser.Dotnet("build", project), "Oven.bin");
            return DeviceBuild.Read(Directory.GetFiles($"{project}/bin/Debug", "Oven.*").Single(file => Path.GetExtension(file) is ".exe" or ".dll")).Assembly.Name.Version;
        }

        Assert.AreEqual(new Version(1, 2, 0, 0), Built());
        File.WriteAllText($"{project}/AssemblyInfo.cs", """[assembly: System.Reflection.AssemblyVersion("3.4.0.0")]""");
        Assert.AreEqual(new Version(3, 4, 0, 0), Built());
    }

    [TestMethod]
    public void DesktopHabitsLeadToTheImageAndNeverToAStaleOne()
    {
        string project = NewProject("Habits", ""), image = $"{project}/bin/Release/Oven.bin";
        Succeeds(NewUser.Dotnet("publish", project), "publish");
        CollectionAssert.AreEqual(File.ReadAllBytes(image), File.ReadAllBytes($"{project}/bin/Release/publish/Oven.bin"));
        Fails(NewUser.Dotnet("run", "--project", project, "-c", "Release", "--no-build"), $"--deploy --serialport PORT --image \"{image}\"");

        Succeeds(NewUser.Dotnet("restore", $"{project}/..", "-p:Configuration=Release"), "");
        Assert.IsTrue(File.Exists(image), "A restore leaves an image that is up to date.");
        Edit($"{project}/Oven.csproj", "<ItemGroup>", """<ItemGroup><PackageReference Include="nanoFramework.Absent" Version="1.0.0" />""");
        Fails(NewUser.Dotnet("build", $"{project}/..", "-c", "Release"), "NU1101");
        Assert.IsFalse(File.Exists(image));
    }

    [TestMethod]
    public void APackageThatWasRaisedWithoutTheSdkIsAnError()
    {
        string project = NewProject("Versions", ""), artifacts = NewUser.Folder.Place("artifacts");
        string version = DeviceBuild.Elements("TmLed.nfproj-src/TmLed.nuspec", "version").Single().Value;
        Succeeds(Shell.Run("dotnet", "pack", NewUser.Folder.Place("TmLed.nfproj-src/TmLed.nuspec"), "--version", "9.0.0", "--output", artifacts), "9.0.0");
        Succeeds(NewUser.Dotnet("add", project, "package", "TmLed", "--version", "9.0.0", "--no-restore"), "9.0.0");
        Fails(NewUser.Dotnet("build", project), $"Oven.csproj : error : The line <Project Sdk=\"TmLed/{version}\"> and the PackageReference to TmLed 9.0.0");
    }

    private static string NewProject(string folder, string properties)
    {
        string project = NewUser.NewOven(folder) + "/Oven";
        Edit($"{project}/Oven.csproj", "</OutputType>", "</OutputType>" + properties);
        return project;
    }

    private static void Edit(string file, string old, string replacement) => File.WriteAllText(file, File.ReadAllText(file).Replace(old, replacement, StringComparison.Ordinal));
}
