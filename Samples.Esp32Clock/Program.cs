using System;
using System.Device.Gpio;
using System.Threading;
using nanoFramework.Hardware.Esp32;
using nanoFramework.Runtime.Native;
using TmLed;

namespace Samples.Esp32Clock
{
    public static class Program
    {
        public static void Main()
        {
            // Choose the panel and the pins here. These are free on a classic ESP32 and an S3; on a C3 use 4, 5 and 6, and on a C6 20, 21 and 22.
            // A TM1637 module is Boards.Tm1637Clock on a new TwoWireBus(new GpioController(), clk: 13, dio: 14).
            Wiring wiring = Wiring.CommonCathode(Chip.TM1618, digits: 4);
            var bus = new GpioBus(new GpioController(), stb: 4, clk: 13, dio: 14, clock: HighResTimer.GetCurrent);

            var display = new LedDisplay(bus, wiring);
            DisplayService service = wiring.KeyCount > 0 ? new ButtonService(display) : new DisplayService(display);
            _ = new DeskClock(display, service, new SystemTime());
            service.Start();
            Thread.Sleep(Timeout.Infinite);
        }

        // nanoFramework has no time zones, so the system time is simply set to local time.
        private sealed class SystemTime : IWallClock
        {
            public long Ticks
            {
                get => DateTime.UtcNow.Ticks;
                set => Rtc.SetSystemTime(new DateTime(value));
            }
        }
    }
}
