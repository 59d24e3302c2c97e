using System.Runtime.InteropServices;

namespace TmLed.Cli;

/// <summary>Lets a live display step aside for Ctrl+Z. Windows has no such key, and there this does nothing.</summary>
internal sealed class Suspension : IDisposable
{
    private const int StandardOutput = 1;

    private readonly Lock _screen = new();
    private readonly PosixSignalRegistration? _registration;
    private readonly Action _leave;
    private bool _wasSuspended;

    /// <param name="leave">Hands the terminal back to the shell.</param>
    public Suspension(Action leave)
    {
        _leave = leave;
        _registration = OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create(PosixSignal.SIGTSTP, Suspend);
    }

    // SIGSTOP has another number on macOS and the BSDs.
    private static int StopSignal => OperatingSystem.IsLinux() ? 19 : 17;

    /// <summary>Draws, unless the shell still has the terminal. The action is told whether the shell has had it since the last time.</summary>
    public void Draw(Action<bool> draw)
    {
        lock (_screen)
        {
            if (!_wasSuspended || ForegroundGroup(StandardOutput) == OwnGroup())
            {
                draw(_wasSuspended);
                _wasSuspended = false;
            }
        }
    }

    public void Dispose() => _registration?.Dispose();

    [DllImport("libc", EntryPoint = "raise")]
    private static extern int Raise(int signal);

    [DllImport("libc", EntryPoint = "tcgetpgrp")]
    private static extern int ForegroundGroup(int terminal);

    [DllImport("libc", EntryPoint = "getpgrp")]
    private static extern int OwnGroup();

    // Once the signal has a handler, .NET no longer stops the process.
    private void Suspend(PosixSignalContext context)
    {
        lock (_screen)
        {
            _leave();
            context.Cancel = _wasSuspended = true;
            _ = Raise(StopSignal);
        }
    }
}
