using System.Globalization;
using System.Text;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace TmLed.Cli;

/// <summary>Where output goes. <paramref name="Screen"/> is null when standard output is redirected.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, IAnsiConsole? Screen)
{
    /// <summary>Whether output goes to a pipe that nobody reads any more. A command that could go on for long ends then.</summary>
    public bool IsClosed => Out is PipeWriter { IsClosed: true };

    /// <summary>Replaces whatever a terminal or an XML parser would take as anything but text.</summary>
    public static string Printable(string text) => string.Concat(text.EnumerateRunes().Select(rune =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.OtherNotAssigned
            or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator ? Rune.ReplacementChar : rune));

    public void Complain(string message) => Error.WriteLine("tmled: " + Printable(message));

    public void Draw(Picture picture)
    {
        if (Screen == null)
        {
            TextDrawing.Small(picture).Lines().ToList().ForEach(line => Out.WriteLine(string.Concat(line.Select(ink => ink.Character)).TrimEnd()));
        }
        else
        {
            Screen.Write(new ScreenDrawing(picture));
        }
    }

    public void Write(IRenderable content)
    {
        IAnsiConsole console = Screen ?? AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Out), Ansi = AnsiSupport.No, Enrichment = new() { UseDefaultEnrichers = false } });
        if (Screen == null)
        {
            console.Profile.Width = 160;
        }

        console.Write(content);
    }
}
