namespace TmLed.Desktop.Tests.Preview;

/// <summary>What the page shows, in a real browser.</summary>
[TestClass]
[TestCategory("Slow")]
[DoNotParallelize]
public class PageTests
{
    private static Wiring FourDigits => Wiring.CommonCathode(Chip.TM1618, 4);

    [ClassCleanup]
    public static Task CloseBrowser() => Chromium.Close();

    [TestMethod]
    public async Task ItFollowsTheChipAndNotTheDriver()
    {
        await using var preview = new RunningPreview(FourDigits, readsKeys: false);
        preview.Display.Show("12.34");
        await preview.Start();
        await using Tab tab = await Tab.Open(preview.Address);
        await tab.Shows("12.34");
        Assert.AreEqual((1, 0), (await tab.Count("[role=img]"), await tab.Count("#board button")));

        preview.Display.Brightness = 0;
        await Wait.For(2 + 5 + 1 + 5 + 4, () => tab.Count("#panel [fill=\"#961418\"]"));

        // The driver still believes that the chip shows the number.
        await tab.Page.ClickAsync("[role=switch]");
        await tab.Shows("    ");
        await Wait.For("display off", () => tab.Text("#brightness"));
        await tab.Page.ClickAsync("[role=switch]");
        await Wait.Until(() => !preview.Panel.IsUnplugged);
        await tab.Shows("    ");
        preview.Display.Refresh();
        await tab.Shows("12.34");
    }

    [TestMethod]
    public async Task ItScrollsAndBlinks()
    {
        await using var preview = new RunningPreview(FourDigits);
        preview.Display.Scroll("123456");
        await preview.Start();
        await using Tab tab = await Tab.Open(preview.Address);
        await tab.Shows("2345");
        preview.Display.Show("7777");
        preview.Display.Blink(true);
        await tab.Shows("7777");
        await tab.Shows("    ");
        await tab.Shows("7777");
    }

    [TestMethod]
    public async Task TwoTabsShowTheSameAndUnpluggingIsAFault()
    {
        await using var preview = new RunningPreview(FourDigits);
        preview.Buttons.ButtonDown += key => preview.Display.ShowNumber(key.Number());
        await preview.Start();
        await using Tab first = await Tab.Open(preview.Address), second = await Tab.Open(preview.Address);
        await second.MouseDown(3);
        await first.Shows("   3");
        await Wait.For(1, () => first.Count("[aria-label=S3].down"));
        await second.Page.Mouse.UpAsync();

        await second.Page.ClickAsync("[name=speed][value='10']");
        await second.Page.ClickAsync("[role=switch]");
        await Wait.For(2, () => first.Count("[role=switch]:checked, [value=\"10\"]:checked"));
        await Wait.Until(() => preview.Buttons.IsFaulted);
        await first.Page.ClickAsync("[role=switch]");
        await Wait.Until(() => !preview.Buttons.IsFaulted);
        await second.Shows("   3");
    }

    [TestMethod]
    public async Task AnExceptionIsShownAsTextAndThePageGoesOn()
    {
        await using var preview = new RunningPreview(FourDigits);
        preview.Buttons.Press += key => preview.Display.ShowNumber(key == Keys.S1 ? ReadBrokenSensor() : 2);
        await preview.Start(title: "<i>Oven</i>");
        await using Tab tab = await Tab.Open(preview.Address);
        await tab.Click(1);
        await tab.Click(1);
        await tab.Click(2);
        await tab.Shows("   2");
        await Wait.For("2 times", () => tab.Text("#problems small"));
        foreach (string report in (string[])[await tab.Text("#problems"), preview.Terminal.Text])
        {
            Assert.HasCount(2, report.Split("System.IO.IOException: <img src=x> \uFFFD[2J"), report);
            Assert.Contains(nameof(AnExceptionIsShownAsTextAndThePageGoesOn), report);
        }

        Assert.AreEqual((0, "<i>Oven</i>"), (await tab.Count("img"), await tab.Text("h1")));
        await tab.Page.ClickAsync("#clear");
        await Wait.For(0, () => tab.Count("#problems li"));
    }

    [TestMethod]
    public async Task ThePageFindsAProgramThatWasStartedAgain()
    {
        await using RunningPreview before = new(FourDigits), after = new(Boards.LedAndKey);
        await before.Start();
        await using Tab tab = await Tab.Open(before.Address);
        await tab.Page.Keyboard.DownAsync("1");
        await before.End();
        await Wait.For("Waiting for the program…", () => tab.Text("[role=status]"));

        after.Buttons.ButtonDown += _ => after.Display.Show($"{after.Buttons.HeldKeys}");
        after.Display.Show("12345678");
        await after.Start(before.Address.Port);
        await tab.Shows("12345678");
        await tab.Click(8);
        await tab.Shows("58      ");
    }

    [TestMethod]
    [DataRow(Chip.TM1638, 8, 24)]
    [DataRow(Chip.TM1623, 4, 30)]
    [DataRow(Chip.TM1640, 16, 0)]
    public async Task ANarrowWindowHasRoomForEveryKey(Chip chip, int digits, int keys)
    {
        await using var preview = new RunningPreview(Wiring.CommonCathode(chip, digits), readsKeys: keys > 0);
        await preview.Start();
        await using Tab tab = await Tab.Open(preview.Address, width: 320);
        CollectionAssert.AreEqual(
            Enumerable.Range(1, keys).Select(key => $"S{key}").ToArray(),
            await tab.Read<string[]>("[...document.querySelectorAll('#board button')].map(key => key.ariaLabel)"));
        Assert.IsTrue(await tab.Read<bool>("""
            [...document.querySelectorAll('#board button, #panel svg, #aids label')]
                .map(part => part.getBoundingClientRect()).every(box => box.left >= 0 && box.right <= innerWidth && box.width >= 44)
            """));
    }

    private static int ReadBrokenSensor() => throw new IOException("<img src=x> \e[2J");
}
