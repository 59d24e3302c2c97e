using System;
using System.Device.Gpio;

namespace TmLed
{
    /// <summary>
    /// Drives one two-wire chip, such as a TM1637 or a TM1650, through GPIO pins. It measures and waits as
    /// <see cref="GpioBus"/> does, and allows for modules with 10 kΩ and 10 nF on each line.
    /// </summary>
    public sealed class TwoWireBus : ChipBus
    {
        // What is this chip's own, for the lines to use under their lock. Dio is null once the bus is disposed.
        internal readonly int DioNumber;
        internal GpioPin Dio;
        internal Framing Framing = Framing.TwoWire;
        internal bool IsDioKnown;

        private readonly TwoWireLines _lines;

        /// <summary>Opens the pins of one chip.</summary>
        /// <param name="gpio">The controller. The bus never disposes it.</param>
        /// <param name="clk">The pin wired to CLK, SCLK or SCL.</param>
        /// <param name="dio">The pin wired to DIO, DIN, DAT or SDA.</param>
        /// <param name="clock">The time source for measuring. The default is the system's, whose time may be set at any moment.</param>
        /// <exception cref="ArgumentException">A pin is given twice, is in use, or cannot be an output. No pin was opened.</exception>
        public TwoWireBus(GpioController gpio, int clk, int dio, MicrosecondClock clock = null)
        {
            _lines = new TwoWireLines(gpio, clock);
            Dio = _lines.OpenAll(clk, dio);
            DioNumber = dio;
        }

        /// <summary>
        /// Opens the DIO pin of one more chip, of any two-wire kind, on another bus's CLK. Create all such buses before the
        /// first display, so that the clock allows for every module's capacitor. CLK closes with the last of them.
        /// </summary>
        /// <param name="shared">A bus on the same CLK.</param>
        /// <param name="dio">The pin wired to this chip's DIO.</param>
        /// <exception cref="ArgumentException">The pin is in use or cannot be an output, or eight buses share this CLK already.</exception>
        public TwoWireBus(TwoWireBus shared, int dio)
        {
            _lines = (shared ?? throw new ArgumentNullException(nameof(shared)))._lines;
            Dio = _lines.Join(shared, dio);
            DioNumber = dio;
        }

        /// <summary>
        /// The highest CLK rate in hertz, from 1,000 to the default of 1,000,000; the bus itself keeps to 100,000.
        /// Lower it for long wires, and to 4,000 for a module with large capacitors behind a level shifter.
        /// Buses on one CLK share it.
        /// </summary>
        public int ClockFrequency
        {
            get => _lines.Timing.Frequency;
            set
            {
                CheckOpen();
                _lines.SetFrequency(value);
            }
        }

        /// <summary>Closes this bus's own pin, and CLK if no other bus uses it. The chip keeps showing what it shows.</summary>
        public override void Dispose() => _lines.Leave(this);

        internal void CheckOpen()
        {
            if (Dio == null)
            {
                throw Guard.Disposed(this);
            }
        }

        internal override void ForgetLevels() => _lines.ForgetLevels(this);

        internal override void Connect(string chip, Framing framing) =>
            Framing = framing != Framing.ThreeWire ? framing : throw Guard.Error("{0} is a three-wire chip; use a GpioBus.", chip);

        /// <inheritdoc/>
        protected internal override void Write(byte command, byte[] data, int offset, int count) => _lines.Write(this, command, data, offset, offset + count);

        /// <inheritdoc/>
        protected internal override long Read(byte command, int count, long wanted) => _lines.Read(this, command, (int)wanted) & wanted;
    }
}
