namespace TmLed.Desktop.Tests.Device;

internal static class BuildAssert
{
    public static void Succeeds((int Status, string Output) run, string saying)
    {
        Assert.AreEqual(0, run.Status, run.Output);
        Assert.Contains(saying, run.Output);
    }

    public static void Fails((int Status, string Output) run, string saying)
    {
        Assert.AreNotEqual(0, run.Status, run.Output);
        Assert.Contains(saying, run.Output);
    }
}
