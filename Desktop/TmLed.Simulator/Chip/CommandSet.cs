namespace TmLed.Simulator;

/// <summary>What a chip makes of a frame, a byte at a time.</summary>
internal abstract class CommandSet
{
    /// <summary>Takes a frame's first byte. Returns the answer to a key read, and null for any other command.</summary>
    public abstract byte[]? Command(byte command);

    /// <summary>Takes a later byte of the frame that began with <paramref name="command"/>; the first has index 0.</summary>
    public abstract void Data(byte command, int index, byte value);

    /// <summary>The keys in the answer to a read, or null if the chip cannot have given that answer.</summary>
    public abstract Key[]? KeysIn(byte[] answer);

    /// <summary>Frames have been missed: assume whatever they must have said for the next ones to be right.</summary>
    public virtual void Resume()
    {
    }

    /// <summary>Whether a SEG pin drives LEDs at present.</summary>
    public virtual bool Drives(int seg) => true;
}
