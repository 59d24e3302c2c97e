using System;
using System.Device.Gpio;

namespace TmLed
{
    /// <summary>
    /// Drives one TM1636, TM1637, TM1640 or TM1650 through two GPIO pins. It measures and waits as
    /// <see cref="GpioBus"/> does, and allows for modules with 10 kΩ and 10 nF on each line.
    /// </summary>
    public sealed class TwoWireBus : ChipBus
    {
        private readonly TwoWireLines _lines;

        /// <summary>Opens the pins of one chip, which cannot share them with another.</summary>
        /// <param name="gpio">The controller. The bus never disposes it.</param>
        /// <param name="clk">The pin wired to CLK, SCLK or SCL.</param>
        /// <param name="dio">The pin wired to DIO, DIN, DAT or SDA.</param>
        /// <param name="clock">The time source for measuring. The default is the system's, whose time may be set at any moment.</param>
        /// <exception cref="ArgumentException">A pin is given twice, is in use, or cannot be an output. No pin was opened.</exception>
        public TwoWireBus(GpioController gpio, int clk, int dio, MicrosecondClock clock = null) => _lines = new TwoWireLines(gpio, clk, dio, clock);

        /// <summary>
        /// The highest CLK rate in hertz, from 1,000 to the default of 1,000,000; the bus itself keeps to 100,000.
        /// Lower it for long wires, and to 4,000 for a module with large capacitors behind a level shifter.
        /// </summary>
        public int ClockFrequency
        {
            get => _lines.Timing.Frequency;
            set => (_lines.IsClosed ? throw Guard.Disposed(this) : _lines).SetFrequency(value);
        }

        /// <summary>Closes the pins. The chip keeps showing what it shows.</summary>
        public override void Dispose() => _lines.CloseAll();

        internal override void Connect(string chip, Framing framing) =>
            _lines.Framing = framing != Framing.ThreeWire ? framing : throw Guard.Error("{0} is a three-wire chip; use a GpioBus.", chip);

        /// <inheritdoc/>
        protected internal override void Write(byte command, byte[] data, int offset, int count) => _lines.Write(command, data, offset, offset + count);

        /// <inheritdoc/>
        protected internal override long Read(byte command, int count, long wanted) => _lines.Read(command, (int)wanted) & wanted;
    }
}
