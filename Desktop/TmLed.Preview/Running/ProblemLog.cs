using System.Diagnostics;

namespace TmLed.Preview;

/// <summary>An exception or a violation with its stack, and how often it has come.</summary>
internal sealed record Problem(string Text, int Count);

/// <summary>Keeps the latest problems for the page, and prints them. One that comes again, perhaps in every poll, is only counted.</summary>
internal sealed class ProblemLog(TextWriter terminal, ChangeSignal changes)
{
    private const int MostKept = 10;

    private readonly Lock _gate = new();

    /// <summary>The newest comes first.</summary>
    public IReadOnlyList<Problem> Latest { get; private set; } = [];

    public int ViolationCount { get; private set; }

    public void AddException(Exception exception) => Add(exception.ToString());

    /// <summary>Call it while the driver is still at the pin, so that the stack leads to the application's call.</summary>
    public void AddViolation(string violation)
    {
        ViolationCount++;

        // Without the time in front of it, a rule that is broken again in the same place is the same problem.
        Add($"The chip's model saw a violation: {violation.Split(": ", 2)[^1]}\n{new StackTrace(skipFrames: 1, fNeedFileInfo: true)}");
    }

    public void Clear()
    {
        lock (_gate)
        {
            Latest = [];
        }

        changes.Raise();
    }

    private void Add(string rawText)
    {
        string text = Printable.Lines(rawText).TrimEnd();
        lock (_gate)
        {
            if (Latest.Any(problem => problem.Text == text))
            {
                Latest = [.. Latest.Select(problem => problem.Text == text ? problem with { Count = problem.Count + 1 } : problem)];
            }
            else
            {
                terminal.WriteLine(text);
                Latest = [new(text, 1), .. Latest.Take(MostKept - 1)];
            }
        }

        changes.Raise();
    }
}
