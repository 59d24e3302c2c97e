namespace TmLed.Simulator;

/// <summary>A frame that a recording has from its beginning to its end, and what it did.</summary>
/// <param name="Began">In nanoseconds.</param>
/// <param name="Ended">In nanoseconds.</param>
/// <param name="Bytes">The whole ones, in both directions.</param>
/// <param name="Addresses">The RAM that it wrote, in order.</param>
/// <param name="IsControl">Whether it set the brightness, and switched the display on or off.</param>
/// <param name="IsRead">Whether its bytes after the first are the chip's.</param>
/// <param name="IsSound">Whether it broke no rule.</param>
public sealed record Frame(long Began, long Ended, byte[] Bytes, int[] Addresses, bool IsControl, bool IsRead, bool IsSound)
{
    /// <summary>
    /// Null, unless the frame ends in mid-byte. Then it is the bits after the last whole byte, such as "011", in the order
    /// of the wire; there are none if only the acknowledge is missing.
    /// </summary>
    public string? LeftOver { get; init; }

    /// <summary>
    /// On a chip without acknowledges, whether the stop or the next start came during the last byte's eighth clock. That
    /// byte is among <see cref="Bytes"/>, but a frame that has lost a clock pulse looks the same.
    /// </summary>
    public bool StopLacksClock { get; init; }

    /// <summary>Whether it is a three-wire key read that ends in mid-byte, as the datasheets allow.</summary>
    internal bool IsShortRead { get; init; }

    internal Habit[] Habits { get; init; } = [];

    /// <summary>The number of its bits at which DIO changed in the sample in which CLK rose.</summary>
    internal int BitsInDoubt { get; init; }

    /// <summary>For each of <see cref="Addresses"/>, the bits that this leaves in doubt.</summary>
    internal byte[] Doubts { get; init; } = [];

    /// <summary>In words, unless it ends after a whole byte. That is the only sign of a lost or a false clock pulse.</summary>
    internal string? OddEnding => this switch
    {
        { StopLacksClock: true } => "the stop has no clock of its own",
        { LeftOver: null } => null,
        { LeftOver: "" } => "the frame ends a clock short of its last acknowledge",
        _ => $"the frame ends in mid-byte, after bit {LeftOver.Length} of 8",
    };
}
