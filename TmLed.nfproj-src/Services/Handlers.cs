using System;

namespace TmLed
{
    /// <summary>Handles a button event.</summary>
    /// <param name="keys">The key, or the keys held together.</param>
    public delegate void KeysHandler(Keys keys);

    /// <summary>Handles a poll.</summary>
    /// <param name="milliseconds">The poll's time, on a clock that never goes back.</param>
    public delegate void PollHandler(long milliseconds);

    /// <summary>Handles an exception that a service caught.</summary>
    /// <param name="exception">What a handler or the bus threw.</param>
    public delegate void ErrorHandler(Exception exception);
}
