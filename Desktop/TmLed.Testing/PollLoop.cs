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

    public static void CheckNotStarted(DisplayService service)
    {
        if (service.Poller.IsRunning)
        {
            throw new InvalidOperationException("The service has been started, so its own thread polls it in real time. Leave Start to Main.");
        }
    }

    /// <summary>Runs a script, which is handed the means to let time pass. A handler's Stop ends the polls for the rest of it.</summary>
    public void Drive(DisplayService service, Action<Action<long>> script)
    {
        // The witness stays, because Stop runs handlers too.
        service.Witness = exception => _thrown ??= ExceptionDispatchInfo.Capture(exception);
        ThrowWhatAHandlerThrew();
        ReplaceThread(service, goesOn => script(milliseconds =>
        {
            long end = Now + milliseconds;
            for (long due = Now - (Now % Period) + Period; due <= end && goesOn(); due += Period)
            {
                Poll(service, due);
            }

            Now = end;
        }));
    }

    /// <summary>The same for the preview, whose script chooses the time of each poll, and sees to the exceptions itself.</summary>
    public void DriveLive(DisplayService service, Action<Action<long>> script) => ReplaceThread(service, goesOn => script(now =>
    {
        Now = now;

        // If one of the application's threads has started the service, the service's own thread polls it from then on.
        if (goesOn() && !service.Poller.IsRunning)
        {
            service.Poll(now);
        }
    }));

    public void ThrowWhatAHandlerThrew() => Interlocked.Exchange(ref _thrown, null)?.Throw();

    // The work is handed the means to ask whether the service's thread would still be polling.
    private static void ReplaceThread(DisplayService service, Action<Func<bool>> work)
    {
        (service as ButtonService)?.FirstScanMilliseconds = 0;
        bool isStarted = true;
        service.Poller.SetTestPolling = goesOn => isStarted = goesOn;
        try
        {
            work(() => isStarted && !service.Poller.IsDisposed && !service.Display.IsDisposed);
        }
        finally
        {
            service.Poller.SetTestPolling = null;
        }
    }

    private void Poll(DisplayService service, long due)
    {
        CheckNotStarted(service);
        if (service.PolledAt > due)
        {
            throw new InvalidOperationException(
                $"The service was polled at {service.PolledAt} ms, but the panel's time is {due} ms. "
                + "Leave Poll to Main, or give it the panel's Milliseconds.");
        }

        service.Poll(Now = due);
        ThrowWhatAHandlerThrew();
    }
}
