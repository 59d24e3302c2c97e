using System;
using System.Device.Gpio;
using System.Threading;
using TmLed;

namespace Samples.WiringFinder
{
    public static class Program
    {
        public static void Main()
        {
            // Choose the chip and the pins here. These are free on a classic ESP32 and an S3; on a C3 use 4, 5 and 6, and on a C6 20, 21 and 22.
            // A chip without STB goes on a new TwoWireBus(new GpioController(), clk: 13, dio: 14).
            const Chip chip = Chip.TM1628;
            var bus = new GpioBus(new GpioController(), stb: 4, clk: 13, dio: 14);

            var finder = new Finder(Console.WriteLine, Wait);
            while (true)
            {
                finder.RunOnce(bus, chip);
            }
        }

        private static long Wait()
        {
            Thread.Sleep(20);
            return Environment.TickCount64;
        }
    }
}
