using System.Text;
using Spectre.Console;
using TmLed.Cli;

if (!Console.IsOutputRedirected)
{
    Console.OutputEncoding = Encoding.UTF8;
}

return new CommandLine(new Terminal(Console.Out, Console.Error, Console.IsOutputRedirected ? null : AnsiConsole.Console)).Run(args);
