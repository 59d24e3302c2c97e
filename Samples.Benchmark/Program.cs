using System;
using System.Device.Gpio;
using nanoFramework.Hardware.Esp32;
using TmLed;

namespace Samples.Benchmark
{
    // Prints the microseconds that each operation takes. It speaks as several chips in turn, so leave the
    // pins open, or attach a TM1618: only then is its poll an idle one rather than that of an unplugged panel.
    public static class Program
    {
        private const int Stb = 4;
        private const int Clk = 13;
        private const int Dio = 14;
        private const int Runs = 100;

        private static readonly GpioController Gpio = new();

        private delegate void Operation(int run);

        public static void Main()
        {
            Console.WriteLine("Microseconds per operation, the mean of " + Runs + " runs");
            Text();
            Others();
            Frames();
            Buttons();
            Leds();
            TwoWire();
            SlowedClock();
        }

        private static void Text()
        {
            using (var plain = new PlainBitBanger(Gpio, Stb, Clk, Dio))
            {
                byte[][] digits = { new byte[] { 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D }, new byte[] { 0x7D, 0x6D, 0x66, 0x4F, 0x5B, 0x06 } };
                Print("Baseline: six raw digits with GpioPin.Write", run => plain.Show(digits[run & 1]));
            }

            using LedDisplay six = Open(Wiring.CommonCathode(Chip.TM1620, 6));
            Alternate("TM1620, six digits, all changed", six, "123456", "654321");
            Alternate("  all changed, and their dots", six, "1.2.3.4.5.6.", "654321");
            Alternate("  one changed", six, "123456", "123457");
            Alternate("  first and last changed", six, "123456", "223457");
            Alternate("  nothing changed", six, "123456", "123456");
        }

        private static void Others()
        {
            using (LedDisplay anode = Open(Wiring.CommonAnode(Chip.TM1618, 4)))
            {
                Alternate("TM1618, common anode, four digits, all changed", anode, "1234", "5678");
            }

            using LedDisplay display = Open(Wiring.CommonCathode(Chip.TM1620, 4));
            Print("TM1620, four digits: integer, all changed", run => display.ShowNumber((run & 1) == 0 ? 1234 : 5678));
            Print("  floating point, all changed", run => display.ShowNumber((run & 1) == 0 ? 12.34 : 56.78, 2));
            Print("  hex, all changed", run => display.ShowHex((run & 1) == 0 ? 0x12AB : 0xCD34));
            Print("  time, separator changed", run => display.ShowTime(12, 34, (run & 1) == 0));
            Print("  one LED", run => display.SetLed(1, 13, (run & 1) == 0));
            Print("  brightness", run => display.Brightness = run & 1);
            Print("  refresh", run => display.Refresh());

            using var service = new DisplayService(display);
            display.Scroll("0123456789ABCDEF", 1);
            Print("  scroll step", run => service.Poll(run));
            display.Show("1234");
            display.Blink(true, length: 1);
            Print("  blink, one digit", run => service.Poll(run * 500L));
        }

        // A refresh is four bytes longer on TM1628 than on TM1630.
        private static void Frames() => Console.WriteLine("A long frame, per byte: " + ((Refresh(Chip.TM1628) - Refresh(Chip.TM1630)) / 4));

        // Every other SEG pin is lit, which keeps DIO busy.
        private static long Refresh(Chip chip)
        {
            using LedDisplay display = Open(Wiring.Matrix(chip));
            for (int grid = 6; grid <= display.Wiring.GridCount; grid++)
            {
                for (int seg = 1; seg < 10; seg += 2)
                {
                    display.SetLed(grid, seg, true);
                }
            }

            return Time(run => display.Refresh());
        }

        private static void Buttons()
        {
            using (LedDisplay display = Open(Wiring.CommonCathode(Chip.TM1618, 4)))
            {
                IdlePoll("TM1618, ", display);
            }

            using var keypad = new LedDisplay(new TappingBus(), Wiring.Matrix(Chip.TM1618));
            using var buttons = new ButtonService(keypad) { DebounceMilliseconds = 0 };
            buttons.ButtonDown += keys => { };
            buttons.ButtonUp += keys => { };
            Print("A poll that raises an event, pins left out", run => buttons.Poll(run));
        }

        private static void Leds()
        {
            using (LedDisplay matrix = Open(Wiring.Matrix(Chip.TM1638)))
            {
                Print("TM1638, an 8 x 8 picture with SetGrid", run =>
                {
                    matrix.BeginUpdate();
                    for (int grid = 1; grid <= 8; grid++)
                    {
                        matrix.SetGrid(grid, ((run + grid) & 1) == 0 ? 0x3C : 0xC3);
                    }

                    matrix.EndUpdate();
                });
            }

            using LedDisplay board = Open(Boards.LedAndKey);
            Print("  eight LEDs with SetIndicators", run => board.SetIndicators((run & 1) == 0 ? 0x0F : 0xF0));
        }

        private static void TwoWire()
        {
            using var display = new LedDisplay(new TwoWireBus(Gpio, Clk, Dio), Boards.Tm1637Six);
            Alternate("TM1637, six digits, all changed", display, "123456", "654321");
            IdlePoll("  ", display);
        }

        private static void SlowedClock()
        {
            var bus = new GpioBus(Gpio, Stb, Clk, Dio);
            using var display = new LedDisplay(bus, Wiring.CommonCathode(Chip.TM1628, 6));
            foreach (int kilohertz in new[] { 1000, 100, 40, 10 })
            {
                bus.ClockFrequency = kilohertz * 1000;
                Alternate("TM1628 at " + kilohertz + " kHz, six digits, all changed", display, "123456", "654321");
                IdlePoll("  ", display);
            }
        }

        private static void IdlePoll(string heading, LedDisplay display)
        {
            using var buttons = new ButtonService(display);
            buttons.Poll(0);
            buttons.Poll(100);
            Print(heading + (buttons.IsFaulted ? "poll with no chip answering" : "idle poll"), run => buttons.Poll());
        }

        private static LedDisplay Open(Wiring wiring) => new(new GpioBus(Gpio, Stb, Clk, Dio), wiring);

        private static void Alternate(string name, LedDisplay display, string even, string odd) =>
            Print(name, run => display.Show((run & 1) == 0 ? even : odd));

        private static void Print(string name, Operation operation) => Console.WriteLine(name + ": " + Time(operation));

        private static long Time(Operation operation) => (Total(operation) - Total(run => { }) + (Runs / 2)) / Runs;

        private static long Total(Operation operation)
        {
            operation(0);
            operation(1);
            ulong start = HighResTimer.GetCurrent();
            for (int run = 2; run < Runs + 2; run++)
            {
                operation(run);
            }

            return (long)(HighResTimer.GetCurrent() - start);
        }
    }
}
