namespace TmLed
{
    // A key's K pin and KS pin in one byte.
    internal static class KeyPins
    {
        internal static byte Of(int k, int ks) => (byte)((k << 4) | ks);

        internal static int K(int key) => key >> 4;

        internal static int Ks(int key) => key & 0xF;

        // The set of just that key among those listed; empty if it is not listed.
        internal static int Find(byte[] keys, int k, int ks)
        {
            byte pins = Of(k, ks);
            for (int key = 0; key < keys.Length; key++)
            {
                if (keys[key] == pins)
                {
                    return 1 << key;
                }
            }

            return 0;
        }
    }
}
