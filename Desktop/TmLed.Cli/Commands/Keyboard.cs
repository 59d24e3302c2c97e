using Spectre.Console;

namespace TmLed.Cli;

/// <summary>Turns keystrokes into taps on the model's first four keys; a terminal does not report releases.</summary>
internal sealed class Keyboard(IAnsiConsole screen, Simulation simulation)
{
    private const string Letters = "hmfb";
    private const int StepsPerHalfTap = 3;

    // A key held on the keyboard repeats faster than taps can be played.
    private const int MostTapsWaiting = 5;

    private readonly int _keyCount = simulation.Display.Wiring.KeyCount;
    private readonly Queue<Keys> _steps = new();

    public string Help => _keyCount == 0 ? $"{simulation.Chip.Sheet.Name} has no keys.  q quit" : "h hours   m minutes   f 12/24 h   b brightness   q quit";

    /// <summary>Sets the model's keys for the next poll. False once the user has asked to quit.</summary>
    public bool Step()
    {
        while (!Console.IsInputRedirected && screen.Input.IsKeyAvailable() && screen.Input.ReadKey(intercept: true) is { } stroke)
        {
            if (stroke.Key is ConsoleKey.Q or ConsoleKey.Escape)
            {
                return false;
            }

            int index = Letters.IndexOf(char.ToLowerInvariant(stroke.KeyChar), StringComparison.Ordinal);
            if (index >= 0 && index < _keyCount && _steps.Count < MostTapsWaiting * 2 * StepsPerHalfTap)
            {
                for (int step = 0; step < 2 * StepsPerHalfTap; step++)
                {
                    _steps.Enqueue(step < StepsPerHalfTap ? Keys.None : (Keys)(1 << index));
                }
            }
        }

        simulation.Hold(_steps.TryDequeue(out Keys next) ? next : Keys.None);
        return true;
    }
}
