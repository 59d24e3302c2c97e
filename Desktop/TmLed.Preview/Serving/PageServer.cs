using System.Net;
using System.Net.Sockets;
using System.Net.WebSockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace TmLed.Preview;

/// <summary>Serves the page's three files and its socket, to this computer's browser and to no other site that is open in it.</summary>
internal sealed class PageServer : IDisposable
{
    private const int PortsInARow = 10;

    private static readonly Dictionary<string, (string Name, string Type)> Files = new()
    {
        ["/"] = ("index.html", "text/html"),
        ["/page.css"] = ("page.css", "text/css"),
        ["/page.js"] = ("page.js", "text/javascript"),
    };

    // A page that has gone without a word stops answering pings, and then its keys are let go.
    private static readonly WebSocketOptions Pings = new() { KeepAliveInterval = TimeSpan.FromSeconds(1), KeepAliveTimeout = TimeSpan.FromSeconds(4) };

    private readonly LivePanel _live;
    private readonly string _title;
    private readonly int _port;
    private readonly WebApplication _web;

    private PageServer(LivePanel live, string title, int port)
    {
        (_live, _title, _port) = (live, title, port);

        // An empty builder reads no settings, so no file or variable can make it listen anywhere else.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.ListenLocalhost(port));
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.Zero);
        _web = builder.Build();
        _web.UseWebSockets(Pings).Run(Answer);
    }

    public string Address => $"http://localhost:{_port}";

    /// <summary>
    /// Listens on the port of the settings, or on the next that is free. So a second preview gets the same one each time it is
    /// started, and its page finds it again. Any free port is the last resort.
    /// </summary>
    public static PageServer Start(LivePanel live, PreviewSettings settings)
    {
        foreach (int port in Enumerable.Range(settings.Port, PortsInARow))
        {
            try
            {
                return StartOn(live, settings.Title, port);
            }
            catch (IOException)
            {
                // That port is taken.
            }
        }

        return StartOn(live, settings.Title, FreePort());
    }

    // Kestrel cannot choose one itself for localhost, which stands for two addresses.
    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>Waits for Ctrl+C or for the token, and stops listening.</summary>
    public void WaitForEnd(CancellationToken end) => _web.WaitForShutdownAsync(end).GetAwaiter().GetResult();

    public void Dispose() => ((IDisposable)_web).Dispose();

    private static PageServer StartOn(LivePanel live, string title, int port)
    {
        var server = new PageServer(live, title, port);
        try
        {
            server._web.Start();
            return server;
        }
        catch
        {
            server.Dispose();
            throw;
        }
    }

    private static Task Refuse(HttpResponse response, int status, string reason)
    {
        (response.StatusCode, response.ContentType) = (status, "text/plain; charset=utf-8");
        return response.WriteAsync(reason);
    }

    private async Task Answer(HttpContext context)
    {
        (HttpRequest request, HttpResponse response) = (context.Request, context.Response);
        response.Headers.ContentSecurityPolicy = "default-src 'self'; img-src data:; frame-ancestors 'none'";
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (!IsFromOwnPage(request))
        {
            await Refuse(response, StatusCodes.Status403Forbidden, $"The preview answers only its own page, at {Address}.");
        }
        else if (request.Path == "/socket" && context.WebSockets.IsWebSocketRequest)
        {
            using WebSocket socket = await context.WebSockets.AcceptWebSocketAsync();
            await new PageConnection(socket, _live, _title).Run(_web.Lifetime.ApplicationStopping);
        }
        else if (Files.TryGetValue(request.Path.Value ?? "", out (string Name, string Type) file))
        {
            response.ContentType = $"{file.Type}; charset=utf-8";
            await using Stream content = typeof(PageServer).Assembly.GetManifestResourceStream(file.Name)!;
            await content.CopyToAsync(response.Body);
        }
        else
        {
            await Refuse(response, StatusCodes.Status404NotFound, $"There is no such page. The preview is at {Address}.");
        }
    }

    // Another Host is a foreign name that was made to lead here. A browser sends Origin with every socket, and a script cannot change it.
    private bool IsFromOwnPage(HttpRequest request) =>
        request.Host.Host is "localhost" or "127.0.0.1" or "[::1]"
        && request.Host.Port == _port
        && request.Headers.Origin.All(origin => origin == $"http://{request.Host}");
}
