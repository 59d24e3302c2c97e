using System;
using System.Device.Gpio;
using System.Runtime.CompilerServices;

namespace TmLed
{
    // CLK and DIO, and what both kinds of bus do with them: opening, sharing, closing and shifting bytes out.
    // What a bus calls is synchronized, which costs fewer instructions than a lock statement.
    //
    // Toggle is the only pin write that does not allocate, so the levels are tracked here instead.
    internal abstract class GpioLines
    {
        internal readonly BusTiming Timing;

        // Reads and changes of mode go through the controller, which takes a half and a third of the pin's own time.
        protected readonly GpioController Gpio;
        protected readonly int LowHash = PinValue.Low.GetHashCode();
        protected GpioPin Clk;
        protected GpioPin Dio;

        // The pin that the chip answers on.
        protected int InputNumber;

        // The buses on these lines, each with one pin of its own.
        protected int Users = 1;

        // DIO's level as an output, 0 or 1. The firmware starts every output low.
        protected int Level;

        // Turns to wait in each half of a clock, and between CLK's fall and a change of DIO.
        protected int ClockWait;
        protected int HoldWait;

        // Compared by GetHashCode, because a local, a cast or a comparison would each copy the struct to the heap.
        protected PinValue Sample;

        protected GpioLines(GpioController gpio, MicrosecondClock clock)
        {
            Gpio = gpio ?? throw new ArgumentNullException(nameof(gpio));
            Timing = new BusTiming(clock);
        }

        // Ends a sentence that begins "To share".
        protected abstract string HowToShare { get; }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void SetFrequency(int hertz)
        {
            if (hertz < BusTiming.MinFrequency || hertz > BusTiming.MaxFrequency)
            {
                throw Guard.OutOfRange(nameof(GpioBus.ClockFrequency), hertz, BusTiming.MinFrequency, BusTiming.MaxFrequency);
            }

            Timing.Frequency = hertz;
            SetWaits();
        }

        // For an output whose level is not known, and which must make no edge but the one to this level. It allocates.
        protected static void Force(GpioPin output, bool high) => output.Write(high ? PinValue.High : PinValue.Low);

        // Whatever its mode and level were, a pin that is made an output ends low. An ESP32 lets it rise for a moment first.
        protected static void Lower(GpioPin pin) => pin.SetPinMode(PinMode.Output);

        // Asking first matters: opening a pin in a mode that it lacks throws and leaves it reserved.
        protected void Check(int pin, PinMode mode, bool repeated)
        {
            if (pin < 0 || !Gpio.IsPinModeSupported(pin, mode))
            {
                throw Guard.Error("Pin {0} cannot be an {1}.", pin, mode == PinMode.Output ? "output" : "input");
            }

            if (repeated || Gpio.IsPinOpen(pin))
            {
                throw Guard.Error("Pin {0} is used twice; each line needs its own. To share {1}.", pin, HowToShare);
            }
        }

        // Opens one more bus's own pin.
        protected GpioPin AddUser(int number, PinMode mode)
        {
            Check(number, PinMode.Output, false);
            GpioPin own = Open(number, mode);
            Users++;
            return own;
        }

        // Closes a bus's own pin, and with the last one the shared pins.
        protected void RemoveUser(GpioPin own)
        {
            if (--Users == 0)
            {
                CloseShared();
            }

            Close(own);
        }

        // An output is low for a moment, and then high.
        protected GpioPin Open(int number, PinMode mode)
        {
            Unlist(number);
            GpioPin pin = Gpio.OpenPin(number);
#if DESKTOP
            pin = new DesktopPin(pin);
#endif
            try
            {
                Gpio.SetPinMode(number, mode);
                if (mode == PinMode.Output)
                {
                    Force(pin, high: true);
                }

                return pin;
            }
            catch
            {
                Close(pin);
                throw;
            }
        }

        // Disposing any GpioController closes every pin there is, so by now the number may be somebody else's.
        protected void Close(GpioPin pin)
        {
            if (pin != null)
            {
                pin.Dispose();
                Unlist(pin.PinNumber);
            }
        }

        protected virtual void CloseShared() => Close(Clk);

        protected abstract void SetWaits();

        protected void Measure()
        {
            Timing.Measure(Clk);
            SetWaits();
        }

        // Sends value and then data[next] up to data[end - 1], lowest bit first. CLK is low before, and high after.
        protected void Shift(int value, byte[] data, int next, int end)
        {
            GpioPin clk = Clk;
            GpioPin dio = Dio;
            int level = Level;
            int wait = ClockWait;
            while (true)
            {
                // Bit n is set where bit n of the byte differs from the bit sent before it.
                int flips = value ^ ((value << 1) | level);
                level = value >> 7;
                if (wait != 0)
                {
                    ShiftPaced(flips, clk, wait);
                }
#pragma warning disable IDE0055 // several calls to a line
                else if (flips == 0)
                {
                    // On a common-cathode panel every other byte is zero, and needs no tests.
                    clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle();
                    clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle();
                }
                else
                {
                    // Unrolled: the loop's own instructions would add two thirds.
                    if ((flips & 0x01) != 0) { dio.Toggle(); } clk.Toggle(); clk.Toggle();
                    if ((flips & 0x02) != 0) { dio.Toggle(); } clk.Toggle(); clk.Toggle();
                    if ((flips & 0x04) != 0) { dio.Toggle(); } clk.Toggle(); clk.Toggle();
                    if ((flips & 0x08) != 0) { dio.Toggle(); } clk.Toggle(); clk.Toggle();
                    if ((flips & 0x10) != 0) { dio.Toggle(); } clk.Toggle(); clk.Toggle();
                    if ((flips & 0x20) != 0) { dio.Toggle(); } clk.Toggle(); clk.Toggle();
                    if ((flips & 0x40) != 0) { dio.Toggle(); } clk.Toggle(); clk.Toggle();
                    if ((flips & 0x80) != 0) { dio.Toggle(); } clk.Toggle();
#pragma warning restore IDE0055
                }

                if (next == end)
                {
                    break;
                }

                value = data[next++];
                clk.Toggle();
            }

            Level = level;
        }

        // A disposed pin stays in the controller's list, and would be found in place of the next with its number. ClosePin
        // takes out the oldest entry, and throws if there is none, so a fresh one marks the end.
        private void Unlist(int number)
        {
            if (Gpio.IsPinOpen(number))
            {
                return;
            }

            Gpio.OpenPin(number);
            do
            {
                Gpio.ClosePin(number);
            }
            while (Gpio.IsPinOpen(number));
        }

        // The waits are written out: as calls they would make the shortest half of a clock 39 us on an RP2040, and not 25.
        private void ShiftPaced(int flips, GpioPin clk, int wait)
        {
            int left;
            int bit = 1;
            while (true)
            {
                if ((flips & bit) != 0)
                {
                    Timing.Wait(HoldWait);
                    Dio.Toggle();
                }

#pragma warning disable IDE0055 // a wait to a line
                left = wait; do { Timing.Idle(); } while (--left != 0);
                clk.Toggle();
                left = wait; do { Timing.Idle(); } while (--left != 0);
#pragma warning restore IDE0055
                if ((bit <<= 1) > 0x80)
                {
                    return;
                }

                clk.Toggle();
            }
        }
    }
}
