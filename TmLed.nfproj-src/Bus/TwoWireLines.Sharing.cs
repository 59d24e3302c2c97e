using System;
using System.Device.Gpio;
using System.Runtime.CompilerServices;

namespace TmLed
{
    // The buses on one CLK: how they come and go, and take turns.
    internal sealed partial class TwoWireLines
    {
        // Each module adds its capacitor and its pull-up to CLK. With this many, a pin still sinks under 3 mA for the pull-ups.
        private const int MostModules = 8;

        // The most buses that there have been at once. A module's capacitor stays on CLK after its bus is disposed.
        private int _modules = 1;

        // The bus whose DIO is in use or was the last. While there is none, CLK's level is not known.
        private TwoWireBus _bus;

        protected override string HowToShare => "CLK, use new TwoWireBus(otherBus, dio)";

        // Returns the first chip's DIO. It opens as an input, because an output would begin low, which is a start.
        internal GpioPin OpenAll(int clk, int dio)
        {
            Check(clk, PinMode.Output, clk == dio);
            Check(dio, PinMode.Output, false);
            Clk = Open(clk, PinMode.Output);
            try
            {
                return Open(dio, PinMode.InputPullUp);
            }
            catch
            {
                CloseShared();
                throw;
            }
        }

        // Opens the DIO of one more chip, beside a bus that is on these lines.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal GpioPin Join(TwoWireBus present, int dio)
        {
            present.CheckOpen();
            if (Users == MostModules)
            {
                throw Guard.Error("Pin {0} would be module {1} on one CLK; the most is {2}.", dio, Users + 1, MostModules);
            }

            GpioPin opened = AddUser(dio, PinMode.InputPullUp);
            _modules = Users > _modules ? Users : _modules;
            SetWaits();
            return opened;
        }

        // Closes a bus's DIO, and with the last one CLK.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Leave(TwoWireBus bus)
        {
            GpioPin leaving = bus.Dio;
            if (leaving == null)
            {
                return;
            }

            try
            {
                if (bus == _bus && _chipClocks != 0 && Timing.IsMeasured)
                {
                    Recover(endsFrame: true);
                }
            }
            catch (ObjectDisposedException)
            {
                // Other code has closed the pins, so the frame cannot be ended.
            }
            finally
            {
                if (bus == _bus)
                {
                    _bus = null;
                    _chipClocks = _edgesOwed = 0;
                }

                bus.Dio = null;
                RemoveUser(leaving);
            }
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void ForgetLevels(TwoWireBus bus)
        {
            bus.IsDioKnown = false;

            // A frame that was cut short keeps its bus, and the next frame sets CLK's level as it ends that one.
            if (_chipClocks == 0)
            {
                _bus = null;
            }
        }

        // A frame that was cut short is ended first, whichever chip it was for.
        private void TurnTo(TwoWireBus bus)
        {
            bus.CheckOpen();
            if (_chipClocks != 0)
            {
                Recover(endsFrame: Timing.IsMeasured);
            }

            bool levelsAreKnown = bus.IsDioKnown && _bus != null;
            _bus = bus;
            Dio = bus.Dio;
            InputNumber = bus.DioNumber;
            if (!levelsAreKnown)
            {
                _chipClocks = ClocksAfterWrite;
                bus.IsDioKnown = true;
                Recover(endsFrame: false);
            }
        }
    }
}
