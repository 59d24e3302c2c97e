using System;
using System.Device.Gpio;

namespace TmLed
{
    /// <summary>
    /// Drives one three-wire chip through GPIO pins. Before its first frame the bus measures the processor, and from
    /// then on waits only for what a pin call leaves of twice the datasheets' minimum times.
    /// </summary>
    public sealed class GpioBus : ChipBus
    {
        private readonly ThreeWireLines _lines;
        private GpioPin _stb;

        /// <summary>Opens the pins of one chip.</summary>
        /// <param name="gpio">The controller. The bus never disposes it.</param>
        /// <param name="stb">The pin wired to STB.</param>
        /// <param name="clk">The pin wired to CLK.</param>
        /// <param name="dio">The pin wired to DIO, to DIN, or to DIN and DOUT together.</param>
        /// <param name="dout">The pin wired to a separate DOUT (TM1623), or -1.</param>
        /// <param name="clock">The time source for measuring. The default is the system's, whose time may be set at any moment.</param>
        /// <exception cref="ArgumentException">A pin is given twice, is in use, or lacks the mode it needs. No pin was opened.</exception>
        public GpioBus(GpioController gpio, int stb, int clk, int dio, int dout = ThreeWireLines.NoPin, MicrosecondClock clock = null)
        {
            _lines = new ThreeWireLines(gpio, clock);
            _stb = _lines.OpenAll(stb, clk, dio, dout);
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
            _stb = _lines.Join(ref shared._stb, stb);
        }

        /// <summary>
        /// The highest CLK rate in hertz, from 1,000 to the default of 1,000,000. Lower it for long wires or for keys
        /// that read unreliably. Buses on shared lines share it.
        /// </summary>
        public int ClockFrequency
        {
            get => _lines.Timing.Frequency;
            set => (_stb == null ? throw Guard.Disposed(this) : _lines).SetFrequency(value);
        }

        /// <summary>Closes this bus's own pins. The chip keeps showing what it shows.</summary>
        public override void Dispose() => _lines.Leave(ref _stb);

        internal override void Connect(string chip, Framing framing)
        {
            if (framing != Framing.ThreeWire)
            {
                throw Guard.Error("{0} is a two-wire chip; use a TwoWireBus.", chip);
            }
        }

        internal override void ForgetLevels() => _lines.ForgetLevels();

        internal override long ReadChecked(byte command, int count, long wanted, long check) => _lines.Read(ref _stb, command, count, wanted, check);

        /// <inheritdoc/>
        protected internal override void Write(byte command, byte[] data, int offset, int count) =>
            _lines.Write(ref _stb, command, data, offset, offset + count);

        /// <inheritdoc/>
        protected internal override long Read(byte command, int count, long wanted) => _lines.Read(ref _stb, command, count, wanted, check: 0);
    }
}
