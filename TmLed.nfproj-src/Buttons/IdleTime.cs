using System.Runtime.CompilerServices;

namespace TmLed
{
    // The time since a key was last down, and whether the touch under way only wakes the panel.
    // Any thread may reset it, so its changes are synchronized.
    internal sealed class IdleTime
    {
        internal int WakeOnlyAfterMilliseconds;

        // A hand is clumsy, so a waking touch lasts until no key has been down for this long.
        private const int QuietMilliseconds = 200;

        // A time that has not come yet. The next poll that finds no key down takes its place.
        private const long NotYet = long.MaxValue;

        private long _idleSince = NotYet;
        private long _releasedAt = NotYet;
        private bool _isStopped;

        // It turns on only as the first key of a touch goes down, and off only while none is down.
        internal bool IsWaking { get; private set; }

        internal long Milliseconds(long now) => now > _idleSince ? now - _idleSince : 0;

        // A stopped service's last poll may be long ago, so there the idle time starts again with the next.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Reset(long polledAt) => _idleSince = _isStopped || _idleSince == NotYet ? NotYet : polledAt;

        internal void Stop() => _isStopped = true;

        // While a key may be down unseen, as in a fault or just after one, a waking touch does not end.
        // A touch is judged by the idle time of the poll before. The application has seen that one, and has dimmed by it or not.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Step(bool isKeyDown, bool mayMissKeys, long now, long pollBefore)
        {
            _isStopped = false;
            if (IsWaking && !mayMissKeys && now - _releasedAt >= QuietMilliseconds)
            {
                IsWaking = false;
            }

            if (isKeyDown)
            {
                IsWaking |= WakeOnlyAfterMilliseconds != 0 && Milliseconds(pollBefore) >= WakeOnlyAfterMilliseconds;
                _idleSince = _releasedAt = NotYet;
                return;
            }

            _idleSince = _idleSince == NotYet ? now : _idleSince;
            _releasedAt = _releasedAt == NotYet ? now : _releasedAt;
        }
    }
}
