using TmLed;

#if (HasKeys)
// A stopwatch. Any key stops or starts it, and holding one sets it back to 0.
#else
// Counts the seconds since it started.
#endif
// All handlers run on the service's thread, one at a time, so nothing here needs a lock.
internal sealed class App
{
    private readonly LedDisplay _display;
    private readonly SERVICE_CLASS _service;
    private long _shownSeconds = -1;
#if (HasKeys)

    // What the watch had counted when a key last acted, and the service's time then.
    private long _counted;
    private long _countedAt;
    private bool _isStopped;
#endif

    public App(LedDisplay display, SERVICE_CLASS service)
    {
        _display = display;
        _service = service;
        service.Polled += OnPoll;
#if (HasKeys)
        service.Press += OnPress;
        service.Holding += keys => SetTo(0);
#endif
    }

#if (HasKeys)
    private long Milliseconds => _isStopped ? _counted : _counted + _service.ElapsedMilliseconds - _countedAt;

#endif
    // Every 20 ms or so.
    private void OnPoll(long now)
    {
#if (HasKeys)
        long seconds = Milliseconds / 1000;
#else
        long seconds = _service.ElapsedMilliseconds / 1000;
#endif
        if (seconds != _shownSeconds)
        {
            _display.ShowNumber(seconds);
            _shownSeconds = seconds;
        }
    }
#if (HasKeys)

    private void OnPress(Keys keys)
    {
        SetTo(Milliseconds);
        _isStopped = !_isStopped;
        _display.Blink(_isStopped);
    }

    private void SetTo(long milliseconds)
    {
        _counted = milliseconds;
        _countedAt = _service.ElapsedMilliseconds;
    }
#endif
}
