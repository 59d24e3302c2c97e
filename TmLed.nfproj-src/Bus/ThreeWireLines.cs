using System.Device.Gpio;

namespace TmLed
{
    // Frames between the edges of an STB, on a CLK and DIO that several chips may share.
    // Between frames STB and CLK are high and DIO is an output.
    internal sealed class ThreeWireLines : GpioLines
    {
        internal const int NoPin = -1;

        internal int Users = 1;

        // The family's strictest minimums in nanoseconds.
        private const int ClockWidth = 500; // PWCLK, which also covers tSETUP and tHOLD
        private const int StrobeWidth = 1000; // PWSTB and tCLK-STB
        private const int TurnRound = 2000; // tWAIT

        private GpioPin _dout;
        private int _strobeWait;
        private int _turnRoundWait;

        // The STB of the frame under way. Found set between frames, it means that a pin call threw
        // and no level is known. CLK, which is raised then anyway, stands in where no STB needs raising.
        private GpioPin _unfinished;

        internal ThreeWireLines(GpioController gpio, MicrosecondClock clock)
            : base(gpio, clock)
        {
        }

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
                return _unfinished = Open(stb, PinMode.Output);
            }
            catch
            {
                CloseShared();
                throw;
            }
        }

        internal void CloseShared()
        {
            Close(Clk);
            Close(Dio);
            Close(_dout);
        }

        // Lowers STB and sends the command and data[next] up to data[end - 1].
        internal void Send(GpioPin stb, int command, byte[] data, int next, int end)
        {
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
            Shift(command, data, next, end);
        }

        // Clocks in the answer to the command just sent, and raises STB.
        internal long Receive(int count, long wanted)
        {
            GpioPin clk = Clk;
            GpioPin input = _dout;
            if (input == null)
            {
                // An ESP32 reads low in every output mode, open drain included.
                input = Dio;
                input.SetPinMode(PinMode.InputPullUp);
            }

            BusTiming timing = Timing;
            timing.Wait(_turnRoundWait);
            long answer = 0;
            int wait = ClockWait;
            long last = 1L << ((8 * count) - 1);
            long stops = wanted | last;
            for (long bit = 1; bit <= last; bit <<= 1)
            {
                if (wait != 0)
                {
                    clk.Toggle();
                    timing.Wait(wait);
                    clk.Toggle();
                    timing.Wait(wait);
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
                    Sample = input.Read();
                    if (Sample.GetHashCode() != LowHash)
                    {
                        answer |= bit;
                    }
                }
            }

            Finish();
            if (_dout == null)
            {
                _unfinished = clk;
                input.SetPinMode(PinMode.Output);
                Level = 0;
                _unfinished = null;
            }

            return answer;
        }

        internal void Finish()
        {
            if (_strobeWait != 0)
            {
                Timing.Wait(_strobeWait);
            }

            _unfinished.Toggle();
            _unfinished = null;
        }

        // Lets go of an STB that is about to be closed.
        internal void Release(GpioPin stb)
        {
            if (_unfinished == stb)
            {
                _unfinished = Clk;
                Timing.Wait(_strobeWait);
                stb.Write(PinValue.High);
            }
        }

        protected override void SetWaits()
        {
            ClockWait = Timing.TurnsFor(ClockWidth);
            _strobeWait = Timing.TurnsFor(StrobeWidth);
            _turnRoundWait = Timing.TurnsFor(TurnRound);
        }

        // Sets known levels: before the first frame, and after one that was cut short. STB goes first, so that
        // the chip drops a half-sent byte instead of taking the next CLK edge as its last bit.
        private void Recover()
        {
            Timing.Wait(_strobeWait);
            _unfinished.Write(PinValue.High);
            Timing.Wait(_strobeWait);
            Clk.Write(PinValue.High);
            Dio.SetPinMode(PinMode.Output);
            Level = 0;
            if (!Timing.IsMeasured)
            {
                Measure();
            }
        }
    }
}
