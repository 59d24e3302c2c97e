using System.Device.Gpio;

namespace TmLed
{
    // Turns frames into edges on CLK and DIO, which several chips may share. Callers hold this object's lock.
    //
    // Toggle is the only pin write that does not allocate, so the levels are tracked here instead:
    // between frames STB and CLK are high and DIO is an output at _level.
    internal sealed class GpioLines
    {
        internal readonly GpioController Gpio;
        internal readonly BusTiming Timing;
        internal GpioPin Clk;
        internal GpioPin Dio;
        internal GpioPin Dout;
        internal int Users;

        // The STB of the frame under way. Found set between frames, it means that a pin call threw
        // and no level is known. CLK, which is raised then anyway, stands in where no STB needs raising.
        internal GpioPin Unfinished;

        private readonly int _lowHash = PinValue.Low.GetHashCode();
        private int _level;

        // A field and GetHashCode, because a local, a cast or a comparison would each copy the struct to the heap.
        private PinValue _sample;

        internal GpioLines(GpioController gpio, MicrosecondClock clock)
        {
            Gpio = gpio;
            Timing = new BusTiming(clock);
        }

        // Lowers STB and sends the command and data[next] up to data[end - 1].
        internal void Send(GpioPin stb, int value, byte[] data, int next, int end)
        {
            if (Unfinished != null)
            {
                Recover();
            }

            Unfinished = stb;
            Timing.Wait(Timing.StrobeWait);
            stb.Toggle();

            GpioPin clk = Clk;
            GpioPin dio = Dio;
            int level = _level;
            int wait = Timing.ClockWait;
            while (true)
            {
                // Bit n is set where bit n of the byte differs from the bit sent before it.
                int flips = value ^ ((value << 1) | level);
                level = value >> 7;
                if (wait != 0)
                {
                    for (int bit = 1; bit < 0x100; bit <<= 1)
                    {
                        PacedPulse((flips & bit) != 0);
                    }
                }
#pragma warning disable IDE0055 // several calls to a line
                else if (flips == 0)
                {
                    // On a common-cathode panel every other byte is zero, and needs no tests.
                    clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle();
                    clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle(); clk.Toggle();
                }
                else
                {
                    // Unrolled: the loop's own instructions would add two thirds.
                    clk.Toggle(); if ((flips & 0x01) != 0) { dio.Toggle(); } clk.Toggle();
                    clk.Toggle(); if ((flips & 0x02) != 0) { dio.Toggle(); } clk.Toggle();
                    clk.Toggle(); if ((flips & 0x04) != 0) { dio.Toggle(); } clk.Toggle();
                    clk.Toggle(); if ((flips & 0x08) != 0) { dio.Toggle(); } clk.Toggle();
                    clk.Toggle(); if ((flips & 0x10) != 0) { dio.Toggle(); } clk.Toggle();
                    clk.Toggle(); if ((flips & 0x20) != 0) { dio.Toggle(); } clk.Toggle();
                    clk.Toggle(); if ((flips & 0x40) != 0) { dio.Toggle(); } clk.Toggle();
                    clk.Toggle(); if ((flips & 0x80) != 0) { dio.Toggle(); } clk.Toggle();
#pragma warning restore IDE0055
                }

                if (next == end)
                {
                    break;
                }

                value = data[next++];
            }

            _level = level;
        }

        // Clocks in the answer to the command just sent, and raises STB.
        internal long Receive(int count, long wanted)
        {
            GpioPin clk = Clk;
            GpioPin input = Dout;
            if (input == null)
            {
                // An ESP32 reads low in every output mode, open drain included.
                input = Dio;
                input.SetPinMode(PinMode.InputPullUp);
            }

            Timing.Wait(Timing.TurnWait);
            long answer = 0;
            int wait = Timing.ClockWait;
            long last = 1L << ((8 * count) - 1);
            long stops = wanted | last;
            for (long bit = 1; bit <= last; bit <<= 1)
            {
                if (wait != 0)
                {
                    PacedPulse(false);
                }
                else
                {
                    for (; (stops & bit) == 0; bit <<= 1)
                    {
                        clk.Toggle();
                        clk.Toggle();
                    }

                    clk.Toggle();
                    clk.Toggle();
                }

                // The firmware allocates for each read, so only the wanted bits are read.
                if ((wanted & bit) != 0)
                {
                    _sample = input.Read();
                    if (_sample.GetHashCode() != _lowHash)
                    {
                        answer |= bit;
                    }
                }
            }

            Finish();
            if (Dout == null)
            {
                // The firmware starts every output low.
                Unfinished = clk;
                input.SetPinMode(PinMode.Output);
                _level = 0;
                Unfinished = null;
            }

            return answer;
        }

        internal void Finish()
        {
            Timing.Wait(Timing.StrobeWait);
            Unfinished.Toggle();
            Unfinished = null;
        }

        // Lets go of an STB that is about to be closed.
        internal void Release(GpioPin stb)
        {
            if (Unfinished == stb)
            {
                Unfinished = Clk;
                Timing.Wait(Timing.StrobeWait);
                stb.Write(PinValue.High);
            }
        }

        // Sets known levels: before the first frame, and after one that was cut short. STB goes first, so that
        // the chip drops a half-sent byte instead of taking the next CLK edge as its last bit.
        private void Recover()
        {
            Timing.Wait(Timing.StrobeWait);
            Unfinished.Write(PinValue.High);
            Clk.Write(PinValue.High);
            Dio.SetPinMode(PinMode.Output);
            _level = 0;
            Timing.Measure(Clk);
        }

        private void PacedPulse(bool flip)
        {
            Clk.Toggle();
            if (flip)
            {
                Dio.Toggle();
            }

            Timing.Wait(Timing.ClockWait);
            Clk.Toggle();
            Timing.Wait(Timing.ClockWait);
        }
    }
}
