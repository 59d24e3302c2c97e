using TmLed.Cli;

namespace TmLed.Desktop.Tests.Programs;

/// <summary>Runs tmled in this process, with its output redirected.</summary>
internal static class Tool
{
    /// <summary>What a command line that must succeed prints.</summary>
    public static string Output(params string[] arguments)
    {
        (int status, string output, string error) = Run(arguments);
        Assert.AreEqual((0, ""), (status, error));
        return output;
    }

    /// <summary>The one line with which a command line must be refused.</summary>
    public static string Error(params string[] arguments)
    {
        (int status, string output, string error) = Run(arguments);
        Assert.AreEqual((2, "", 1), (status, output, error.Count(c => c == '\n')));
        return error;
    }

    public static (int Status, string Output, string Error) Run(params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        return (new CommandLine(new Terminal(output, error, null)).Run(arguments), output.ToString(), error.ToString());
    }
}
