using System.Diagnostics;

namespace TmLed.Desktop.Tests.Preview;

/// <summary>Waits for what happens in real time. The limit is only there to end a test that has failed.</summary>
internal static class Wait
{
    public static readonly TimeSpan Limit = TimeSpan.FromMinutes(1);

    public static Task Until(Func<bool> condition) => For(true, condition);

    public static Task For<T>(T expected, Func<T> read) => For(expected, () => Task.FromResult(read()));

    public static async Task For<T>(T expected, Func<Task<T>> read)
    {
        var time = Stopwatch.StartNew();
        T actual;
        while (!Equals(expected, actual = await read()) && time.Elapsed < Limit)
        {
            await Task.Delay(20);
        }

        Assert.AreEqual(expected, actual);
    }
}
