namespace TmLed
{
    internal static class Schedule
    {
        // The time to count the next period from, for a repeating step that was due and is taken now. It keeps the pace
        // where the period is no multiple of the polling interval, and does not make up for steps missed altogether.
        internal static long Taken(long due, int period, long now) => due + period > now ? due : now;
    }
}
