using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using TmLed.Testing;

namespace TmLed.Preview;

/// <summary>Shows an application's panel in a browser, with keys to press.</summary>
public static class BrowserPreview
{
    /// <summary>
    /// Polls the service in real time, and serves the panel at an address that it prints. It opens that address in the browser
    /// unless the output is redirected. Like the device's <c>Main</c> it never returns; Ctrl+C ends the process.
    /// </summary>
    /// <param name="panel">The panel whose display the application was handed.</param>
    /// <param name="service">The service that the application was handed, whose thread has not been started.</param>
    [DoesNotReturn]
    public static void Run(TestPanel panel, DisplayService service)
    {
        string title = Assembly.GetEntryAssembly()?.GetName().Name ?? "TmLed";
        Serve(panel, service, new PreviewSettings(title, Console.Out, Console.Error) { OpensBrowser = !Console.IsOutputRedirected }, CancellationToken.None);

        // Returning would leave the process waiting for the application's own threads, or for a handler that never ends.
        Environment.Exit(0);
    }

    /// <summary>Runs until Ctrl+C or the token ends it, and returns the number of violations that it has reported.</summary>
    internal static int Serve(TestPanel panel, DisplayService service, PreviewSettings settings, CancellationToken end)
    {
        using var live = new LivePanel(panel, service, settings.Error);
        using var server = PageServer.Start(live, settings);
        settings.Out.WriteLine($"The preview is at {server.Address}");
        settings.Out.WriteLine("Press Ctrl+C to end it.");
        live.Start();
        if (settings.OpensBrowser)
        {
            OpenBrowser(server.Address, settings.Error);
        }

        server.WaitForEnd(end);
        return live.Problems.ViolationCount;
    }

    private static void OpenBrowser(string address, TextWriter error)
    {
        // When "dotnet watch" starts the program again, the tab that is open reconnects.
        if (Environment.GetEnvironmentVariable("DOTNET_WATCH_ITERATION") is not (null or "1"))
        {
            return;
        }

        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            error.WriteLine("No browser could be started, so open that address yourself.");
        }
    }
}
