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
            // Choose the chip and the pins here.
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
