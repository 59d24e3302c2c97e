using System.Net;
using System.Net.NetworkInformation;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json;

namespace TmLed.Desktop.Tests.Preview;

/// <summary>The preview's server and its polling thread, with a plain socket in place of the page.</summary>
[TestClass]
[DoNotParallelize]
public sealed class ServerTests : IAsyncDisposable
{
    private readonly RunningPreview _preview = new(Wiring.CommonCathode(Chip.TM1618, 4));
    private readonly CancellationTokenSource _limit = new(Wait.Limit);

    public async ValueTask DisposeAsync()
    {
        await _preview.DisposeAsync();
        _limit.Dispose();
    }

    [TestMethod]
    public async Task ItListensOnlyOnLoopbackAndLeavesATakenPort()
    {
        await _preview.Start();
        await using var second = new RunningPreview(Boards.LedAndKey);
        await second.Start(_preview.Address.Port);
        Assert.AreNotEqual(_preview.Address, second.Address);
        IPEndPoint[] listeners = [.. IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(end => end.Port == second.Address.Port)];
        Assert.IsNotEmpty(listeners);
        Assert.IsTrue(listeners.All(end => IPAddress.IsLoopback(end.Address)));
    }

    [TestMethod]
    public async Task ASecondPreviewGetsTheSamePortWhenItIsStartedAgain()
    {
        // Far below the ports that the system hands out, one of which any connection might take in between.
        await _preview.Start(port: 16_380);
        await using RunningPreview second = new(Boards.LedAndKey), again = new(Boards.LedAndKey);
        await second.Start(_preview.Address.Port);
        await second.End();
        await again.Start(_preview.Address.Port);
        Assert.AreEqual(second.Address, again.Address);
    }

    [TestMethod]
    [DataRow("/", "Host", "localhost:PORT", 200)]
    [DataRow("/page.js", "Host", "127.0.0.1:PORT", 200)]
    [DataRow("/page.css", "Origin", "http://localhost:PORT", 200)]
    [DataRow("/", "Host", "other.test:PORT", 403)]
    [DataRow("/", "Host", "localhost", 403)]
    [DataRow("/", "Origin", "http://other.test", 403)]
    [DataRow("/", "Origin", "http://localhost:1", 403)]
    [DataRow("/", "Origin", "null", 403)]
    [DataRow("/TmLed.dll", "Host", "localhost:PORT", 404)]
    public async Task ItAnswersOnlyItsOwnPage(string path, string header, string value, int status)
    {
        await _preview.Start();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        client.DefaultRequestHeaders.Add(header, value.Replace("PORT", $"{_preview.Address.Port}", StringComparison.Ordinal));
        using HttpResponseMessage answer = await client.GetAsync(new Uri(_preview.Address, path), _limit.Token);
        Assert.AreEqual(status, (int)answer.StatusCode);
    }

    [TestMethod]
    public async Task ASocketFromAnotherOriginIsRefused()
    {
        await _preview.Start();
        Assert.Contains("'403'", (await Assert.ThrowsExactlyAsync<WebSocketException>(() => Connect("http://other.test"))).Message);
    }

    [TestMethod]
    [DataRow("")]
    [DataRow("hold")]
    [DataRow("hold -1")]
    [DataRow("hold 32")]
    [DataRow("hold 99999999999")]
    [DataRow("speed 0")]
    [DataRow("{\"speed\": 60}")]
    [DataRow("plug", 100_000, WebSocketCloseStatus.MessageTooBig)]
    public async Task ABadMessageClosesItsSocketAndStopsNothing(string text, int times = 1, WebSocketCloseStatus why = WebSocketCloseStatus.InvalidPayloadData)
    {
        await _preview.Start();
        using ClientWebSocket good = await Connect(), bad = await Connect();
        await Send(bad, "hold 1");
        await Sees(good, "held", "1");
        await Send(bad, string.Concat(Enumerable.Repeat(text, times)));
        while (await Receive(bad) != "")
        {
        }

        Assert.AreEqual(why, bad.CloseStatus);
        await Send(good, "hold 2");
        await Holds(Keys.S2);
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public async Task AConnectionThatBreaksOrFallsSilentLetsGoOfItsKeys(bool breaks)
    {
        _preview.Buttons.ButtonUp += _preview.Log("Up");
        await _preview.Start();

        // A socket that nobody reads from answers no ping.
        using ClientWebSocket socket = await Connect();
        await Send(socket, "hold 4");
        await Sees(socket, "held", "4");
        if (breaks)
        {
            socket.Abort();
        }

        await Wait.For("Up S3", () => _preview.Events);
    }

    [TestMethod]
    public async Task AViolationIsReportedWithItsStackAndThePanelGoesOn()
    {
        _preview.Buttons.Press += _ =>
        {
            // STB is high for no time at all between two frames.
            Array.ForEach([false, true, false, true], level => _preview.Panel.Wires.Drive(Wires.Stb, level));
            _preview.Display.Show("1234");
        };
        await _preview.Start();
        using ClientWebSocket socket = await Connect();
        await Send(socket, "hold 1");
        await Send(socket, "hold 0");
        JsonElement state = await Sees(socket, "label", "Display: 1234");
        foreach (string report in (string[])[state.GetProperty("problems")[0].GetProperty("text").GetString(), _preview.Terminal.Text])
        {
            Assert.Contains("violation: PWSTB is 0 ns; the minimum is 1000 ns", report);
            Assert.Contains(nameof(AViolationIsReportedWithItsStackAndThePanelGoesOn), report);
        }

        Assert.IsGreaterThan(0, await _preview.End());
    }

    [TestMethod]
    public async Task AHandlerThatNeverEndsHoldsUpNeitherThePageNorTheEnd()
    {
        var mayEnd = new TaskCompletionSource();
        _preview.Buttons.ButtonDown += _ =>
        {
            _preview.Display.Show("1111");
            _preview.Display.BeginUpdate();
            mayEnd.Task.Wait();
        };
        await _preview.Start();
        using ClientWebSocket socket = await Connect();
        await Send(socket, "hold 1");
        await Sees(socket, "label", "Display: 1111");
        await Send(socket, "speed 10");
        await Sees(socket, "speed", "10");
        Assert.AreEqual(0, await _preview.End());
        mayEnd.SetResult();
    }

    [TestMethod]
    public async Task AHandlersStopEndsThePollsAsOnTheDevice()
    {
        int polls = 0;
        _preview.Service.Polled += _ =>
        {
            if (++polls == 3)
            {
                _preview.Service.Stop();
            }
        };
        await _preview.Start();
        await Wait.Until(() => polls >= 3);
        long stopped = _preview.Panel.Milliseconds;
        await Wait.Until(() => _preview.Panel.Milliseconds > stopped + 200);
        Assert.AreEqual(3, polls);
    }

    [TestMethod]
    public void AServiceThatWasStartedOrIsAnotherPanelsIsRefused()
    {
        var settings = new PreviewSettings("Test", TextWriter.Null, TextWriter.Null) { Port = PageServer.FreePort() };
        using var other = new Testing.TestPanel(Boards.LedAndKey);
        Assert.ThrowsExactly<ArgumentException>(() => BrowserPreview.Serve(other, _preview.Service, settings, _limit.Token));
        using var started = new DisplayService(other.Display);
        started.Start();
        var refusal = Assert.ThrowsExactly<InvalidOperationException>(() => BrowserPreview.Serve(other, started, settings, _limit.Token));
        Assert.Contains("Leave Start to Main", refusal.Message);
    }

    [TestMethod]
    public async Task WhatAnErrorHandlerThrowsIsReportedTooAndAsText()
    {
        _preview.Service.Polled += _ => throw new IOException("first");
        _preview.Service.Error += _ => throw new IOException("second \u001B[2J");
        await _preview.Start();
        await Wait.Until(() => _preview.Terminal.Text.Contains("second \uFFFD[2J", StringComparison.Ordinal));
        Assert.Contains("IOException: first", _preview.Terminal.Text);
    }

    [TestMethod]
    public void OnlyTheLatestProblemsAreKept()
    {
        var log = new ProblemLog(TextWriter.Null, new ChangeSignal());
        Enumerable.Range(1, 100).ToList().ForEach(number => log.AddException(new IOException($"{number}")));
        Assert.AreEqual((10, "System.IO.IOException: 100"), (log.Latest.Count, log.Latest[0].Text));
    }

    private Task Holds(Keys keys) => Wait.For(keys, () => _preview.Buttons.HeldKeys);

    private async Task<ClientWebSocket> Connect(string origin = null)
    {
        var socket = new ClientWebSocket { Options = { Proxy = null } };
        socket.Options.SetRequestHeader("Origin", origin ?? $"http://{_preview.Address.Authority}");
        await socket.ConnectAsync(new Uri($"ws://{_preview.Address.Authority}/socket"), _limit.Token);
        return socket;
    }

    private Task Send(ClientWebSocket socket, string message) =>
        socket.SendAsync(Encoding.UTF8.GetBytes(message), WebSocketMessageType.Text, endOfMessage: true, _limit.Token);

    // Empty once the server has closed the socket.
    private async Task<string> Receive(ClientWebSocket socket)
    {
        using var message = WebSocketStream.CreateReadableMessageStream(socket);
        return await new StreamReader(message).ReadToEndAsync(_limit.Token);
    }

    private async Task<JsonElement> Sees(ClientWebSocket socket, string property, string value)
    {
        JsonElement state = JsonElement.Parse(await Receive(socket));
        return state.GetProperty(property).ToString() == value ? state : await Sees(socket, property, value);
    }
}
