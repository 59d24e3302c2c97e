using System;
using System.Threading;

namespace TmLed
{
    /// <summary>
    /// Does a display's work over time: messages, scrolling, blinking and periodic refresh. Either <see cref="Start"/> its thread or
    /// call <see cref="Poll()"/> from your own loop. For a panel with keys use <see cref="ButtonService"/>, which does all
    /// this too.
    /// </summary>
    public class DisplayService : IDisposable
    {
        internal readonly LedDisplay Display;
        internal readonly Poller Poller;

        // The time of the poll under way, or of the last.
        internal long PolledAt;

#if DESKTOP
        // TestPanel and the preview are told what any handler throws, even after Dispose. They report it in place of the console.
        internal ErrorHandler Witness;
#endif

        private const int StopMilliseconds = 200;
        private const long NotYet = long.MinValue;

        // Made once, because making a delegate allocates.
        private readonly Action _releaseEarly;
        private int _pollPeriod = 20;
        private int _refreshPeriod;
        private long _refreshed;
        private long _firstPolledAt = NotYet;

        /// <summary>Creates a service that is not yet polling.</summary>
        /// <param name="display">The display. The service does not dispose it.</param>
        public DisplayService(LedDisplay display)
        {
            Display = display ?? throw new ArgumentNullException(nameof(display));
            Poller = new Poller(this);
            _releaseEarly = ReleaseEarly;
        }

        /// <summary>
        /// A handler or the bus threw; polling goes on. Without a subscriber, or after <see cref="Dispose"/>, the exception is
        /// written to the console.
        /// </summary>
        public event ErrorHandler Error;

        /// <summary>
        /// Raised in every poll with that poll's time, after its key events and before scrolling and blinking: the place
        /// for whatever an application does over time. It comes during a fault too, but not in a poll in which the service
        /// was stopped, or it or its display was disposed.
        /// </summary>
        public event PollHandler Polled;

        /// <summary>
        /// The time from the first poll to the one under way, or to the last. It is 0 before the first, and the same in all
        /// handlers of one poll. The time while the service is stopped counts too.
        /// </summary>
        public long ElapsedMilliseconds => _firstPolledAt == NotYet ? 0 : PolledAt - _firstPolledAt;

        /// <summary>
        /// The pause between the thread's polls. The default is 20. On an ESP32 keep it a multiple of 10: the firmware spins
        /// for the remainder, so 25 keeps a quiet board busy for over a third of the time, 15 for over half, and 5 all the time.
        /// A pause that has begun runs to its end, even across <see cref="Stop()"/> and <see cref="Start"/>.
        /// </summary>
        public int PollMilliseconds
        {
            get => _pollPeriod;
            set => _pollPeriod = Guard.Time(value, 1);
        }

        /// <summary>How often polling calls <see cref="LedDisplay.Refresh"/>. The default, 0, is never.</summary>
        public int RefreshMilliseconds
        {
            get => _refreshPeriod;
            set => _refreshPeriod = Guard.Time(value, 0);
        }

        /// <summary>
        /// Polls on a thread of its own until the service is stopped, or it or its display is disposed. The thread has the
        /// highest priority, and a second one that only sleeps keeps it ahead of threads that wake and compute.
        /// If one handler calls <see cref="Stop()"/> and then this, polling continues and the keys stay held.
        /// </summary>
        public void Start() => Poller.Start();

        /// <summary>Stops as <see cref="Stop(int)"/> does, and waits up to 200 ms.</summary>
        public void Stop() => Stop(StopMilliseconds);

        /// <summary>
        /// Ends the polling thread, lights whatever is blinked off, and releases any held keys. If a poll is under way, the keys
        /// are released when it ends. A handler cannot wait for its own poll, so there the result is false.
        /// End any update of your own first, since the poll may be waiting for it.
        /// </summary>
        /// <param name="milliseconds">How long to wait for a poll on another thread, or <see cref="Timeout.Infinite"/>.</param>
        /// <returns>True if the keys have been released, so that the display can be disposed next.</returns>
        public bool Stop(int milliseconds)
        {
            if (milliseconds < Timeout.Infinite)
            {
                throw Guard.OutOfRange(nameof(milliseconds), milliseconds, Timeout.Infinite, int.MaxValue);
            }

            // Listed once however often it is stopped, and only until Release, or the display would keep it alive.
            Display.BeforeDispose -= _releaseEarly;
            Display.BeforeDispose += _releaseEarly;
            if (Poller.Stop())
            {
                Release();
                Poller.EndRelease();
                return true;
            }

            bool isReleased = Poller.WaitForRelease(milliseconds);
            EndDarkHalf();
            return isReleased;
        }

        /// <summary>Polls once, on this thread. Does nothing while another poll is under way.</summary>
        public void Poll() => Poll(Environment.TickCount64);

        /// <summary>Polls once at a time that the caller supplies, for tests and simulations.</summary>
        /// <param name="milliseconds">The time on a clock that starts at 0 or later and never goes back.</param>
        public void Poll(long milliseconds)
        {
            if (Poller.IsDisposed || Display.DisposedError != null)
            {
                throw Poller.IsDisposed ? Guard.Disposed(this) : Display.DisposedError;
            }

            PollOnce(milliseconds, isOwnThread: false);
        }

        /// <summary>
        /// Stops the service for good, and lights whatever is blinked off. No further event is raised. A handler that is
        /// running finishes, and is not waited for.
        /// </summary>
        public void Dispose()
        {
            ReleaseEarly();
            Poller.Dispose();
            EndDarkHalf();
            GC.SuppressFinalize(this);
        }

        // One whole poll, for the service's own thread or for the application's.
        internal void PollOnce(long now, bool isOwnThread)
        {
            if (!Poller.BeginPoll(isOwnThread))
            {
                return;
            }

            long pollBefore = PolledAt;
            PolledAt = now;
            if (_firstPolledAt == NotYet)
            {
                _firstPolledAt = now;
            }

            try
            {
                Scan(now, pollBefore);
                if (Polled != null)
                {
                    RaisePolled(now);
                }

                if (Display.IsAnimated)
                {
                    Display.Animate(now);
                }

                if (_refreshPeriod != 0 && now - _refreshed >= _refreshPeriod)
                {
                    _refreshed = now;
                    Display.Resend();
                }
            }
            catch (Exception exception)
            {
                Report(exception);
            }
            finally
            {
                if (!Poller.EndPoll())
                {
                    Release();
                    Poller.EndRelease();
                }
            }
        }

        // What is done when polling stops.
        private protected virtual void Release()
        {
            EndDarkHalf();
            Display.BeforeDispose -= _releaseEarly;
        }

        private protected virtual void Scan(long now, long pollBefore)
        {
        }

        private protected void Report(Exception exception)
        {
            // A handler that was still running when everything was shut down has done nothing wrong.
            if (exception == Display.DisposedError && !Poller.IsRunning)
            {
                return;
            }

#if DESKTOP
            Witness?.Invoke(exception);
#endif
            try
            {
                ErrorHandler handler = Error;
                if (handler != null && !Poller.IsDisposed)
                {
                    handler(exception);
                    return;
                }
            }
            catch (Exception second)
            {
                exception = second;
#if DESKTOP
                Witness?.Invoke(second);
#endif
            }

#if DESKTOP
            if (Witness != null)
            {
                return;
            }

#endif
            Console.WriteLine(exception.ToString());
        }

        // A handler is about to dispose the service or its display, so the end of the poll would be too late for a Stop.
        private void ReleaseEarly()
        {
            if (Poller.IsInHandler && Poller.IsStopping)
            {
                Release();
                Poller.Silence();
            }
        }

        private void RaisePolled(long now)
        {
            try
            {
                if (!Poller.IsStopping && !Display.IsDisposed)
                {
                    Polled?.Invoke(now);
                }
            }
            catch (Exception exception)
            {
                Report(exception);
            }
        }

        private void EndDarkHalf()
        {
            try
            {
                Display.EndDarkHalf();
            }
            catch (Exception exception)
            {
                Report(exception);
            }
        }
    }
}
