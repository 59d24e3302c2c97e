namespace Samples.Esp32Clock
{
    // The date and time, in DateTime's ticks.
    public interface IWallClock
    {
        long Ticks { get; set; }
    }
}
