using System.Collections.Concurrent;
using PuppeteerSharp;
using PuppeteerSharp.Input;

namespace TmLed.Desktop.Tests.Preview;

/// <summary>The page in a window of its own. A script that fails, or a request to another site, fails the test.</summary>
internal sealed class Tab(IPage page) : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _faults = new();

    public IPage Page => page;

    public static async Task<Tab> Open(Uri address, int width = 1100)
    {
        IBrowserContext window = await (await Chromium.Start()).CreateBrowserContextAsync();
        var tab = new Tab(await window.NewPageAsync());
        tab.Page.DefaultTimeout = (int)Wait.Limit.TotalMilliseconds;
        tab.Page.PageError += (_, error) => tab._faults.Enqueue(error.Message);
        tab.Page.Request += (_, asked) => tab.CheckRequest(new Uri(asked.Request.Url), address);
        await tab.Page.SetViewportAsync(new() { Width = width, Height = 900, HasTouch = true });
        await tab.Page.GoToAsync(address.ToString());
        await tab.Page.WaitForSelectorAsync("#panel svg");
        return tab;
    }

    public Task<T> Read<T>(string script) => page.EvaluateExpressionAsync<T>(script);

    public Task<string> Label() => Read<string>("document.querySelector('[role=img]').ariaLabel");

    public Task<string> Text(string selector) => Read<string>($"document.querySelector('{selector}').innerText");

    public Task<int> Count(string selector) => Read<int>($"document.querySelectorAll('{selector}').length");

    public Task Shows(string text) => Wait.For($"Display: {text}", async () => (await Label()).Split(';')[0]);

    public Task Click(int key, MouseButton button = MouseButton.Left) => page.ClickAsync(Key(key), new() { Button = button });

    public async Task MouseDown(int key)
    {
        await page.HoverAsync(Key(key));
        await page.Mouse.DownAsync();
    }

    public async Task<ITouchHandle> Touch(int key)
    {
        BoundingBox box = await (await page.QuerySelectorAsync(Key(key))).BoundingBoxAsync();
        return await page.Touchscreen.TouchStartAsync(box.X + (box.Width / 2), box.Y + (box.Height / 2));
    }

    public async ValueTask DisposeAsync()
    {
        await page.BrowserContext.CloseAsync();
        Assert.AreEqual("", string.Join('\n', _faults));
    }

    private static string Key(int number) => $"button[aria-label=S{number}]";

    private void CheckRequest(Uri asked, Uri address)
    {
        if (asked.Scheme != "data" && !address.IsBaseOf(asked))
        {
            _faults.Enqueue($"The page asked for {asked}.");
        }
    }
}
