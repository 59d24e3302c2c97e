namespace TmLed
{
    // Times each key's change on its own, so that no key delays another.
    internal sealed class Debouncer
    {
        internal int Milliseconds = 20;

        // The keys whose change has been in every sample since their entry in _since.
        private readonly long[] _since;
        private int _changing;

        internal Debouncer(int keyCount) => _since = new long[keyCount];

        // Takes the keys whose sample differs from their state, and returns those that have done so for long enough.
        internal int Accept(int differing, long now)
        {
            int accepted = 0;
            for (int index = 0, key = 1; key <= differing; index++, key <<= 1)
            {
                if ((differing & key) == 0)
                {
                    continue;
                }

                if ((_changing & key) == 0)
                {
                    _since[index] = now;
                }

                if (now - _since[index] >= Milliseconds)
                {
                    accepted |= key;
                }
            }

            _changing = differing & ~accepted;
            return accepted;
        }

        internal void Reset() => _changing = 0;
    }
}
