namespace TmLed.Desktop.Tests.Preview;

[TestClass]
[DoNotParallelize]
public class ChangeSignalTests
{
    [TestMethod]
    public async Task EveryWaitEndsThoughChangesComeWhileItBegins()
    {
        var signal = new ChangeSignal();
        using var end = new CancellationTokenSource();
        Task raising = Task.Run(() =>
        {
            while (!end.IsCancellationRequested)
            {
                signal.Raise();
            }
        });
        try
        {
            Task[] waits = [.. Enumerable.Range(0, 2_000_000).Select(_ => signal.Next).Distinct()];
            await Wait.Until(() => waits.All(wait => wait.IsCompletedSuccessfully));
        }
        finally
        {
            await end.CancelAsync();
            await raising;
        }
    }
}
