using System.Diagnostics;
using PuppeteerSharp.Input;

namespace TmLed.Desktop.Tests.Preview;

/// <summary>The page's keys, in a real browser.</summary>
[TestClass]
[TestCategory("Slow")]
[DoNotParallelize]
public sealed class PageKeyTests : IAsyncDisposable
{
    private readonly RunningPreview _preview = new(Boards.Qyf);
    private Tab _tab;

    private ButtonService Buttons => _preview.Buttons;

    [ClassCleanup]
    public static Task CloseBrowser() => Chromium.Close();

    public async ValueTask DisposeAsync()
    {
        await _preview.DisposeAsync();
        await (_tab?.DisposeAsync() ?? default);
    }

    [TestMethod]
    public async Task TheMouseAFingerTheKeyboardAndAScreenReaderEachMakeOnePress()
    {
        Buttons.Press += _preview.Log("Press");
        await Open();
        await _tab.Click(1);
        await (await _tab.Touch(2)).EndAsync();
        await _tab.Page.Keyboard.PressAsync("3");
        await _tab.Page.Keyboard.PressAsync("y");
        await _tab.Page.FocusAsync("[aria-label=S4]");
        await _tab.Page.Keyboard.PressAsync("Space");
        await _tab.Page.FocusAsync("[aria-label=S5]");
        await _tab.Page.Keyboard.PressAsync("Enter");
        await _tab.Page.EvaluateExpressionAsync("document.querySelector('[aria-label=S6]').click()");
        await Logs("Press S1, Press S2, Press S3, Press S16, Press S4, Press S5, Press S6");
    }

    [TestMethod]
    public async Task HoldsRepeatsAndDoublePressesWork()
    {
        int repeats = 0;
        (Buttons.HoldingKeys, Buttons.RepeatKeys, Buttons.DoublePressMilliseconds) = (Keys.S1, Keys.S2, 600_000);
        Buttons.Holding += _preview.Log("Holding");
        Buttons.DoublePress += _preview.Log("DoublePress");
        Buttons.Repeat += _ => repeats++;
        await Open();
        await _tab.MouseDown(1);
        await Logs("Holding S1");

        // The button comes up far from the key.
        await _tab.Page.Mouse.MoveAsync(1, 1);
        await _tab.Page.Mouse.UpAsync();
        await _tab.Page.Keyboard.DownAsync("2");
        await Wait.Until(() => repeats >= 3);
        await _tab.Page.Keyboard.UpAsync("2");
        await _tab.Click(3);
        await _tab.Click(3);
        await Logs("Holding S1, DoublePress S3");
    }

    [TestMethod]
    public async Task ALatchOrTwoFingersMakeAChord()
    {
        Buttons.Press += _preview.Log("Press");
        await Open();
        await _tab.Click(1, MouseButton.Right);
        await Holds(Keys.S1);
        Assert.AreEqual(1, await _tab.Count("[aria-label=S1][aria-pressed=true]"));
        await _tab.Click(2);
        await _tab.Click(1);
        await Logs("Press S1+S2");

        await _tab.Page.Keyboard.DownAsync("Shift");
        await _tab.Click(3);
        await _tab.Page.Keyboard.PressAsync("Digit4");
        await _tab.Page.Keyboard.UpAsync("Shift");
        await Holds(Keys.S3 | Keys.S4);
        await _tab.Click(3);
        await _tab.Click(4);
        await Logs("Press S1+S2, Press S3+S4");

        ITouchHandle[] fingers = [await _tab.Touch(5), await _tab.Touch(6)];
        await Holds(Keys.S5 | Keys.S6);
        await fingers[0].EndAsync();
        await fingers[1].EndAsync();
        await Logs("Press S1+S2, Press S3+S4, Press S5+S6");
    }

    [TestMethod]
    public async Task NoKeyStaysDownWhenTheFocusOrTheTabGoes()
    {
        await Open();
        await _tab.Click(1, MouseButton.Right);
        await _tab.Page.Keyboard.DownAsync("2");
        await _tab.MouseDown(3);
        await Holds(Keys.S1 | Keys.S2 | Keys.S3);
        await _tab.Page.EvaluateExpressionAsync("dispatchEvent(new Event('blur'))");
        await Holds(Keys.None);

        await _tab.Page.Keyboard.DownAsync("4");
        await Holds(Keys.S4);
        await _tab.Page.CloseAsync();
        await Holds(Keys.None);
    }

    [TestMethod]
    public async Task TimeIsFastExceptWhileAKeyIsDown()
    {
        int downFor = -1;
        Buttons.ButtonUp += key => downFor = Buttons.DownMilliseconds(key);
        await Open();
        await _tab.Page.ClickAsync("[name=speed][value='60']");
        await Outruns(30);

        // However slow this computer is, a key at 1x is down for about as long as the test takes over it, and no longer.
        var real = Stopwatch.StartNew();
        await _tab.MouseDown(1);
        await Holds(Keys.S1);
        await Task.Delay(300);
        await _tab.Page.Mouse.UpAsync();
        await Wait.Until(() => downFor >= 0);
        Assert.IsLessThan(5 * real.ElapsedMilliseconds, downFor);
        await Outruns(30);
    }

    private Task Outruns(int factor)
    {
        (long start, Stopwatch real) = (_preview.Panel.Milliseconds, Stopwatch.StartNew());
        return Wait.Until(() => _preview.Panel.Milliseconds - start > factor * (real.ElapsedMilliseconds + 200));
    }

    private Task Logs(string events) => Wait.For(events, () => _preview.Events);

    private Task Holds(Keys keys) => Wait.For(keys, () => Buttons.HeldKeys);

    private async Task Open()
    {
        await _preview.Start();
        _tab = await Tab.Open(_preview.Address);
    }
}
