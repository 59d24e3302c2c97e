using System.Diagnostics;
using TmLed.Testing;

namespace TmLed.Preview;

/// <summary>
/// Polls a service in real time, on a thread that takes the place of the service's own. The pages only leave their wishes here,
/// and that thread carries them out between polls, so a handler that takes its time holds up no page.
/// </summary>
internal sealed class LivePanel : IDisposable
{
    private static readonly TimeSpan TimeForTheLastPoll = TimeSpan.FromMilliseconds(200);

    private readonly TestPanel _panel;
    private readonly DisplayService _service;
    private readonly Thread _thread;
    private volatile bool _isEnding;
    private Keys _down;

    public LivePanel(TestPanel panel, DisplayService service, TextWriter terminal)
    {
        ArgumentNullException.ThrowIfNull(panel);
        panel.CheckService(service);
        PollLoop.CheckNotStarted(service);
        (_panel, _service, IsUnplugged) = (panel, service, panel.IsUnplugged);
        _thread = new Thread(() => panel.Polls.DriveLive(service, Run)) { IsBackground = true };
        View = new PanelView(panel);
        Problems = new ProblemLog(terminal, Changes);

        // Only a ButtonService reads keys. A wiring has all of its chip's unless it lists some, even on a module without any.
        KeyQueue = new KeyQueue(service is ButtonService ? panel.Display.Wiring.KeyCount : 0);

        service.Witness = Problems.AddException;
        panel.Wires.Changed += TakeViolations;
        panel.Model.Written += _ => Changes.Raise();
        panel.Model.Controlled += Changes.Raise;
    }

    public static IReadOnlyList<int> Speeds { get; } = [1, 10, 60];

    /// <summary>Raised whenever something that the page shows may have changed.</summary>
    public ChangeSignal Changes { get; } = new();

    public PanelView View { get; }

    public KeyQueue KeyQueue { get; }

    public ProblemLog Problems { get; }

    public int Speed { get; set; } = 1;

    public bool IsUnplugged { get; set; }

    private int Debounce => (_service as ButtonService)?.DebounceMilliseconds ?? 0;

    // Time stays slow after a release for as long as a second click would make a double press.
    private bool AreKeysInUse => _service is ButtonService buttons && !KeyQueue.IsQuietFor((long)Debounce + buttons.DoublePressMilliseconds);

    public void Start() => _thread.Start();

    public void Dispose()
    {
        _isEnding = true;
        if (_thread.IsAlive)
        {
            _thread.Join(TimeForTheLastPoll);
        }
    }

    // Each round makes as many polls as the speed says, and before each of them lets the real time of one round pass. So time
    // keeps its speed on a busy computer too, where the polls are only further apart, as they are on a busy device.
    private void Run(Action<long> pollAt)
    {
        var clock = Stopwatch.StartNew();
        long lastRound = 0;
        while (!_isEnding)
        {
            long elapsed = clock.ElapsedMilliseconds - lastRound;
            lastRound += elapsed;
            int polls = 0;
            do
            {
                long now = _panel.Milliseconds + elapsed;
                CarryOutWishes(now);
                pollAt(now);
            }
            while (++polls < Speed && !AreKeysInUse && !_isEnding);

            Thread.Sleep((int)Math.Max(1, lastRound + _service.PollMilliseconds - clock.ElapsedMilliseconds));
        }
    }

    private void CarryOutWishes(long now)
    {
        if (_panel.IsUnplugged != IsUnplugged)
        {
            _panel.IsUnplugged = IsUnplugged;
            Changes.Raise();
        }

        Keys down = KeyQueue.DownAt(now, Debounce);
        if (down != _down)
        {
            _panel.Hold(_down = down);
        }
    }

    // They are taken out of the panel, which would otherwise keep them all, and refuse to be read from the first one on.
    private void TakeViolations()
    {
        if (_panel.Wires.Violations is [_, ..] violations)
        {
            violations.ForEach(Problems.AddViolation);
            violations.Clear();
        }
    }
}
