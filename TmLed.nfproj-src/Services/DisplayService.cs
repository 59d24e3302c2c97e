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
    public class DisplayService : IDisposable
    {
        private protected readonly LedDisplay Display;
        private protected bool Disposed;

        private int _pollPeriod = 20;
        private int _refreshPeriod;
        private long _refreshed;
        private int _polling;
        private bool _running;
        private bool _hasThread;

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

            _running = true;
            if (!_hasThread)
            {
                new Thread(Run).Start();
                _hasThread = true;
            }
        }

        /// <summary>
        /// Tells the thread to end, and returns without waiting for it, so that no handler can cause a deadlock.
        /// The thread finishes the poll it is in, and releases any held keys.
        /// </summary>
        public void Stop() => _running = false;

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

            if (Interlocked.Exchange(ref _polling, 1) != 0)
            {
                return;
            }

            try
            {
                Scan(milliseconds);
                Display.Animate(milliseconds);
                if (_refreshPeriod != 0 && milliseconds - _refreshed >= _refreshPeriod)
                {
                    _refreshed = milliseconds;
                    Display.Refresh();
                }
            }
            catch (ObjectDisposedException)
            {
                // A handler that shuts everything down in the middle of a poll has done nothing wrong.
                if (!Disposed)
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
                _polling = 0;
            }
        }

        /// <summary>Stops the service for good. No further event is raised; a handler that is running finishes.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Dispose()
        {
            Disposed = true;
            _running = false;
            GC.SuppressFinalize(this);
        }

        private protected virtual void Scan(long now)
        {
        }

        private protected virtual void ReleaseKeys()
        {
        }

        private protected void Report(Exception exception)
        {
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

        private void Run()
        {
            while (true)
            {
                try
                {
                    while (_running)
                    {
                        Poll();
                        Thread.Sleep(_pollPeriod);
                    }
                }
                catch (ObjectDisposedException)
                {
                    _running = false;
                }

                while (Interlocked.Exchange(ref _polling, 1) != 0)
                {
                    Thread.Sleep(_pollPeriod);
                }

                ReleaseKeys();
                _polling = 0;

                // Start may have been called again meanwhile; it then counts on this thread.
                lock (this)
                {
                    if (!_running)
                    {
                        _hasThread = false;
                        return;
                    }
                }
            }
        }
    }
}
