namespace System
{
    public static class Environment
    {
        public static long TickCount64 => throw new NotSupportedException();
    }
}

namespace nanoFramework.Runtime.Native
{
    public static class GC
    {
        public static uint Run(bool compactHeap) => throw new System.NotSupportedException();
    }

    public static class Rtc
    {
        public static bool SetSystemTime(System.DateTime time) => throw new System.NotSupportedException();
    }
}
