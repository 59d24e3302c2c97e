using TmLed.Desktop.Tests.Device;
using TmLed.Testing;

namespace TmLed.Desktop.Tests.Manual;

/// <summary>The kitchen timer as the manual prints it, in less careful hands than its own test has.</summary>
[TestClass]
public class KitchenTimerTests
{
    private static readonly Type Timer = DesktopBuild.Load(Page.Blocks(Page.Section("docs/examples.md", "A kitchen timer"), "csharp").First()).GetType("KitchenTimer");

    [TestMethod]
    [DataRow(Chip.TM1618, Keys.S1 | Keys.S2, 40)]
    [DataRow(Chip.TM1618, Keys.S2, 40)]
    [DataRow(Chip.TM1618, Keys.S1 | Keys.S2, 600)]
    [DataRow(Chip.TM1618, Keys.None, 400)]
    [DataRow(Chip.TM1650, Keys.S1 | Keys.S2, 40)]
    public void AHandOnTwoKeysOnlyWakesIt(Chip chip, Keys later, int milliseconds)
    {
        using var panel = new TestPanel(Wiring.CommonCathode(chip, 4));
        using ButtonService buttons = Start(panel);
        panel.Tap(buttons, Keys.S1);
        panel.Tap(buttons, Keys.S2);
        panel.Run(buttons, 35_000);
        Assert.AreEqual(("00.25", 0), (panel.Text, panel.Brightness));

        panel.Hold(Keys.S1);
        panel.Run(buttons, milliseconds);
        panel.Hold(later);
        panel.Run(buttons, later == Keys.None ? 60 : 400);
        panel.Hold(Keys.S2);
        panel.Run(buttons, later == Keys.None ? 400 : 60);
        panel.Hold(Keys.None);
        panel.Run(buttons, 4540 - milliseconds);
        Assert.AreEqual(("00.20", 7), (panel.Text, panel.Brightness));

        panel.Tap(buttons, Keys.S2);
        Assert.IsTrue(panel.Shows("PAUSE") || panel.Shows("AUSE"), panel.Text);
    }

    [TestMethod]
    [DataRow(Chip.TM1618)]
    [DataRow(Chip.TM1650)]
    public void AKeyWakesItFromTheDark(Chip chip)
    {
        using var panel = new TestPanel(Wiring.CommonCathode(chip, 4));
        using ButtonService buttons = Start(panel);
        panel.Run(buttons, 301_000);
        Assert.AreEqual("    ", panel.Text);
        panel.Tap(buttons, Keys.S1);
        Assert.AreEqual(("00.00", 7), (panel.Text, panel.Brightness));
        panel.Tap(buttons, Keys.S1);
        Assert.AreEqual("01.00", panel.Text);
    }

    private static ButtonService Start(TestPanel panel)
    {
        var buttons = new ButtonService(panel.Display);
        Activator.CreateInstance(Timer, panel.Display, buttons);
        return buttons;
    }
}
