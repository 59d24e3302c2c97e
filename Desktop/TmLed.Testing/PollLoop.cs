using System.Runtime.ExceptionServices;

namespace TmLed.Testing;

/// <summary>
/// Made-up time, with a poll every 20 ms. It stands in for a service's thread, and hands on the exceptions that the service
/// would only report.
/// </summary>
internal sealed class PollLoop
{
    public const int Period = 20;

    private ExceptionDispatchInfo? _thrown;

    public long Now { get; private set; }

    /// <summary>A time rounded up to whole polls.</summary>
    public static int WholePolls(int milliseconds) => (milliseconds + Period - 1) / Period * Period;

    /// <summary>Runs a script, which is handed the means to let time pass. A handler's Stop ends the polls for the rest of it.</summary>
    public void Drive(DisplayService service, Action<Action<long>> script)
    {
        // The witness stays, because Stop runs handlers too.
        service.Witness = exception => _thrown ??= ExceptionDispatchInfo.Capture(exception);
        ThrowWhatAHandlerThrew();
        (service as ButtonService)?.FirstScanMilliseconds = 0;
        bool goesOn = true;
        service.Poller.SetTestPolling = isStarted => goesOn = isStarted;
        try
        {
            script(milliseconds =>
            {
                long end = Now + milliseconds;
                for (long due = Now - (Now % Period) + Period; due <= end && goesOn && !service.Poller.IsDisposed && !service.Display.IsDisposed; due += Period)
                {
                    Poll(service, due);
                }

                Now = end;
            });
        }
        finally
        {
            service.Poller.SetTestPolling = null;
        }
    }

    public void ThrowWhatAHandlerThrew() => Interlocked.Exchange(ref _thrown, null)?.Throw();

    private void Poll(DisplayService service, long due)
    {
        if (service.Poller.IsRunning)
        {
            throw new InvalidOperationException("The service has been started, so its own thread polls it in real time. Leave Start to Main.");
        }

        if (service.PolledAt > due)
        {
            throw new InvalidOperationException(
                $"The service was polled at {service.PolledAt} ms, but the panel's time is {due} ms. Leave Poll to Main, or give it the panel's Milliseconds.");
        }

        service.Poll(Now = due);
        ThrowWhatAHandlerThrew();
    }
}
