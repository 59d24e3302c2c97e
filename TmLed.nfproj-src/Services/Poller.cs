using System;
using System.Runtime.CompilerServices;
using System.Threading;

namespace TmLed
{
    // A service's life: its thread, whose turn it is to poll, and what stopping does to a poll under way. The poll itself
    // is DisplayService.PollOnce, and releasing the keys falls to the service too.
    //
    //            Between polls       From a handler                      From another thread, during a poll
    //  Start     runs the thread     also undoes a handler's Stop        runs the thread
    //  Stop      releases the keys   the poll's end releases them        the same, and Stop waits for that
    //  Dispose   ends all events     after a Stop, releases them first   ends all events
    //
    // The states change only under this object's lock, which is never held while a handler runs.
    internal sealed class Poller
    {
#if DESKTOP
        // While TestPanel polls in place of the thread, Start and Stop switch its polling on and off through this.
        internal Action<bool> SetTestPolling;

#endif
        private const int StopStepMilliseconds = 10;

        // A turn at BelowNormal costs as much as eight at Highest, so Outspend spends twice what the polls do.
        private const int PollsPerWaking = 4;

        private readonly DisplayService _service;
        private Life _life;
        private Phase _phase;

        // The thread whose poll is under way or was the last. While a field keeps it, CurrentThread allocates nothing.
        private Thread _owner;

        // The polling thread that Start made last.
        private Thread _latestThread;

        internal Poller(DisplayService service) => _service = service;

        private enum Life
        {
            Stopped,
            Running,

            // The thread has yet to notice a Stop, so a Start can keep it.
            Ending,
            Disposed,
        }

        private enum Phase
        {
            BetweenPolls,
            Polling,
            StoppedByHandler,
            StoppedByAnotherThread,
            Releasing,

            // The service or its display was disposed during this poll, whose remaining events are dropped.
            Silenced,
        }

        internal bool IsRunning => _life == Life.Running;

        internal bool IsDisposed => _life == Life.Disposed;

        internal bool MayRaiseEvents => _life != Life.Disposed && _phase != Phase.Silenced;

        internal bool IsStopping => _phase is not (Phase.BetweenPolls or Phase.Polling);

        internal bool IsInHandler
        {
            [MethodImpl(MethodImplOptions.Synchronized)]
            get => _phase != Phase.BetweenPolls && _owner == Thread.CurrentThread;
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Start()
        {
            if (_life == Life.Disposed)
            {
                throw Guard.Disposed(_service);
            }

            if (_phase == Phase.StoppedByHandler && IsInHandler)
            {
                _phase = Phase.Polling;
            }

#if DESKTOP
            if (SetTestPolling != null && IsInHandler)
            {
                SetTestPolling(true);
                return;
            }

#endif
            if (_life == Life.Stopped)
            {
                var polling = new Thread(Run) { Priority = ThreadPriority.Highest };
                polling.Start();
                _latestThread = polling;
                new Thread(Outspend) { Priority = ThreadPriority.BelowNormal }.Start();
            }

            _life = Life.Running;
        }

        // Tells whether it falls to the caller to release the keys, and then to call EndRelease.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal bool Stop()
        {
#if DESKTOP
            SetTestPolling?.Invoke(false);
#endif
            _life = _life == Life.Running ? Life.Ending : _life;
            if (BeginPoll(isOwnThread: false))
            {
                _phase = Phase.Releasing;
                return true;
            }

            if (_phase is Phase.Polling or Phase.StoppedByHandler)
            {
                _phase = IsInHandler ? Phase.StoppedByHandler : Phase.StoppedByAnotherThread;
            }

            return false;
        }

        // Tells whether the poll that was stopped has released the keys in time. A handler cannot wait for its own poll.
        internal bool WaitForRelease(int milliseconds)
        {
            long began = Environment.TickCount64;
            while (IsStopping)
            {
                if (IsInHandler || (milliseconds != Timeout.Infinite && Environment.TickCount64 - began >= milliseconds))
                {
                    return false;
                }

                Thread.Sleep(StopStepMilliseconds);
            }

            return true;
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Dispose()
        {
            _life = Life.Disposed;
            if (_phase != Phase.BetweenPolls)
            {
                _phase = Phase.Silenced;
            }
        }

        // Tells whether it is the caller's turn. If so, it must call EndPoll. The service's own thread gets none after a Stop.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal bool BeginPoll(bool isOwnThread)
        {
            if (_phase != Phase.BetweenPolls || (isOwnThread && _life != Life.Running))
            {
                return false;
            }

            _owner = Thread.CurrentThread;
            _phase = Phase.Polling;
            return true;
        }

        // False if the service was stopped during the poll. The caller must then release the keys, and call EndRelease.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal bool EndPoll()
        {
            if (_phase == Phase.Polling)
            {
                _phase = Phase.BetweenPolls;
                return true;
            }

            _phase = _phase == Phase.Silenced ? Phase.Silenced : Phase.Releasing;
            return false;
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void EndRelease() => _phase = Phase.BetweenPolls;

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Silence() => _phase = Phase.Silenced;

        private void Run()
        {
            // Only ending needs the lock, which KeepsRunning takes.
            while (_life == Life.Running || KeepsRunning())
            {
                if (_service.Display.DisposedError != null)
                {
                    _service.Stop(0);
                }
                else
                {
                    _service.PollOnce(Environment.TickCount64, isOwnThread: true);
                }

                Thread.Sleep(_life == Life.Running ? _service.PollMilliseconds : 0);
            }
        }

        // On nanoCLR priority does not pre-empt. It is the price of a turn, and the thread that has spent least runs next.
        // The highest keeps the polls ahead of threads that never sleep. But a sleeper may save up four turns against the
        // biggest spender, which in a quiet application would be the poller. So this thread wakes only to spend more,
        // and the poller saves up too. An empty Timer would do that as well, but delay the application's own timers. At
        // Lowest, one turn would wipe out the poller's lead over threads that never sleep.
        //
        // The thread starts here and not in a lambda, into which nanoCLR would inline this method. An inlined call leaves one
        // stale slot on the stack, which the collector would follow for as long as the service runs.
        private void Outspend()
        {
            Thread polling = _latestThread;
            while (!polling.Join(PollsPerWaking * _service.PollMilliseconds))
            {
            }
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private bool KeepsRunning()
        {
            _life = _life == Life.Ending ? Life.Stopped : _life;
            return _life == Life.Running;
        }
    }
}
