namespace TmLed
{
    internal static class Schedule
    {
        // When a repeating step that was due and has just been taken is due again. It keeps the pace where the
        // period is no multiple of the polling interval, and does not make up for steps missed altogether.
        internal static long Next(long due, int period, long now) => (due + period > now ? due : now) + period;
    }
}
