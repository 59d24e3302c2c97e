using System;
using System.Device.Gpio;
using System.Threading;
using TmLed;

namespace Samples.Benchmark
{
    // Prints the milliseconds that each operation takes, on any board. It speaks as several chips in turn, so leave the
    // pins open or attach one chip. A poll is an idle one only where a chip answers; the others say so.
    public static class Program
    {
        // These are free on a classic ESP32 and an S3; on a C3 use 4, 5 and 6, and on a C6 20, 21 and 22.
        private const int Stb = 4;
        private const int Clk = 13;
        private const int Dio = 14;

        // The system's clock may step in 10 ms, which is a hundredth of this.
        private const int MeasuringMilliseconds = 1000;

        private static readonly GpioController Gpio = new();

        private delegate void Operation(int run);

        public static void Main()
        {
            using (var plain = new PlainBitBanger(Gpio, Stb, Clk, Dio))
            {
                byte[][] digits = { new byte[] { 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D }, new byte[] { 0x7D, 0x6D, 0x66, 0x4F, 0x5B, 0x06 } };
                Print("Six raw digits with GpioPin.Write, for comparison", run => plain.Show(digits[run & 1]));
            }

            using (LedDisplay display = Open(Wiring.CommonCathode(Chip.TM1620, 6)))
            {
                Alternate("TM1620, six changed digits", display, "123456", "654321");
                Alternate("TM1620, one changed digit", display, "123456", "123457");
                Alternate("TM1620, nothing changed", display, "123456", "123456");
                Print("TM1620, a number with two decimals", run => display.ShowNumber((run & 1) == 0 ? 12.34 : 56.78, 2));
            }

            using (LedDisplay display = Open(Boards.Qyf))
            {
                Alternate("QYF, eight changed digits", display, "12345678", "87654321");
            }

            Poll("TM1618", Open(Wiring.CommonCathode(Chip.TM1618, 4)));
            Poll("LED&KEY", Open(Boards.LedAndKey));
            Poll("QYF", Open(Boards.Qyf));
            Poll("TM1623", Open(Wiring.Matrix(Chip.TM1623)));

            var twoWire = new LedDisplay(new TwoWireBus(Gpio, Clk, Dio), Boards.Tm1637Six);
            Alternate("TM1637, six changed digits", twoWire, "123456", "654321");
            Poll("TM1637", twoWire);
        }

        // The processor's share is the work that an application loses while the service's threads run. Disposes the display.
        private static void Poll(string panel, LedDisplay display)
        {
            using (display)
            {
                using var buttons = new ButtonService(display);
                buttons.Poll(0);
                Print(panel + (buttons.IsFaulted ? ", poll with no chip answering" : ", idle poll"), run => buttons.Poll());
                long alone = Nanoseconds(WorkAndYield);
                buttons.Start();
                long beside = Nanoseconds(WorkAndYield);
                buttons.Stop();
                Console.WriteLine("  polling takes " + (100.0 * (beside - alone) / beside).ToString("F1") + "% of the processor");
            }
        }

        // About a millisecond of work. A loop that never yields would hold up the polls until its turn ends, and so lose less
        // than an application does: on an ESP32 it would see two polls where there should be three.
        private static void WorkAndYield(int run)
        {
            for (int turn = 0; turn < 200; turn++)
            {
            }

            Thread.Sleep(0);
        }

        private static LedDisplay Open(Wiring wiring) => new(new GpioBus(Gpio, Stb, Clk, Dio), wiring);

        private static void Alternate(string name, LedDisplay display, string even, string odd) =>
            Print(name, run => display.Show((run & 1) == 0 ? even : odd));

        private static void Print(string name, Operation operation)
        {
            double milliseconds = (Nanoseconds(operation) - Nanoseconds(run => { })) / 1e6;
            Console.WriteLine(name + ": " + milliseconds.ToString("F2") + " ms");
        }

        // The mean time of a run, with the loop's own.
        private static long Nanoseconds(Operation operation)
        {
            operation(0);
            int runs = 0;
            long start = Environment.TickCount64;
            long elapsed;
            do
            {
                operation(++runs);
                elapsed = Environment.TickCount64 - start;
            }
            while (elapsed < MeasuringMilliseconds);

            return elapsed * 1_000_000 / runs;
        }
    }
}
