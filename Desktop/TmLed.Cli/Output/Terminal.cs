using Spectre.Console;

namespace TmLed.Cli;

/// <summary>Where output goes. <paramref name="Screen"/> is null when standard output is redirected.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, IAnsiConsole? Screen)
{
    /// <summary>Whether output goes to a pipe that nobody reads any more. A command that could go on for long ends then.</summary>
    public bool IsClosed => Out is PipeWriter { IsClosed: true };

    /// <summary>Replaces whatever a terminal or an XML parser would take as anything but text.</summary>
    public static string Printable(string text) => Preview.Printable.Line(text);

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

    /// <summary>Writes a table, or its rows as lists where the terminal is too narrow for it. A cell may have several lines.</summary>
    public void WriteTable(string[] headings, string[][] rows)
    {
        int WidthOf(int column) => rows.Append(headings).SelectMany(row => row[column].Split('\n')).Max(line => line.Length);
        int width = Enumerable.Range(0, headings.Length).Sum(column => "|  ".Length + WidthOf(column)) + "|".Length;
        if (width > Screen?.Profile.Width)
        {
            foreach (string[] row in rows)
            {
                Out.WriteLine(row[0]);
                headings.Zip(row, (heading, cell) => $"  {heading}:{(cell.Contains('\n', StringComparison.Ordinal) ? "\n" : " ")}{cell}")
                    .Select(item => item.ReplaceLineEndings(Out.NewLine + "    "))
                    .Skip(1).ToList().ForEach(Out.WriteLine);
            }

            return;
        }

        Table table = new Table().Border(TableBorder.Ascii2).AddColumns(headings);
        Array.ForEach(rows, row => table.AddRow(row));
        IAnsiConsole console = Screen ?? AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(Out),
            Ansi = AnsiSupport.No,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        if (Screen == null)
        {
            console.Profile.Width = width;
        }

        console.Write(table);
    }
}
