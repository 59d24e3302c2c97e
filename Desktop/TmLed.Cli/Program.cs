using System.Text;
using Spectre.Console;
using TmLed.Cli;

if (Console.IsOutputRedirected)
{
    return new CommandLine(new Terminal(PipeWriter.OpenStandardOutput(), Console.Error, null)).Run(args);
}

Console.OutputEncoding = Encoding.UTF8;
return new CommandLine(new Terminal(Console.Out, Console.Error, AnsiConsole.Console)).Run(args);
