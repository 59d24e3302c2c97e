using System;
using System.Runtime.CompilerServices;
using System.Threading;

namespace TmLed
{
    /// <summary>
    /// Does a display's work over time: scrolling, blinking and periodic refresh. Either <see cref="Start"/> its thread or
    /// call <see cref="Poll()"/> from your own loop. For a panel with keys use <see cref="ButtonService"/>, which does all
    /// this too.
    /// </summary>
    public class DisplayService : IDisposable, ILastWriter
    {
        private protected readonly LedDisplay Display;
        private protected bool Disposed;

        // The keys were released in the middle of this poll, whose remaining events are dropped.
        private protected bool Interrupted;

        // How long Stop waits for another thread's poll, and in what steps.
        private const int StopPatience = 200;
        private const int StopStep = 10;

        // Whoever sets _polling is in this monitor while it runs handlers, so that Stop can tell a call from one.
        private readonly object _handlerMark = new();
        private int _pollPeriod = 20;
        private int _refreshPeriod;
        private long _refreshed;
        private int _polling;
        private bool _running;
        private bool _hasThread;
        private bool _releaseDue;

        /// <summary>Creates a service that is not yet polling.</summary>
        /// <param name="display">The display. The service does not dispose it.</param>
        public DisplayService(LedDisplay display) => Display = display ?? throw new ArgumentNullException(nameof(display));

        /// <summary>
        /// A handler or the bus threw; polling goes on. Without a subscriber the exception is written to the console.
        /// </summary>
        public event ErrorHandler Error;

        /// <summary>The pause between the thread's polls. The default is 20.</summary>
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

        /// <summary>Polls on a thread of its own until the service is stopped, or it or its display is disposed.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Start()
        {
            if (Disposed)
            {
                throw Guard.Disposed(this);
            }

            if (!Interrupted && IsInHandler())
            {
                _releaseDue = false;
            }

            _running = true;
            if (!_hasThread)
            {
                new Thread(Run).Start();
                _hasThread = true;
            }
        }

        /// <summary>
        /// Ends the polling thread, and releases any held keys on the caller's thread, so that the display can be disposed
        /// next. It waits up to 200 ms for a poll on another thread; one that takes longer releases the keys when it ends.
        /// In a handler it takes effect when the poll ends or the display is disposed, unless <see cref="Start"/> comes first.
        /// </summary>
        public void Stop()
        {
            _running = false;
            if (IsInHandler())
            {
                _releaseDue = true;
                Display.LastWriter = this;
            }
            else
            {
                ReleaseBetweenPolls();
            }
        }

        /// <summary>Polls once, on this thread. Does nothing while another poll is under way.</summary>
        public void Poll() => Poll(Environment.TickCount64);

        /// <summary>Polls once at a time that the caller supplies, for tests and simulations.</summary>
        /// <param name="milliseconds">The time on a clock that starts at 0 or later and never goes back.</param>
        public void Poll(long milliseconds)
        {
            if (Disposed)
            {
                throw Guard.Disposed(this);
            }

            if (Interlocked.Exchange(ref _polling, 1) == 0)
            {
                PollOnce(milliseconds);
            }
        }

        /// <summary>Stops the service for good. No further event is raised; a handler that is running finishes.</summary>
        public void Dispose()
        {
            ReleaseInHandler();
            Disposed = true;
            _running = false;
            GC.SuppressFinalize(this);
        }

        void ILastWriter.FinishWriting() => ReleaseInHandler();

        private protected virtual void Scan(long now)
        {
        }

        private protected virtual void ReleaseKeys()
        {
        }

        private protected void Report(Exception exception)
        {
            // A handler that was still running when everything was shut down has done nothing wrong.
            if (exception is ObjectDisposedException && Display.IsDisposed && !_running)
            {
                return;
            }

            try
            {
                ErrorHandler handler = Error;
                if (handler != null)
                {
                    handler(exception);
                    return;
                }
            }
            catch (Exception second)
            {
                exception = second;
            }

            Console.WriteLine(exception.ToString());
        }

        // The caller has set _polling.
        private void PollOnce(long milliseconds)
        {
            Monitor.Enter(_handlerMark);
            try
            {
                Scan(milliseconds);
                Display.Animate(milliseconds);
                if (_refreshPeriod != 0 && milliseconds - _refreshed >= _refreshPeriod)
                {
                    _refreshed = milliseconds;
                    Display.Mend();
                }
            }
            catch (ObjectDisposedException)
            {
                // A handler that shuts everything down in the middle of a poll has done nothing wrong.
                if (!Disposed && !_releaseDue)
                {
                    throw;
                }
            }
            catch (Exception exception)
            {
                Report(exception);
            }
            finally
            {
                if (_releaseDue)
                {
                    Release();
                }

                Monitor.Exit(_handlerMark);
                _polling = 0;
            }
        }

        private bool IsInHandler()
        {
            if (_polling == 0 || !Locks.TryExit(_handlerMark))
            {
                return false;
            }

            Monitor.Enter(_handlerMark);
            return true;
        }

        // For a handler that has called Stop and now disposes something: the end of the poll would be too late.
        private void ReleaseInHandler()
        {
            if (_releaseDue && IsInHandler())
            {
                ReleaseKeys();
                Interrupted = _releaseDue = true;
            }
        }

        // The caller has set _polling.
        private void Release()
        {
            lock (_handlerMark)
            {
                ReleaseKeys();
                Interrupted = _releaseDue = false;
            }
        }

        private void ReleaseBetweenPolls()
        {
            _releaseDue = true;
            for (int waited = 0; _releaseDue && waited < StopPatience; waited += StopStep)
            {
                if (Interlocked.Exchange(ref _polling, 1) == 0)
                {
                    Release();
                    _polling = 0;
                    return;
                }

                Thread.Sleep(StopStep);
            }
        }

        private void Run()
        {
            while (KeepsRunning())
            {
                try
                {
                    PollUnlessStopped();
                    Thread.Sleep(_running ? _pollPeriod : 0);
                }
                catch (ObjectDisposedException)
                {
                    Stop();
                }
            }
        }

        // _running is read once _polling is set, so that no poll can begin after Stop has released the keys.
        private void PollUnlessStopped()
        {
            if (Interlocked.Exchange(ref _polling, 1) != 0)
            {
                return;
            }

            if (_running)
            {
                PollOnce(Environment.TickCount64);
            }
            else
            {
                _polling = 0;
            }
        }

        // A call to Start counts on the thread until this has said no.
        [MethodImpl(MethodImplOptions.Synchronized)]
        private bool KeepsRunning() => _hasThread = _running && !Disposed;
    }
}
