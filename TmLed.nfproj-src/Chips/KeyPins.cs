namespace TmLed
{
    // A key's K pin and KS pin in one byte.
    internal static class KeyPins
    {
        internal static byte Of(int k, int ks) => (byte)((k << 4) | ks);

        internal static int K(int key) => key >> 4;

        internal static int Ks(int key) => key & 0xF;
    }
}
