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
            var bus = new GpioBus(new GpioController(), stb: 21, clk: 18, dio: 19);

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
