using System;

namespace TmLed
{
    internal static class Lists
    {
        // Copies as much of a list as fits into a new one, and returns that. The runtime has no generics.
        internal static Array Resize(Array list, Array resized)
        {
            Array.Copy(list, resized, list.Length < resized.Length ? list.Length : resized.Length);
            return resized;
        }

        // A copy with room for more at its end.
        internal static byte[] Grow(byte[] list, int extra) => (byte[])Resize(list, new byte[list.Length + extra]);
    }
}
