namespace TmLed
{
    /// <summary>Reads a running clock, such as the ESP32's <c>HighResTimer.GetCurrent</c>.</summary>
    /// <returns>Microseconds since any fixed moment.</returns>
    public delegate ulong MicrosecondClock();
}
