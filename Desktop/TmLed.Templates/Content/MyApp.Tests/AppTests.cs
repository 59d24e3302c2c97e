using Microsoft.VisualStudio.TestTools.UnitTesting;
using TmLed;
using TmLed.Testing;

namespace Tests;

// TestPanel runs the real driver on a model of the chip, in simulated time.
[TestClass]
public sealed class AppTests
{
    [TestMethod]
    public void ItCountsSeconds()
    {
        using var panel = new TestPanel(Panel.Wiring);
        using var service = new SERVICE_CLASS(panel.Display);
        _ = new App(panel.Display, service);

        panel.Run(service, 3500);
        Assert.AreEqual("3", panel.Text.Trim());
    }
#if (HasKeys)

    [TestMethod]
    public void APressStopsItAndHoldingSetsItBack()
    {
        using var panel = new TestPanel(Panel.Wiring);
        using var service = new SERVICE_CLASS(panel.Display);
        _ = new App(panel.Display, service);
        panel.Run(service, 2000);

        // It blinks while it is stopped, so each look comes after whole blinks of a second.
        panel.Tap(service, Keys.S1);
        panel.Run(service, 5000);
        Assert.AreEqual("2", panel.Text.Trim());

        panel.Hold(Keys.S1);
        panel.Run(service, 2000);
        Assert.AreEqual("0", panel.Text.Trim());
    }
#endif
}
