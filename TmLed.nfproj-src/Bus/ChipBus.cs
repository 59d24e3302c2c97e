using System;

namespace TmLed
{
    /// <summary>
    /// Carries frames to one chip. <see cref="GpioBus"/> and <see cref="TwoWireBus"/> do so over pins; derive from this
    /// class for another transport or for a test double. An <see cref="LedDisplay"/> makes one call at a time.
    /// </summary>
    public abstract class ChipBus : IDisposable
    {
        // Set in a two-wire chip's one-byte answer if the chip did not acknowledge the command.
        internal const int NoAcknowledge = 1 << 8;

        /// <summary>Releases what the bus holds. Calling it again does nothing.</summary>
        public abstract void Dispose();

        /// <summary>Sends one frame: a command and then data, each byte with its lowest bit first (on TM1650, its highest).</summary>
        /// <param name="command">The first byte.</param>
        /// <param name="data">Holds the bytes that follow; may be null when <paramref name="count"/> is 0.</param>
        /// <param name="offset">Where they start in <paramref name="data"/>.</param>
        /// <param name="count">How many there are.</param>
        protected internal abstract void Write(byte command, byte[] data, int offset, int count);

        /// <summary>Sends a command and reads the answer in the same frame.</summary>
        /// <param name="command">The byte to send.</param>
        /// <param name="count">The bytes to clock in, 1 to 7.</param>
        /// <param name="wanted">The bits of the answer that the caller needs.</param>
        /// <returns>The answer, its first bit in bit 0, with every bit outside <paramref name="wanted"/> clear.</returns>
        protected internal abstract long Read(byte command, int count, long wanted);

        // check is a bit that is 1 only on a line that is stuck high. A bus that has seen the line low need not read it.
        internal virtual long ReadChecked(byte command, int count, long wanted, long check) => Read(command, count, wanted | check);

        // Called before the first frame. A bus that cannot carry the chip throws, and touches no pin.
        internal virtual void Connect(string chip, Framing framing)
        {
        }
    }
}
