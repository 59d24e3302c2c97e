using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using TmLed.Testing;

namespace TmLed.Desktop.Tests.Preview;

/// <summary>A preview in this process, on a port of its own. A test subscribes to its service before it starts it.</summary>
internal sealed class RunningPreview : IAsyncDisposable
{
    private readonly CancellationTokenSource _end = new();
    private readonly ConcurrentQueue<string> _events = new();
    private Task<int> _serving = Task.FromResult(0);

    public RunningPreview(Wiring wiring, bool readsKeys = true)
    {
        Panel = new TestPanel(wiring);
        Service = readsKeys ? new ButtonService(Display) : new DisplayService(Display);
    }

    public TestPanel Panel { get; }

    public LedDisplay Display => Panel.Display;

    public DisplayService Service { get; }

    public ButtonService Buttons => (ButtonService)Service;

    public Lines Terminal { get; } = new();

    public Uri Address { get; private set; }

    /// <summary>What the handlers from <see cref="Log"/> have been given.</summary>
    public string Events => string.Join(", ", _events);

    public static Uri AddressIn(string output) => new(Regex.Match(output, @"http://localhost:\d+").Value);

    public KeysHandler Log(string name) => keys => _events.Enqueue($"{name} {keys}".Replace(", ", "+", StringComparison.Ordinal));

    public async Task Start(int? port = null, string title = "Test")
    {
        var settings = new PreviewSettings(title, Terminal, Terminal) { Port = port ?? PageServer.FreePort() };
        _serving = Task.Factory.StartNew(() => BrowserPreview.Serve(Panel, Service, settings, _end.Token), TaskCreationOptions.LongRunning);
        await Wait.Until(() => _serving.IsCompleted || Terminal.Text.Length > 0);
        await (_serving.IsCompleted ? _serving : Task.CompletedTask);
        Address = AddressIn(Terminal.Text);
    }

    /// <summary>Returns the number of violations.</summary>
    public async Task<int> End()
    {
        await _end.CancelAsync();
        return await _serving.WaitAsync(Wait.Limit);
    }

    public async ValueTask DisposeAsync()
    {
        await End();
        _end.Dispose();
    }

    /// <summary>A terminal that may be read while another thread writes to it.</summary>
    internal sealed class Lines : TextWriter
    {
        private readonly ConcurrentQueue<string> _lines = new();

        public string Text => string.Join('\n', _lines);

        public override Encoding Encoding => Encoding.UTF8;

        public override void WriteLine(string value) => _lines.Enqueue(value);
    }
}
