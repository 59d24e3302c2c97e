using Microsoft.CodeAnalysis.CSharp;
using static TmLed.Desktop.Tests.Device.BuildAssert;

namespace TmLed.Desktop.Tests.Device;

/// <summary>What "dotnet new tmled" writes for its options.</summary>
[TestClass]
[TestCategory("Slow")]
public class TemplateTests
{
    public static IEnumerable<Chip> Chips => Enum.GetValues<Chip>();

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void EveryChipGetsAnApplicationThatCompilesAndPassesItsTests(Chip chip)
    {
        string name = chip.ToString();
        Datasheet sheet = Datasheet.Of(name);
        int mostDigits = sheet.Modes.Where(mode => mode.Segs.Count >= 7).Max(mode => mode.Grids);
        Succeeds(NewUser.New(name, "--chip", name, "--digits", $"{mostDigits}", "--stb", "5", "--clk", "6", "--dio", "7"), "created");

        string program = Read($"{name}/{name}/Program.cs"), panel = Read($"{name}/{name}/Panel.cs"), app = Read($"{name}/{name}/App.cs");
        string tests = Read($"{name}/{name}.Tests/AppTests.cs");
        string bus = sheet.IsTwoWire ? "TwoWireBus(new GpioController(), clk: 6, dio: 7)" : "GpioBus(new GpioController(), stb: 5, clk: 6, dio: 7)";
        string service = sheet.Keys.Any() ? "new ButtonService" : "new DisplayService";
        Assert.Contains(bus, program);
        Assert.Contains(service, program);
        Assert.Contains(service, Read($"{name}/{name}.Preview/Program.cs"));
        Assert.Contains($"up to {mostDigits} such digits", panel);
        string wiring = $"Wiring.{(sheet.GridsAreAnodes ? "CommonAnode" : "CommonCathode")}(Chip.{chip}, digits: {mostDigits})";
        Assert.Contains(wiring, panel);
        Assert.DoesNotContain("Chip.", program + app + tests, "The wiring stands once.");
        Assert.IsFalse(File.Exists(NewUser.Folder.Place($"{name}/nuget.config")));

        Assert.IsEmpty(new IlAudit(DeviceBuild.Compile(program, panel, app)).Unsupported());
        Assert.IsEmpty(DeviceBuild.Analyze(DeviceBuild.Compilation(program, panel, app)));
        DesktopBuild.RunTests(panel, app, tests);
    }

    [TestMethod]
    [DataRow("Drive", @"C:\src\TmLed\artifacts")]
    [DataRow("Share", @"\\server\share\artifacts")]
    [DataRow("Rooted", "/srv/artifacts")]
    public void AFullPathToThePackagesIsKept(string name, string path)
    {
        Succeeds(NewUser.New(name, "--packages", path), "created");
        Assert.Contains($"value=\"{path}\"", Read($"{name}/nuget.config"));
    }

    [TestMethod]
    public void AnUnknownChipIsRefused()
    {
        Fails(NewUser.New("Unknown", "--chip", "TM9999"), "'TM9999' is not a valid value for --chip");
        Assert.IsFalse(Directory.Exists(NewUser.Folder.Place("Unknown")));
    }

    [TestMethod]
    [DataRow("--digits 6 --stb 13", "--digits is 6; the usual panel on the TM1618 has 1 to 5.", "--stb is 13, --clk 13 and --dio 14;")]
    [DataRow("--chip TM1637 --digits 0 --clk 14", "--digits is 0;", "--clk is 14 and --dio 14;")]
    [DataRow("--chip TM1637 --clk 4")]
    public void ImpossibleDigitsAndPinsStopTheCompiler(string options, params string[] expected)
    {
        Succeeds(NewUser.New(options, options.Split(' ')), "created");
        string[] errors =
        [
            .. from file in (string[])["Panel.cs", "Program.cs"]
               from error in CSharpSyntaxTree.ParseText(Read($"{options}/{options}/{file}")).GetDiagnostics()
               select error.ToString(),
        ];
        Assert.HasCount(expected.Length, errors);
        expected.Zip(errors).ToList().ForEach(pair => Assert.Contains(pair.First, pair.Second));
    }

    private static string Read(string file) => File.ReadAllText(NewUser.Folder.Place(file));
}
