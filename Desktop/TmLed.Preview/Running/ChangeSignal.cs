namespace TmLed.Preview;

/// <summary>Wakes all who wait for a change. It keeps no list of changes, so a slow page costs no memory.</summary>
internal sealed class ChangeSignal
{
    private readonly Lock _gate = new();
    private TaskCompletionSource? _next;

    /// <summary>Completes at the next change. Take it before reading the state, so that no change falls between the two.</summary>
    public Task Next
    {
        get
        {
            lock (_gate)
            {
                return (_next ??= new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;
            }
        }
    }

    public void Raise()
    {
        lock (_gate)
        {
            _next?.SetResult();
            _next = null;
        }
    }
}
