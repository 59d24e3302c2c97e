using System;
using System.Device.Gpio;
using System.Runtime.CompilerServices;

namespace TmLed
{
    // CLK and DIO, and what both kinds of bus do with them: opening, closing and shifting bytes out.
    // What a bus calls is synchronized, which costs fewer instructions than a lock statement.
    //
    // Toggle is the only pin write that does not allocate, so the levels are tracked here instead.
    internal abstract class GpioLines
    {
        internal readonly BusTiming Timing;

        protected readonly int LowHash = PinValue.Low.GetHashCode();
        protected GpioPin Clk;
        protected GpioPin Dio;

        // DIO's level as an output, 0 or 1. The firmware starts every output low.
        protected int Level;

        // Turns to wait in each half of a clock, and between CLK's fall and a change of DIO.
        protected int ClockWait;
        protected int HoldWait;

        // Compared by GetHashCode, because a local, a cast or a comparison would each copy the struct to the heap.
        protected PinValue Sample;

        private readonly GpioController _gpio;

        protected GpioLines(GpioController gpio, MicrosecondClock clock)
        {
            _gpio = gpio ?? throw new ArgumentNullException(nameof(gpio));
            Timing = new BusTiming(clock);
        }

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

        // Asking first matters: opening a pin in a mode that it lacks throws and leaves it reserved.
        protected void Check(int pin, PinMode mode, bool repeated)
        {
            if (pin < 0 || !_gpio.IsPinModeSupported(pin, mode))
            {
                throw Guard.Error("Pin {0} cannot be an {1}.", pin, mode == PinMode.Output ? "output" : "input");
            }

            if (repeated || _gpio.IsPinOpen(pin))
            {
                throw Guard.Error("Pin {0} is used twice; each line needs its own.", pin);
            }
        }

        // An output is low for a moment, and then high.
        protected GpioPin Open(int number, PinMode mode)
        {
            GpioPin pin = _gpio.OpenPin(number);
            try
            {
                pin.SetPinMode(mode);
                if (mode == PinMode.Output)
                {
                    pin.Write(PinValue.High);
                }

                return pin;
            }
            catch
            {
                Close(pin);
                throw;
            }
        }

        // GpioPin.Dispose would leave a stale entry in the controller, and GpioController.Dispose closes every pin there is.
        protected void Close(GpioPin pin)
        {
            if (pin != null)
            {
                _gpio.ClosePin(pin.PinNumber);
            }
        }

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
                    ShiftPaced(flips, clk, Timing, wait);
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

        private void ShiftPaced(int flips, GpioPin clk, BusTiming timing, int wait)
        {
            for (int bit = 1; ; bit <<= 1)
            {
                if ((flips & bit) != 0)
                {
                    timing.Wait(HoldWait);
                    Dio.Toggle();
                }

                timing.Wait(wait);
                clk.Toggle();
                timing.Wait(wait);
                if (bit == 0x80)
                {
                    return;
                }

                clk.Toggle();
            }
        }
    }
}
