using System.Device.Gpio;
using System.Runtime.CompilerServices;

namespace TmLed
{
    // Frames between a start and a stop, on a CLK that several chips may share. Between frames CLK and every DIO are
    // driven high, and a chip whose DIO stays high heeds no clock.
    //
    // Both lines are push-pull, because a pull-up takes 120 us to raise a line on some modules. DIO becomes an input
    // wherever the chip may pull it low, and only then.
    internal sealed partial class TwoWireLines : GpioLines
    {
        // Nanoseconds on a module with 10 kOhm and 10 nF on each line. They cover every minimum in the datasheets.
        private const int DrivenEdge = 2500;
        private const int ChipPullsLow = 10_000;
        private const int PullUpRaises = 120_000;

        // The clocks for which the chip has DIO after a byte: its acknowledge, and in a read the answer and a ninth.
        private const int ClocksAfterWrite = 1;
        private const int ClocksAfterRead = 10;

        // The bits that are 1 in every code of a TM1637.
        private const int AlwaysHigh = 0b1110_0000;

        private int _pullWait;
        private int _riseWait;

        // The chip's clocks in the frame under way, or 0. Found set between frames, it means that a pin call threw.
        private int _chipClocks;

        // The edges of CLK that are left of the chip's turn. CLK is high where it is odd.
        private int _edgesOwed;

        internal TwoWireLines(GpioController gpio, MicrosecondClock clock)
            : base(gpio, clock)
        {
        }

        // Sends the command and data[next] up to data[end - 1].
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Write(TwoWireBus bus, int command, byte[] data, int next, int end)
        {
            Start(bus, ClocksAfterWrite);
            if (bus.Framing == Framing.TwoWireWithoutAcknowledge)
            {
                Shift(command, data, next, end);
                Step(Clk);
                if (Level != 0)
                {
                    Step(Dio);
                }
            }
            else
            {
                SendAcknowledged(command);
                while (next < end)
                {
                    SendAcknowledged(data[next++]);
                }
            }

            Stop();
        }

        // Returns the wanted bits of the byte that answers the command, and ChipBus.NoAcknowledge.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal int Read(TwoWireBus bus, int command, int wanted)
        {
            Start(bus, ClocksAfterRead);
            Shift(InWireOrder(command), null, 0, 0);

            // A 1 is let go before CLK falls, as the chip then pulls. A 0 is let go after, or it would be a stop.
            _edgesOwed = 1 + (2 * ClocksAfterRead);
            bool isHigh = Level != 0;
            if (isHigh)
            {
                Gpio.SetPinMode(InputNumber, PinMode.InputPullUp);
                OwedEdge(0);
            }
            else
            {
                OwedEdge(ClockWait);
                Gpio.SetPinMode(InputNumber, PinMode.InputPullUp);
            }

            // A TM1651 ends its acknowledge as CLK rises, so it is read before that.
            Timing.Wait(isHigh ? _pullWait : _riseWait);
            isHigh = IsDioHigh();
            int acknowledge = isHigh ? ChipBus.NoAcknowledge : 0;
            OwedEdge(ClockWait);
            int answer = InWireOrder(ClockIn(InWireOrder(wanted & 0xFF), isHigh));
            OwedEdge(ClockWait);
            DriveDioLow();
            Stop();
            return answer | acknowledge;
        }

        protected override void SetWaits()
        {
            int clockEdge = _modules * DrivenEdge;
            HoldWait = ClockWait = Timing.TurnsFor(clockEdge);
            _pullWait = Timing.TurnsFor(clockEdge + ChipPullsLow);
            _riseWait = Timing.TurnsFor(clockEdge + PullUpRaises);
        }

        private void Start(TwoWireBus bus, int chipClocks)
        {
            if (bus != _bus || _chipClocks != 0)
            {
                TurnTo(bus);
            }

            _chipClocks = chipClocks;
            Step(Dio);
            Level = 0;
            Step(Clk);
        }

        // CLK and DIO are low before.
        private void Stop()
        {
            Step(Clk);
            Step(Dio);
            _chipClocks = 0;
        }

        // CLK is low before, and both lines are low after.
        private void SendAcknowledged(int value)
        {
            Shift(InWireOrder(value), null, 0, 0);
            if (Level == 0)
            {
                // A low agrees with the acknowledge, so it can stay.
                Step(Clk);
                Step(Clk);
                Step(Clk);
                return;
            }

            // A high cannot stay, and lowering it while CLK is high would be a start. Nor can DIO be taken back before
            // the ninth clock has fallen: on its way to being a low output, a pin drives its old level for a moment.
            Gpio.SetPinMode(InputNumber, PinMode.InputPullUp);
            Clk.Toggle();
            Timing.Wait(_pullWait);
            Step(Clk);
            Step(Clk);
            DriveDioLow();
        }

        // The eight clocks of an answer and a ninth. CLK is high before and after. DIO must have settled before CLK rises,
        // whether it is read or not, or its edge would be a start or a stop. Only a line that may be low needs the pull-up's time.
        private int ClockIn(int wanted, bool isHigh)
        {
            GpioPin clk = Clk;
            BusTiming timing = Timing;
            bool isTm1637 = _bus.Framing == Framing.TwoWire;
            int knownHigh = isTm1637 ? AlwaysHigh : 0;
            int answer = 0;
            for (int bit = 1; bit <= 1 << 8; bit <<= 1)
            {
                int settle = isHigh ? _pullWait : _riseWait;
                _edgesOwed--;
                clk.Toggle();
                timing.Wait(settle);
                _edgesOwed--;
                clk.Toggle();
                if ((wanted & bit) != 0)
                {
                    // TM1637's datasheet says both that a key bit comes with CLK's fall and that it comes with its rise.
                    timing.Wait(isTm1637 ? settle : ClockWait);
                    answer |= IsDioHigh() ? bit : 0;
                }
                else if (ClockWait != 0)
                {
                    timing.Wait(ClockWait);
                }

                isHigh = ((answer | (knownHigh & ~wanted)) & bit) != 0;
            }

            return answer;
        }

        // Leaves both lines high and the chip idle: before its first frame, in a refresh, and after a frame that was cut short.
        // No bit is clocked that was not meant, because a stop drops a half-sent byte.
        private void Recover(bool endsFrame)
        {
            Timing.Wait(ClockWait);
            Dio.SetPinMode(PinMode.InputPullUp);
            if (!Timing.IsMeasured)
            {
                Measure();
            }

            Timing.Wait(_riseWait);
            if (endsFrame && Clk.GetPinMode() == PinMode.Output)
            {
                // In mid-frame the chip would count any pulse.
                Force(Clk, high: _edgesOwed % 2 == 1);
            }
            else
            {
                Lower(Clk);
                _edgesOwed = 0;
            }

            Timing.Wait(_riseWait);

            // With no edges owed, a low DIO is an acknowledge, or a key bit from before the processor was reset.
            for (int tries = 0; tries < ClocksAfterRead && (_edgesOwed != 0 || !IsDioHigh()); tries++)
            {
                _edgesOwed = _edgesOwed != 0 ? _edgesOwed : 2 * _chipClocks;
                while (_edgesOwed != 0)
                {
                    OwedEdge(_riseWait);
                }
            }

            Lower(Dio);
            Level = 0;
            Timing.Wait(ClockWait);
            if (endsFrame)
            {
                Stop();
                return;
            }

            // DIO rises first, which is no stop.
            Step(Dio);
            Step(Clk);
            _chipClocks = 0;
        }

        private void Step(GpioPin pin)
        {
            pin.Toggle();
            if (ClockWait != 0)
            {
                Timing.Wait(ClockWait);
            }
        }

        private void OwedEdge(int wait)
        {
            _edgesOwed--;
            Clk.Toggle();
            if (wait != 0)
            {
                Timing.Wait(wait);
            }
        }

        private void DriveDioLow()
        {
            Gpio.SetPinMode(InputNumber, PinMode.Output);
            Level = 0;
            Timing.Wait(ClockWait);
        }

        private bool IsDioHigh()
        {
            Sample = Gpio.Read(InputNumber);
            return Sample.GetHashCode() != LowHash;
        }

        // The first bit on the wire is bit 0. Applied twice, it gives the byte back.
        private int InWireOrder(int value)
        {
            if (_bus.Framing != Framing.TwoWireHighBitFirst)
            {
                return value;
            }

            // Mirrors the byte: swaps its halves, then the pairs in each half, then the bits in each pair.
            value = ((value & 0xF0) >> 4) | ((value & 0x0F) << 4);
            value = ((value & 0xCC) >> 2) | ((value & 0x33) << 2);
            return ((value & 0xAA) >> 1) | ((value & 0x55) << 1);
        }
    }
}
