using System;

namespace TmLed
{
    /// <summary>
    /// Carries frames to one chip. <see cref="GpioBus"/> and <see cref="TwoWireBus"/> do so over pins; derive from this
    /// class for another transport or for a test double. An <see cref="LedDisplay"/> makes one call at a time.
    /// </summary>
    /// <remarks>
    /// <para>
    /// All bytes, sent and received, have the values that the chip's datasheet gives. The order of their bits on the wire is
    /// the bus's business: the highest goes first on TM1650 and FD6551, and the lowest on every other chip.
    /// </para>
    /// <para>
    /// So those two can go on hardware I2C. The command is the address byte: <c>command &gt;&gt; 1</c> is the 7-bit address,
    /// and it changes from frame to frame. <see cref="Write"/> is then an I2C write of the data to that address, and
    /// <see cref="Read"/> an I2C read of one byte from it, with no write before.
    /// </para>
    /// </remarks>
    public abstract class ChipBus : IDisposable
    {
        // Set in a two-wire chip's one-byte answer if the chip did not acknowledge the command.
        internal const int NoAcknowledge = 1 << 8;

#if DESKTOP
        // The display on this bus, for TestPanel.
        internal object Owner;
#endif

        /// <summary>Releases what the bus holds. Calling it again does nothing.</summary>
        public abstract void Dispose();

        /// <summary>
        /// Sends one frame: a command and then data. A missing acknowledge may be ignored. If this throws, the application
        /// gets the exception, and the display sends the frame again with its next change.
        /// </summary>
        /// <param name="command">The first byte.</param>
        /// <param name="data">Holds the bytes that follow, and must not be changed; may be null when <paramref name="count"/> is 0.</param>
        /// <param name="offset">Where they start in <paramref name="data"/>.</param>
        /// <param name="count">How many there are.</param>
        protected internal abstract void Write(byte command, byte[] data, int offset, int count);

        /// <summary>Sends a command and reads the answer in the same frame. If this throws, the keys count as faulted.</summary>
        /// <param name="command">The byte to send.</param>
        /// <param name="count">The bytes to clock in: 1 to 7, and on a two-wire chip always 1.</param>
        /// <param name="wanted">The bits of the result that the caller needs. On a two-wire chip they include bit 8.</param>
        /// <returns>
        /// The answer, with its first byte in bits 0 to 7, its second in bits 8 to 15 and so on: a TM1650's key code 0x4D is
        /// returned as 0x4D. If a two-wire chip did not acknowledge the command, bit 8 is set and the other bits do not matter.
        /// Every bit outside <paramref name="wanted"/> is clear.
        /// </returns>
        protected internal abstract long Read(byte command, int count, long wanted);

        // check is a bit that is 1 only on a line that is stuck high. A bus that has seen the line low need not read it.
        internal virtual long ReadChecked(byte command, int count, long wanted, long check) => Read(command, count, wanted | check);

        // Other code may have driven the lines, so the next frame must set their levels first.
        internal virtual void ForgetLevels()
        {
        }

        // Called before the first frame. A bus that cannot carry the chip throws, and touches no pin.
        internal virtual void Connect(string chip, Framing framing)
        {
        }
    }
}
