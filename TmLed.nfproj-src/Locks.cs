using System;
using System.Threading;

namespace TmLed
{
    internal static class Locks
    {
        // Leaves a monitor if this thread is in it, and tells whether it was. The runtime has no other way to ask that
        // does not allocate: Monitor.IsEntered is absent, and Thread.CurrentThread makes an object.
        internal static bool TryExit(object monitor)
        {
            try
            {
                Monitor.Exit(monitor);
                return true;
            }
            catch (Exception)
            {
                return false;
            }
        }
    }
}
