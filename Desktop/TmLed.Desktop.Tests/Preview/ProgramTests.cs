using TmLed.Desktop.Tests.Device;
using TmLed.Desktop.Tests.Programs;
using static TmLed.Desktop.Tests.Device.BuildAssert;

namespace TmLed.Desktop.Tests.Preview;

/// <summary>The two ways to start a preview: the template's project and tmled.</summary>
[TestClass]
[TestCategory("Slow")]
[DoNotParallelize]
public class ProgramTests
{
    [ClassCleanup]
    public static Task CloseBrowser() => Chromium.Close();

    [TestMethod]
    public void ThePackageHasOnePublicClass() => Assert.AreEqual(typeof(BrowserPreview), typeof(BrowserPreview).Assembly.GetExportedTypes().Single());

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public async Task TheTemplatesPreviewRunsTheUsersApp()
    {
        string folder = NewUser.NewOven("Previewed");

        // Its thread would keep the process alive, and the service would print its exception's escape.
        await File.WriteAllTextAsync($"{folder}/Oven/App.cs", """
            internal sealed class App
            {
                public App(TmLed.LedDisplay display, TmLed.ButtonService service)
                {
                    new System.Threading.Thread(() => System.Threading.Thread.Sleep(-1)).Start();
                    service.ButtonUp += key => throw new System.Exception("\u001b[2J");
                    service.Press += key => display.Show("PUSH");
                }
            }
            """);
        Succeeds(NewUser.Dotnet("build", $"{folder}/Oven.Preview"), " 0 Warning(s)");
        using var program = new PreviewProgram($"{folder}/Oven.Preview/bin/Debug/net10.0/Oven.Preview.dll");
        await using Tab tab = await Tab.Open(await program.ReadAddress());
        await tab.Click(5);
        await tab.Shows("PU5H");
        Assert.AreEqual("Oven.Preview", await tab.Page.GetTitleAsync());
        Assert.AreEqual(0, await program.End());
        Assert.DoesNotContain("\e", await program.Process.StandardOutput.ReadToEndAsync(), StringComparison.Ordinal);
    }

    [TestMethod]
    public async Task TmledServesTheClockThoughItStartsWithoutAspNetCore()
    {
        Assert.DoesNotContain("AspNetCore", await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "tmled.runtimeconfig.json")));
        using var program = new PreviewProgram(Path.Combine(AppContext.BaseDirectory, "tmled.dll"), "clock", "--web", "--brightness", "2");
        await using Tab tab = await Tab.Open(await program.ReadAddress());
        await tab.Click(4);
        await Wait.For("brightness 3", () => tab.Text("#brightness"));
        Assert.MatchesRegex(@"^Display: \d\d\.?\d\d$", await tab.Label());
    }

    [TestMethod]
    public void TheClockEndsAfterItsSeconds() => Assert.MatchesRegex(@"http://localhost:\d+\n", Tool.Output("clock", "--web", "--seconds", "1"));
}
