namespace nanoFramework.Hardware.Esp32
{
    public class HighResTimer
    {
        public static ulong GetCurrent() => throw new System.NotSupportedException();
    }

    public class Sleep
    {
        public static EspNativeError EnableWakeupByTimer(System.TimeSpan time) => throw new System.NotSupportedException();

        public static void StartDeepSleep() => throw new System.NotSupportedException();
    }

    public enum EspNativeError
    {
        OK = 0,
    }
}
