using System.CommandLine;
using TmLed.Cli.Decode;

namespace TmLed.Cli;

/// <summary>Parses the arguments, runs a command and turns bad input into one line and exit status 2.</summary>
internal sealed class CommandLine(Terminal terminal)
{
    public int Run(string[] args)
    {
        var shared = new SharedOptions();
        var clock = new ClockCommand(terminal, shared);
        var root = new RootCommand("Runs the TmLed driver against a pin-level model of its chips. Without a command it runs the clock.")
        {
            clock.Create(),
            new ShowCommand(terminal, shared).Create(),
            new KeysCommand(terminal, shared).Create(),
            new FontCommand(terminal, shared).Create(),
            new ChipsCommand(terminal).Create(),
            new DecodeCommand(terminal, shared).Create(),
        };
        clock.AddTo(root);

        // Without this, text that starts with @ would name a file of arguments.
        ParseResult given = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        try
        {
            new ArgumentCheck(given).Run(args);
            return given.Invoke(new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception exception) when (exception is ArgumentException or IOException or UnauthorizedAccessException)
        {
            string parameter = $" (Parameter '{(exception as ArgumentException)?.ParamName}')";
            terminal.Complain(exception.Message.Replace(parameter, "", StringComparison.Ordinal));
            return 2;
        }
    }
}
