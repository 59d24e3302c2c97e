namespace TmLed
{
    // The keys that make no gesture, and join none, until they have been released. A key is stale if nobody saw it go down,
    // or if the application has cancelled its gestures.
    internal sealed class StaleKeys
    {
        private const long Unset = long.MinValue;

        // Keys found down before this time were not seen going down.
        private long _settledAt = Unset;

        // Until then a stale key may read as up only because the chip has not found it again.
        private long _rescannedAt;

        internal int Keys { get; private set; }

        // Whether the start-up period was over at the last sample.
        internal bool HasSettled { get; private set; }

        // Polling begins anew.
        internal void Reset()
        {
            Keys = 0;
            HasSettled = false;
            _settledAt = _rescannedAt = Unset;
        }

        internal void Add(int keys) => Keys |= keys;

        // The chip has not been scanning, so these keys may be down although it does not say so yet.
        internal void AddUntil(int keys, long rescannedAt)
        {
            Keys |= keys;
            _rescannedAt = rescannedAt;
        }

        // The start-up period lasts for the debounce time from the first sample.
        internal void Sample(int sampled, int held, int debounceMilliseconds, long now)
        {
            bool isFirst = _settledAt == Unset;
            if (isFirst)
            {
                _settledAt = now + debounceMilliseconds;
            }

            HasSettled = now >= _settledAt;
            if (isFirst || !HasSettled)
            {
                Keys |= sampled;
            }

            if (HasSettled && now >= _rescannedAt)
            {
                Keys &= sampled | held;
            }
        }
    }
}
