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
    }
}
