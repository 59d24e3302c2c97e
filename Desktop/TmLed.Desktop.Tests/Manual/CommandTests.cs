using System.Text.RegularExpressions;

namespace TmLed.Desktop.Tests.Manual;

/// <summary>The manual's commands have only such characters as cmd, PowerShell, bash and zsh all pass on alike.</summary>
[TestClass]
public class CommandTests
{
    private const string Programs = "bash|dotnet|git|nanoclr|nanoff|nuget|sigrok-cli|tmled";

    // The lines of sh blocks, and the commands and options in running text. Options are given to a program.
    private static string[] Commands =>
    [
        .. from page in Page.All
           let text = Page.Text(page)
           from command in Page.Blocks(text, "sh").SelectMany(block => block.TrimEnd().Split('\n')).Concat(Page.Find(text, $"`((?:(?:{Programs}) |--?[a-z])[^`]*)`"))
           select command.StartsWith('-') ? "tmled " + command : command,
    ];

    // cmd is the strictest. It knows neither # nor single quotes, and acts on % ^ & | < > and parentheses.
    [TestMethod]
    public void CommandsHaveOnlyCharactersThatCmdPassesOn()
    {
        Assert.IsGreaterThan(50, Commands.Length);
        Assert.AreEqual("", string.Join('\n', Commands.Where(command => !Regex.IsMatch(command, """^(?:[\w ./:=+*!-]|"[\w .:?*]+")+$"""))));
    }
}
