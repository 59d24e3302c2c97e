using System;
using System.Device.Gpio;
using System.Runtime.CompilerServices;

namespace TmLed
{
    // Frames between the edges of an STB, on a CLK and DIO that several chips may share.
    // Between frames STB and CLK are high and DIO is an output.
    //
    // A bus hands in its STB by reference, so that the field is read under this object's lock. Null means disposed.
    internal sealed class ThreeWireLines : GpioLines
    {
        internal const int NoPin = -1;

        // The family's strictest minimums in nanoseconds.
        private const int ClockWidth = 500; // PWCLK, which also covers tSETUP and tHOLD
        private const int StrobeWidth = 1000; // PWSTB and tCLK-STB
        private const int TurnRound = 2000; // tWAIT

        private GpioPin _dout;
        private int _strobeWait;
        private int _turnRoundWait;

        // The STB of the frame under way. Found set between frames, it means that no level is known, as after a
        // pin call has thrown. CLK stands in where no STB needs raising.
        private GpioPin _unfinished;

        internal ThreeWireLines(GpioController gpio, MicrosecondClock clock)
            : base(gpio, clock)
        {
        }

        protected override string HowToShare => "CLK and DIO, use new GpioBus(otherBus, stb)";

        // Returns the first chip's STB.
        internal GpioPin OpenAll(int stb, int clk, int dio, int dout)
        {
            Check(stb, PinMode.Output, stb == clk || stb == dio || stb == dout);
            Check(clk, PinMode.Output, clk == dio || clk == dout);
            Check(dio, PinMode.Output, dio == dout);
            if (dout != NoPin)
            {
                Check(dout, PinMode.InputPullUp, false);
            }

            try
            {
                // Outputs open low. CLK is raised before STB is opened, so STB's pulse holds no clock edge.
                Clk = Open(clk, PinMode.Output);
                Dio = Open(dio, PinMode.Output);
                _dout = dout == NoPin ? null : Open(dout, PinMode.InputPullUp);
                InputNumber = dout == NoPin ? dio : dout;
                return _unfinished = Open(stb, PinMode.Output);
            }
            catch
            {
                CloseShared();
                throw;
            }
        }

        // Opens the STB of one more chip, beside a bus that is on these lines.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal GpioPin Join(ref GpioPin present, int stb) => present != null ? AddUser(stb, PinMode.Output) : throw new ObjectDisposedException(nameof(GpioBus));

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Leave(ref GpioPin stb)
        {
            GpioPin leaving = stb;
            if (leaving == null)
            {
                return;
            }

            stb = null;
            try
            {
                if (_unfinished == leaving)
                {
                    _unfinished = Clk;
                    Timing.Wait(_strobeWait);
                    Force(leaving, high: true);
                }
            }
            catch (ObjectDisposedException)
            {
                // Other code has closed the pins, which ended the frame.
            }
            finally
            {
                RemoveUser(leaving);
            }
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void ForgetLevels() => _unfinished ??= Clk;

        // Sends the command and data[next] up to data[end - 1].
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Write(ref GpioPin stb, int command, byte[] data, int next, int end)
        {
            Begin(stb);
            Shift(command, data, next, end);
            Finish();
        }

        // Reads the wanted bits, and the check bit unless the bit read before it was 0.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal long Read(ref GpioPin stb, int command, int count, long wanted, long check)
        {
            Begin(stb);
            Shift(command, null, 0, 0);
            GpioController gpio = Gpio;
            int input = InputNumber;
            if (_dout == null)
            {
                // An ESP32 reads low in every output mode, open drain included.
                gpio.SetPinMode(input, PinMode.InputPullUp);
            }

            if (_turnRoundWait != 0)
            {
                Timing.Wait(_turnRoundWait);
            }

            // In these masks bit n stands for the nth clock, counted from 1.
            long keys = wanted << 1;
            long keysAndCheck = (wanted | check) << 1;
            long last = 1L << (8 * count);
            long stops = keysAndCheck | last;
            long due = keysAndCheck;
            long answer = 0;
            long clock = 1;
            GpioPin clk = Clk;
            int wait = ClockWait;
            int low = LowHash;
            do
            {
#pragma warning disable IDE0055 // several calls to a line
                if (wait == 0)
                {
                    // A loop of its own for the clocks between two reads saves 0.1 ms of a TM1618's poll on an RP2040.
                    do { clk.Toggle(); clk.Toggle(); } while (((clock <<= 1) & stops) == 0);
                }
                else
                {
                    clk.Toggle();
                    clock <<= 1;
                    int left = wait; do { Timing.Idle(); } while (--left != 0);
                    clk.Toggle();
                    left = wait; do { Timing.Idle(); } while (--left != 0);
                }
#pragma warning restore IDE0055

                if ((due & clock) != 0)
                {
                    Sample = gpio.Read(input);
                    due = keys;
                    if (Sample.GetHashCode() != low)
                    {
                        answer |= clock;
                        due = keysAndCheck;
                    }
                }
            }
            while (clock != last);

            Finish();
            if (_dout == null)
            {
                _unfinished = clk;
                gpio.SetPinMode(input, PinMode.Output);
                Level = 0;
                _unfinished = null;
            }

            return answer >> 1;
        }

        protected override void SetWaits()
        {
            ClockWait = Timing.TurnsFor(ClockWidth);
            _strobeWait = Timing.TurnsFor(StrobeWidth);
            _turnRoundWait = Timing.TurnsFor(TurnRound);
        }

        protected override void CloseShared()
        {
            Close(Clk);
            Close(Dio);
            Close(_dout);
        }

        // Lowers STB and then CLK.
        private void Begin(GpioPin stb)
        {
            if (stb == null)
            {
                throw new ObjectDisposedException(nameof(GpioBus));
            }

            if (_unfinished != null)
            {
                Recover();
            }

            _unfinished = stb;
            if (_strobeWait != 0)
            {
                Timing.Wait(_strobeWait);
            }

            stb.Toggle();
            Clk.Toggle();
        }

        private void Finish()
        {
            if (_strobeWait != 0)
            {
                Timing.Wait(_strobeWait);
            }

            _unfinished.Toggle();
            _unfinished = null;
        }

        // Sets known levels: before the first frame, in a refresh, and after a frame that was cut short. STB goes first,
        // so that the chip drops a half-sent byte instead of taking the next CLK edge as its last bit.
        private void Recover()
        {
            if (_unfinished != Clk)
            {
                Timing.Wait(_strobeWait);
                Force(_unfinished, high: true);
            }

            Timing.Wait(_strobeWait);
            Lower(Clk);
            Timing.Wait(ClockWait);
            Clk.Toggle();
            Lower(Dio);
            Level = 0;
            if (!Timing.IsMeasured)
            {
                Measure();
            }
        }
    }
}
