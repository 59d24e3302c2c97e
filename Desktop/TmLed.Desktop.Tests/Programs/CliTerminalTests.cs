namespace TmLed.Desktop.Tests.Programs;

/// <summary>tmled under a shell's job control, in a terminal that tmux keeps.</summary>
[TestClass]
[TestCategory("Slow")]
public sealed class CliTerminalTests : IDisposable
{
    private const string LastLine = "q quit";

    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    private string Screen => Tmux("capture-pane", "-p").TrimEnd();

    private bool HasCursor => Tmux("display-message", "-p", "#{cursor_flag}").Trim() == "1";

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [TestMethod]
    public void CtrlZGivesTheCursorBackAndFgDrawsBelowTheShellsLines()
    {
        if (!Shell.Has("tmux"))
        {
            Assert.Inconclusive("tmux is not installed, so Ctrl+Z was not tried.");
        }

        Tmux("-f", "/dev/null", "new-session", "-d", "-x", "100", "-y", "60", "HISTFILE= bash --norc");
        try
        {
            Tmux("send-keys", $"dotnet '{Path.Combine(AppContext.BaseDirectory, "tmled.dll")}' clock", "Enter");
            Await(() => Screen.EndsWith(LastLine, StringComparison.Ordinal) && !HasCursor);
            Tmux("send-keys", "C-z");
            Await(() => Screen.Split(LastLine)[^1].Contains("[1]+", StringComparison.Ordinal) && HasCursor);
            Tmux("send-keys", "echo $((6 * 7))", "Enter", "fg", "Enter");
            Await(() => Screen.EndsWith(LastLine, StringComparison.Ordinal) && !HasCursor);
            Assert.MatchesRegex($"(?s){LastLine}.*\n42\n.*{LastLine}", Screen);
        }
        finally
        {
            Tmux("kill-server");
        }
    }

    private string Tmux(params string[] arguments) => Shell.Run("tmux", ["-S", Path.Combine(_folder, "socket"), .. arguments]).Output;

    private void Await(Func<bool> condition) => Assert.IsTrue(SpinWait.SpinUntil(condition, TimeSpan.FromSeconds(60)), Screen);
}
