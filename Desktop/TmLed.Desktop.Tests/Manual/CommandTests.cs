using System.Text.RegularExpressions;

namespace TmLed.Desktop.Tests.Manual;

/// <summary>Every command in the manual hands its program the same words in each shell.</summary>
[TestClass]
public sealed class CommandTests : IDisposable
{
    private const string Programs = "bash|dotnet|nanoclr|nanoff|nuget|sigrok-cli|tmled";

    private readonly string _folder = Directory.CreateTempSubdirectory("TmLed shell ").FullName;

    // The lines of sh blocks, and the commands and options in running text. Options are given to a program.
    private static string[] Commands =>
    [
        .. from page in Page.All
           let text = Page.Text(page)
           from command in Page.Blocks(text, "sh").SelectMany(block => block.TrimEnd().Split('\n')).Concat(Page.Find(text, $"`((?:(?:{Programs}) |--?[a-z])[^`]*)`"))
           select command.StartsWith('-') ? "tmled " + command : command,
    ];

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    // cmd cannot be run here. It knows neither # nor single quotes, and acts on % ^ & | < > and parentheses.
    [TestMethod]
    public void CommandsHaveOnlyCharactersThatCmdPassesOn()
    {
        Assert.IsGreaterThan(50, Commands.Length);
        Assert.AreEqual("", string.Join('\n', Commands.Where(command => !Regex.IsMatch(command, """^(?:[\w ./:=+*!-]|"[\w .:?*]+")+$"""))));
    }

    // Interactive, as a user has them: only there does zsh know no comments, and do both expand an exclamation mark.
    [TestMethod]
    [DataRow("bash", "--norc -i", "PATH=$PWD/programs:$PATH")]
    [DataRow("zsh", "-f -i", "PATH=$PWD/programs:$PATH")]
    [DataRow("pwsh", "-NoProfile -Command -", "$env:PATH = \"$PWD/programs:$env:PATH\"")]
    public void AShellPassesTheWordsAsCmdDoes(string shell, string options, string findPrograms)
    {
        if (!Shell.Has(shell) || OperatingSystem.IsWindows())
        {
            Assert.Inconclusive($"Skipped the manual's commands in {shell}: it needs that shell, on Linux or macOS.");
            return;
        }

        // In place of each program, one that writes down its arguments.
        Directory.CreateDirectory($"{_folder}/programs");
        foreach (string program in Programs.Split('|'))
        {
            File.WriteAllText($"{_folder}/programs/{program}", $"#!/bin/sh\n{{ printf '[%s]' {program} \"$@\"; echo; }} >> calls\n");
            File.SetUnixFileMode($"{_folder}/programs/{program}", UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        // The one pattern has a file to match. cmd leaves that to dotnet.
        Directory.CreateDirectory($"{_folder}/TmLed/artifacts");
        File.WriteAllText($"{_folder}/TmLed/artifacts/TmLed.Templates.1.nupkg", "");
        string[] commands = [.. Commands.Where(command => !command.StartsWith("cd ", StringComparison.Ordinal))];
        File.WriteAllLines($"{_folder}/typed", [findPrograms, .. commands]);
        (_, string output) = Shell.Run("sh", "-c", $"""cd "$0" && HISTFILE= {shell} {options} < typed""", _folder);

        IEnumerable<string> expected = commands.Select(command => string.Concat(
            Page.Find(command.Replace(".*.nupkg", ".1.nupkg", StringComparison.Ordinal), """((?:[^ "]|"[^"]*")+)""").Select(word => $"[{word.Replace("\"", "", StringComparison.Ordinal)}]")));
        Assert.AreEqual(string.Join('\n', expected), File.ReadAllText($"{_folder}/calls").TrimEnd(), output);
    }
}
