using System.Diagnostics;

namespace TmLed.Desktop.Tests;

internal static class Shell
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static bool Has(string program) =>
        Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, program)));

    /// <summary>Runs a program in the repository's root, and returns its exit status and all that it printed.</summary>
    public static (int Status, string Output) Run(string program, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = Root, RedirectStandardOutput = true, RedirectStandardError = true };

        // A build node that stayed behind would keep the pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        using var process = Process.Start(start);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} did not end.");
        }

        return (process.ExitCode, output.Result + errors.Result);
    }

    private static string FindRoot(DirectoryInfo folder) => folder.GetFiles("TmLed.sln").Length > 0 ? folder.FullName : FindRoot(folder.Parent);
}
