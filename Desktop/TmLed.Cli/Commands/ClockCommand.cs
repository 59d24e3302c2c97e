using System.CommandLine;
using System.Diagnostics;
using Samples.Esp32Clock;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace TmLed.Cli;

internal sealed class ClockCommand(Terminal terminal, SharedOptions shared)
{
    private const string Title = "The clock sample";
    private const int RedirectedSeconds = 3;

    // These are written past the live display, which would redraw itself around them.
    private const string ShowCursor = "\e[?25h";
    private const string HideCursor = "\e[?25l";

    private readonly NumberOption _seconds = new("--seconds", "N", "End the clock after this long", 1, 86_400);
    private readonly Option<bool> _web = new("--web") { Description = "Show the clock in a browser, with keys to click" };

    public Command Create() => AddTo(new Command("clock", "Run the clock sample, with keyboard keys as its buttons"));

    public Command AddTo(Command command)
    {
        command.Add(_seconds);
        command.Add(_web);
        command.SetAction(Run);
        return shared.AddAllTo(command);
    }

    private int Run(ParseResult given)
    {
        int? seconds = given.GetValue(_seconds);
        using var simulation = new Simulation(SimulationSettings.From(given, shared));
        var wall = new WallClock();
        using DisplayService service = simulation.Display.Wiring.KeyCount > 0 ? new ButtonService(simulation.Display) : new DisplayService(simulation.Display);

        // This comes before the clock's own handler, which reads the wall clock.
        service.Polled += now => wall.Elapsed = now * TimeSpan.TicksPerMillisecond;
        _ = new DeskClock(simulation.Display, service, wall);
        Picture Step(long now)
        {
            simulation.IdleUntil(now);
            service.Poll(now);
            return simulation.Picture;
        }

        int reportedViolations = 0;
        if (given.GetValue(_web))
        {
            reportedViolations = RunInBrowser(simulation, service, seconds);
        }
        else if (terminal.Screen is { Profile.Capabilities.Ansi: true } screen)
        {
            RunLive(screen, new Keyboard(screen, simulation), Step, seconds * 1000L ?? long.MaxValue);
        }
        else
        {
            RunPlain(Step, (seconds ?? RedirectedSeconds) * 1000L);
        }

        int status = simulation.Finish(terminal, Title, simulation.Picture);
        return reportedViolations > 0 ? 1 : status;
    }

    // Returns the number of violations, which the preview reports as they happen.
    private int RunInBrowser(Simulation simulation, DisplayService service, int? seconds)
    {
        WebFramework.Load();
        service.Polled += simulation.IdleUntil;
        using var end = new CancellationTokenSource(seconds * 1000 ?? Timeout.Infinite);
        var settings = new PreviewSettings(Title, terminal.Out, terminal.Error) { OpensBrowser = terminal.Screen != null };
        return BrowserPreview.Serve(simulation.Panel, service, settings, end.Token);
    }

    // Simulated time, as fast as it will go.
    private void RunPlain(Func<long, Picture> step, long end)
    {
        string shown = "";
        for (long now = 0; now < end && !terminal.IsClosed; now += Simulation.StepMilliseconds)
        {
            Picture picture = step(now);
            if (picture.Cells != shown)
            {
                shown = picture.Cells;
                terminal.Draw(picture);
                terminal.Out.WriteLine($"cells {shown} at {now} ms");
            }
        }
    }

    private void RunLive(IAnsiConsole screen, Keyboard keyboard, Func<long, Picture> step, long end)
    {
        // Ctrl+C ends the loop rather than the process, so that the cursor comes back and the files are written.
        bool cancelled = false;
        Console.CancelKeyPress += (_, press) => press.Cancel = cancelled = true;
        using var suspension = new Suspension(() => terminal.Out.Write(ShowCursor));
        screen.Live(Text.Empty).Cropping(VerticalOverflowCropping.Bottom).Start(live =>
        {
            var time = Stopwatch.StartNew();
            string shown = "";
            (int, int) size = (screen.Profile.Width, screen.Profile.Height);
            void Draw(bool wasSuspended)
            {
                Picture picture = step(time.ElapsedMilliseconds);
                string state = $"cells {picture.Cells}, brightness {picture.Brightness}";
                var rows = new Rows(new ScreenDrawing(picture), new Text(state), new Text(keyboard.Help));
                if (wasSuspended)
                {
                    // The live display goes up by its own height before it draws, and the shell's lines are there now.
                    terminal.Out.Write(HideCursor + new string('\n', Segment.SplitLines(rows.GetSegments(screen)).Count));
                    shown = "";
                }

                if (size != (screen.Profile.Width, screen.Profile.Height))
                {
                    // The terminal has folded the old lines in its own way, so they cannot be overwritten.
                    (size, shown) = ((screen.Profile.Width, screen.Profile.Height), "");
                    screen.Clear();
                }

                if (state != shown)
                {
                    shown = state;
                    live.UpdateTarget(rows);
                }
            }

            while (!cancelled && time.ElapsedMilliseconds < end && keyboard.Step())
            {
                suspension.Draw(Draw);
                Thread.Sleep(Simulation.StepMilliseconds);
            }
        });
    }

    // Starts at the computer's time; setting it changes only this object.
    private sealed class WallClock : IWallClock
    {
        private long _origin = DateTime.Now.Ticks;

        public long Elapsed { get; set; }

        public long Ticks
        {
            get => _origin + Elapsed;
            set => _origin = value - Elapsed;
        }
    }
}
