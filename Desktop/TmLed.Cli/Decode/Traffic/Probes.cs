using TmLed.Simulator;

namespace TmLed.Cli.Decode;

/// <summary>The channel on each of the chip's pins. A two-wire chip has no STB, and few chips have a DOUT.</summary>
internal sealed record Probes(int? Stb, int Clk, int Dio, int? Dout)
{
    /// <summary>A bit for each of the channels.</summary>
    public ulong Mask => Bit(Stb) | Bit(Clk) | Bit(Dio) | Bit(Dout);

    public void Feed(Replay replay, Sample sample)
    {
        bool IsHigh(int? channel) => (sample.Levels & Bit(channel)) != 0;
        int data = replay.IsAnswering ? Dout ?? Dio : Dio;
        bool isKnown = (sample.Unknown & (Bit(Stb) | Bit(Clk) | Bit(data))) == 0;
        replay.Apply(sample.Nanoseconds, isKnown ? new Levels(IsHigh(Stb), IsHigh(Clk), IsHigh(data)) : null);
    }

    private static ulong Bit(int? channel) => channel is { } number ? 1UL << number : 0;
}
