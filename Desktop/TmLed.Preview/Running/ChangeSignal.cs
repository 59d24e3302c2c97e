namespace TmLed.Preview;

/// <summary>Wakes all who wait for a change. It keeps no list of changes, so a slow page costs no memory.</summary>
internal sealed class ChangeSignal
{
    private TaskCompletionSource? _next;

    /// <summary>Completes at the next change. Take it before reading the state, so that no change falls between the two.</summary>
    public Task Next => LazyInitializer.EnsureInitialized(ref _next, () => new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;

    public void Raise() => Interlocked.Exchange(ref _next, null)?.SetResult();
}
