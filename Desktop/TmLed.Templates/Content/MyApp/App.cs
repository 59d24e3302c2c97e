using TmLed;

#if (HasKeys)
// A stopwatch. Any key stops or starts it, and holding one sets it back to 0.
#else
// Counts the seconds since it started.
#endif
// All handlers run on the service's thread, one at a time, so nothing here needs a lock.
internal sealed class App
{
    private const long Never = -1;

    private readonly LedDisplay _display;
    private long _lastPoll = Never;
    private long _elapsed;
    private long _shownSeconds = Never;
#if (HasKeys)
    private bool _isStopped;
#endif

    public App(LedDisplay display, SERVICE_CLASS service)
    {
        _display = display;
        service.Polled += OnPoll;
#if (HasKeys)
        service.Press += OnPress;
        service.Holding += keys => _elapsed = 0;
#endif
    }

    // Every 20 ms or so. The clock does not start at 0, so only its differences count.
    private void OnPoll(long milliseconds)
    {
#if (HasKeys)
        if (_lastPoll != Never && !_isStopped)
#else
        if (_lastPoll != Never)
#endif
        {
            _elapsed += milliseconds - _lastPoll;
        }

        _lastPoll = milliseconds;
        long seconds = _elapsed / 1000;
        if (seconds != _shownSeconds)
        {
            _display.ShowNumber(seconds);
            _shownSeconds = seconds;
        }
    }
#if (HasKeys)

    private void OnPress(Keys keys)
    {
        _isStopped = !_isStopped;
        _display.Blink(_isStopped);
    }
#endif
}
