using Mono.Cecil;

namespace TmLed.Desktop.Tests.Device;

[TestClass]
public class ProjectTests
{
    public static IEnumerable<string> Projects =>
        Directory.GetDirectories(Shell.Root).Where(folder => Directory.GetFiles(folder, "*.nfproj").Length > 0).Select(Path.GetFileName);

    // The desktop build takes every file that it finds, and an .nfproj only those that it lists.
    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void EverySourceFileIsListed(string project)
    {
        string folder = Path.Combine(Shell.Root, project);
        IEnumerable<string> found = Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(folder, file).Replace('/', '\\')).Where(file => file.Split('\\')[0] is not ("obj" or "bin"));
        CollectionAssert.AreEquivalent(found.ToList(), DeviceBuild.Items(project, "Compile").Select(item => item.Attribute("Include").Value).ToList());
    }

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void ReferencesAgreeWithPackagesConfig(string project) => CollectionAssert.AreEquivalent(
        Packages(Path.Combine(project, "packages.config"), "package").Select(package => $"{package.Id}.{package.Version}").ToList(),
        DeviceBuild.HintPaths(project).Select(path => Directory.GetParent(path).Parent.Name).Distinct().ToList());

    [TestMethod]
    public void OneSolutionPacksEverything() => CollectionAssert.AreEquivalent(
        ProjectsIn("Desktop/TmLed.Desktop.slnx").Except(["TmLed.Desktop.Tests"]).Append("Package").ToList(), ProjectsIn("build/Packages.slnx").ToList());

    // NuGet turns a backslash into the system's separator, and then looks for a pattern's folder before the last such separator.
    [TestMethod]
    [DataRow('\\')]
    [DataRow('/')]
    public void ThePackagesPatternsFindTheirFoldersOnEverySystem(char separator)
    {
        IEnumerable<string> folders =
            from file in DeviceBuild.Elements("TmLed.nfproj-src/TmLed.nuspec", "file")
            let pattern = file.Attribute("src").Value.Replace('\\', separator)
            where pattern.Contains('*')
            select string.Join('/', pattern[..pattern.IndexOf('*')].Split(separator)[..^1]);
        Assert.AreEqual("../build/Sdk ../docs", string.Join(' ', folders));
    }

    [TestMethod]
    [TestCategory("Slow")]
    public void ThePackageDeclaresWhatTheLibraryBindsTo()
    {
        List<(string Id, string Version)> used = Packages("TmLed.nfproj-src/packages.config", "package");
        CollectionAssert.AreEquivalent(
            used.Select(package => (package.Id, UpToTheNextMinor(Version.Parse(package.Version)))).ToList(),
            Packages("TmLed.nfproj-src/TmLed.nuspec", "dependency"));

        using ModuleDefinition library = DeviceBuild.Read(DeviceBuild.Library);
        foreach (AssemblyNameReference reference in library.AssemblyReferences)
        {
            Assert.AreEqual("c07d481e9758c731", Convert.ToHexStringLower(reference.PublicKeyToken));
            string id = reference.Name.Replace("mscorlib", "CoreLibrary", StringComparison.Ordinal).Replace("nanoFramework.", "", StringComparison.Ordinal);
            Assert.Contains(($"nanoFramework.{id}", reference.Version.ToString(3)), used);
        }

        string version = DeviceBuild.Elements("TmLed.nfproj-src/TmLed.nuspec", "version").Single().Value;
        Assert.AreEqual(version, typeof(Cli.CommandLine).Assembly.GetName().Version.ToString(3));
        Assert.AreEqual("1.0", library.Assembly.Name.Version.ToString(2), "Released binaries bind only to this version.");
    }

    [TestMethod]
    [TestCategory("Slow")]
    public void TheOnDeviceTestsPassOnAnInstalledInterpreter()
    {
        string[] interpreter = Environment.GetEnvironmentVariable("NanoClr")?.Split(' ');
        string folder = DeviceBuild.Output("TmLed.Tests", "");
        if (interpreter == null || !File.Exists(Path.Combine(folder, "NFUnitTest.pe")) || !DeviceBuild.HintPaths("TmLed.Tests").All(File.Exists))
        {
            Assert.Inconclusive("Skipped the run on nanoCLR: it needs NanoClr set, the real packages and the metadata processor.");
        }

        // The launcher exits with 0 whatever happens.
        (_, string output) = Shell.Run(interpreter[0], [.. interpreter[1..], .. Directory.GetFiles(folder, "*.pe")]);
        Assert.AreEqual(DeviceBuild.CountDeviceTests(), output.Split(["Test passed,", "Test skipped,TmLed.Tests.PinTests."], StringSplitOptions.None).Length - 1, output);
    }

    private static IEnumerable<string> ProjectsIn(string solution) =>
        DeviceBuild.Elements(solution, "Project").Select(project => Path.GetFileNameWithoutExtension(project.Attribute("Path").Value));

    private static string UpToTheNextMinor(Version lowest) => $"[{lowest},{lowest.Major}.{lowest.Minor + 1}.0)";

    private static List<(string Id, string Version)> Packages(string file, string element) =>
        [.. DeviceBuild.Elements(file, element).Select(package => (package.Attribute("id").Value, package.Attribute("version").Value))];
}
