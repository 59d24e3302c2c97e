using PuppeteerSharp;

namespace TmLed.Desktop.Tests.Preview;

/// <summary>The browser that the variable Chromium names, or one on the PATH. Tests share it, so they must run one at a time.</summary>
internal static class Chromium
{
    private static readonly string Program = Environment.GetEnvironmentVariable("Chromium") ?? Enumerable.FirstOrDefault(
        from name in (string[])["chromium", "chromium-browser", "google-chrome"]
        from folder in Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
        select Path.Combine(folder, name),
        File.Exists);

    private static IBrowser _browser;

    public static async Task<IBrowser> Start()
    {
        if (Program == null)
        {
            Assert.Inconclusive("Skipped the preview in a browser: it needs chromium on the PATH, or its path in the variable Chromium.");
        }

        // Chromium refuses to run as root with its sandbox.
        string[] asRoot = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        int limit = (int)Wait.Limit.TotalMilliseconds;
        return _browser ??= await Puppeteer.LaunchAsync(new() { ExecutablePath = Program, Timeout = limit, Args = ["--disable-component-update", .. asRoot] });
    }

    public static async Task Close()
    {
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _browser = null;
    }
}
