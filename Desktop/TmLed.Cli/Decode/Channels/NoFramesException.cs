namespace TmLed.Cli.Decode;

/// <summary>A capture can be read, but has nothing for this chip. The message reads on from the file's name.</summary>
internal sealed class NoFramesException(string message, string? advice = null) : Exception(message)
{
    /// <summary>What to do if the chip is the right one.</summary>
    public string? Advice { get; } = advice;
}
