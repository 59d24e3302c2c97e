using System.Globalization;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json;

namespace TmLed.Preview;

/// <summary>
/// One tab's socket. The tab is sent the whole state whenever that has changed. It sends <c>hold N</c> with a bit for each key
/// that it holds, <c>speed N</c>, <c>unplug</c>, <c>plug</c> and <c>clear</c>. Anything else closes this socket, and only this one.
/// </summary>
internal sealed class PageConnection(WebSocket socket, LivePanel live, string title)
{
    private const int MostBytes = 64;

    // A screen shows no more than about sixty pictures a second.
    private static readonly TimeSpan Frame = TimeSpan.FromMilliseconds(15);

    private int AllKeys => (1 << live.KeyQueue.KeyCount) - 1;

    /// <summary>Runs until the tab has gone, or has been refused, or the preview ends.</summary>
    public async Task Run(CancellationToken stopping)
    {
        using var end = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        Task sending = Send(end.Token);
        try
        {
            (WebSocketCloseStatus status, string reason) = await Receive(stopping);
            LetGo();
            await socket.CloseAsync(status, reason, stopping);
        }
        catch (Exception exception) when (IsHangUp(exception))
        {
            LetGo();
        }

        await end.CancelAsync();
        await sending;
    }

    private static bool IsHangUp(Exception exception) =>
        exception is WebSocketException or OperationCanceledException or IOException or ObjectDisposedException;

    private void LetGo()
    {
        live.KeyQueue.Hold(this, Keys.None);
        live.Changes.Raise();
    }

    // Returns why the socket is to be closed.
    private async Task<(WebSocketCloseStatus Status, string Reason)> Receive(CancellationToken stopping)
    {
        byte[] message = new byte[MostBytes + 1];
        int length = 0;
        while (true)
        {
            ValueWebSocketReceiveResult piece = await socket.ReceiveAsync(message.AsMemory(length), stopping);
            length += piece.Count;
            if (piece.MessageType == WebSocketMessageType.Close)
            {
                return (WebSocketCloseStatus.NormalClosure, "");
            }

            if (length > MostBytes)
            {
                return (WebSocketCloseStatus.MessageTooBig, $"A message has at most {MostBytes} bytes.");
            }

            if (!piece.EndOfMessage)
            {
                continue;
            }

            if (piece.MessageType != WebSocketMessageType.Text || !Obey(Encoding.UTF8.GetString(message, 0, length)))
            {
                return (WebSocketCloseStatus.InvalidPayloadData, $"A message is hold 0 to {AllKeys}, speed 1, 10 or 60, unplug, plug or clear.");
            }

            length = 0;
            live.Changes.Raise();
        }
    }

    private bool Obey(string message)
    {
        static int? Number(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
        switch (message.Split(' '))
        {
            case ["hold", string text] when Number(text) is int keys && keys <= AllKeys:
                live.KeyQueue.Hold(this, (Keys)keys);
                return true;
            case ["speed", string text] when Number(text) is int speed && LivePanel.Speeds.Contains(speed):
                live.Speed = speed;
                return true;
            case ["unplug" or "plug"]:
                live.IsUnplugged = message == "unplug";
                return true;
            case ["clear"]:
                live.Problems.Clear();
                return true;
            default:
                return false;
        }
    }

    private async Task Send(CancellationToken end)
    {
        byte[] sent = [];
        try
        {
            while (true)
            {
                Task changed = live.Changes.Next;
                byte[] state = State();
                if (!state.SequenceEqual(sent))
                {
                    await socket.SendAsync(sent = state, WebSocketMessageType.Text, endOfMessage: true, end);
                }

                await Task.Delay(Frame, end);
                await changed.WaitAsync(end);
            }
        }
        catch (Exception exception)
        {
            // A fault of the preview's own must not leave the page connected, with a picture that stands still.
            if (!IsHangUp(exception))
            {
                live.Problems.AddException(exception);
                socket.Abort();
            }
        }
    }

    // The type State in page.js describes this.
    private byte[] State()
    {
        (Picture picture, string label) = live.View.Look();
        var state = new
        {
            title,
            live.View.Chip,
            live.View.IsTwoWire,
            Svg = SvgDrawing.ForPage(picture),
            label,
            live.View.IsOn,
            picture.Brightness,
            live.KeyQueue.KeyCount,
            live.KeyQueue.Held,
            live.Speed,
            live.IsUnplugged,
            Problems = live.Problems.Latest,
        };
        return JsonSerializer.SerializeToUtf8Bytes(state, JsonSerializerOptions.Web);
    }
}
