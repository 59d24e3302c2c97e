using System;
using System.Device.Gpio;

namespace TmLed
{
    /// <summary>
    /// Drives one chip through GPIO pins. Before its first frame the bus measures a pin call, and from then on waits
    /// only for those of the datasheets' minimum times that a pin call does not outlast twice over.
    /// </summary>
    public sealed class GpioBus : ChipBus
    {
        private const int NoPin = -1;

        private readonly GpioLines _lines;
        private GpioPin _stb;

        /// <summary>Opens the pins of one chip.</summary>
        /// <param name="gpio">The controller. The bus never disposes it.</param>
        /// <param name="stb">The pin wired to STB.</param>
        /// <param name="clk">The pin wired to CLK.</param>
        /// <param name="dio">The pin wired to DIO, to DIN, or to DIN and DOUT together.</param>
        /// <param name="dout">The pin wired to a separate DOUT (TM1623), or -1.</param>
        /// <param name="clock">The time source for waits. The default is the system time, which may be set at any moment.</param>
        /// <exception cref="ArgumentException">A pin is given twice, is in use, or lacks the mode it needs. No pin was opened.</exception>
        public GpioBus(GpioController gpio, int stb, int clk, int dio, int dout = NoPin, MicrosecondClock clock = null)
        {
            _lines = new GpioLines(gpio ?? throw new ArgumentNullException(nameof(gpio)), clock);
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
                _lines.Clk = Open(clk, PinMode.Output);
                _lines.Dio = Open(dio, PinMode.Output);
                if (dout != NoPin)
                {
                    _lines.Dout = Open(dout, PinMode.InputPullUp);
                }

                _lines.Unfinished = _stb = Open(stb, PinMode.Output);
                _lines.Users = 1;
            }
            catch
            {
                CloseLines();
                throw;
            }
        }

        /// <summary>
        /// Opens the STB pin of one more chip on another bus's CLK and DIO. Create all such buses before the first
        /// display, so that every STB is high before anything is clocked. The shared pins close with the last of them.
        /// </summary>
        /// <param name="shared">A bus on the same CLK and DIO.</param>
        /// <param name="stb">The pin wired to this chip's STB.</param>
        /// <exception cref="ArgumentException">The pin is in use or cannot be an output.</exception>
        public GpioBus(GpioBus shared, int stb)
        {
            _lines = (shared ?? throw new ArgumentNullException(nameof(shared)))._lines;
            lock (_lines)
            {
                if (shared._stb == null)
                {
                    throw Guard.Disposed(shared);
                }

                Check(stb, PinMode.Output, false);
                _stb = Open(stb, PinMode.Output);
                _lines.Users++;
            }
        }

        /// <summary>
        /// The highest CLK rate in hertz, from 1,000 to the default of 1,000,000. Lower it for long wires or for keys
        /// that read unreliably. Buses on shared lines share it.
        /// </summary>
        public int ClockFrequency
        {
            get => _lines.Timing.Frequency;
            set
            {
                if (value < 1000 || value > BusTiming.MaxFrequency)
                {
                    throw Guard.OutOfRange(nameof(ClockFrequency), value, 1000, BusTiming.MaxFrequency);
                }

                lock (_lines)
                {
                    if (_stb == null)
                    {
                        throw Guard.Disposed(this);
                    }

                    _lines.Timing.SetFrequency(value);
                }
            }
        }

        /// <summary>Closes this bus's own pins. The chip keeps showing what it shows.</summary>
        public override void Dispose()
        {
            lock (_lines)
            {
                GpioPin stb = _stb;
                if (stb == null)
                {
                    return;
                }

                _stb = null;
                try
                {
                    _lines.Release(stb);
                }
                finally
                {
                    if (--_lines.Users == 0)
                    {
                        CloseLines();
                    }

                    Close(stb);
                }
            }
        }

        /// <inheritdoc/>
        protected internal override void Write(byte command, byte[] data, int offset, int count)
        {
            GpioLines lines = _lines;
            lock (lines)
            {
                if (_stb == null)
                {
                    throw Guard.Disposed(this);
                }

                lines.Send(_stb, command, data, offset, offset + count);
                lines.Finish();
            }
        }

        /// <inheritdoc/>
        protected internal override long Read(byte command, int count, long wanted)
        {
            GpioLines lines = _lines;
            lock (lines)
            {
                if (_stb == null)
                {
                    throw Guard.Disposed(this);
                }

                lines.Send(_stb, command, null, 0, 0);
                return lines.Receive(count, wanted);
            }
        }

        // Asking first matters: opening a pin in a mode that it lacks throws and leaves it reserved.
        private void Check(int pin, PinMode mode, bool repeated)
        {
            if (pin < 0 || !_lines.Gpio.IsPinModeSupported(pin, mode))
            {
                throw Guard.Error("Pin {0} cannot be an {1}.", pin, mode == PinMode.Output ? "output" : "input");
            }

            if (repeated || _lines.Gpio.IsPinOpen(pin))
            {
                throw Guard.Error("Pin {0} is used twice; each line needs its own.", pin);
            }
        }

        private GpioPin Open(int number, PinMode mode)
        {
            GpioPin pin = _lines.Gpio.OpenPin(number);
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

        private void CloseLines()
        {
            Close(_lines.Clk);
            Close(_lines.Dio);
            Close(_lines.Dout);
        }

        // GpioPin.Dispose would leave a stale entry in the controller, and GpioController.Dispose closes every pin there is.
        private void Close(GpioPin pin)
        {
            if (pin != null)
            {
                _lines.Gpio.ClosePin(pin.PinNumber);
            }
        }
    }
}
