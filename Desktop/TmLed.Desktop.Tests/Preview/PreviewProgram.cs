using System.Diagnostics;

namespace TmLed.Desktop.Tests.Preview;

/// <summary>A program that serves a preview, in a process of its own.</summary>
internal sealed class PreviewProgram(params IEnumerable<string> arguments) : IDisposable
{
    public Process Process { get; } = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true });

    public async Task<Uri> ReadAddress() => RunningPreview.AddressIn(await Process.StandardOutput.ReadLineAsync().WaitAsync(Wait.Limit));

    /// <summary>Asks the program to end, and returns its exit status. It takes this signal as it takes Ctrl+C, which a background job ignores.</summary>
    public async Task<int> End()
    {
        Shell.Run("sh", "-c", $"kill -TERM {Process.Id}");
        await Process.WaitForExitAsync().WaitAsync(Wait.Limit);
        return Process.ExitCode;
    }

    public void Dispose()
    {
        Process.Kill();
        Process.Dispose();
    }
}
