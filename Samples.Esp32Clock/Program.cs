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
            // Choose the panel and the pins here. These pins have no special role on a classic ESP32.
            Wiring wiring = Wiring.CommonCathode(Chip.TM1618, digits: 4);
            var bus = new GpioBus(new GpioController(), stb: 4, clk: 13, dio: 14, clock: HighResTimer.GetCurrent);

            Run(new DeskClock(new LedDisplay(bus, wiring), new SystemTime()));
        }

        private static void Run(DeskClock clock)
        {
            while (true)
            {
                clock.Step(Environment.TickCount64);
                Thread.Sleep(20);
            }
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
