using System.Runtime.ExceptionServices;

namespace TmLed.Testing;

/// <summary>Made-up time, with a poll every 20 ms. It hands on the exceptions that a service would only report.</summary>
internal sealed class PollLoop
{
    public const int Period = 20;

    private ExceptionDispatchInfo? _thrown;

    public long Now { get; private set; }

    /// <summary>A time rounded up to whole polls.</summary>
    public static int WholePolls(int milliseconds) => (milliseconds + Period - 1) / Period * Period;

    public void Run(DisplayService service, long milliseconds)
    {
        // The witness stays, because Stop runs handlers too.
        service.Witness = exception => _thrown ??= ExceptionDispatchInfo.Capture(exception);
        ThrowWhatAHandlerThrew();
        long end = Now + milliseconds;
        for (long due = Now - (Now % Period) + Period; due <= end && !service.Poller.IsDisposed && !service.Display.IsDisposed; due += Period)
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

        Now = end;
    }

    public void ThrowWhatAHandlerThrew() => Interlocked.Exchange(ref _thrown, null)?.Throw();
}
