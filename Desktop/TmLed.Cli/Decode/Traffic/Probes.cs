using TmLed.Simulator;

namespace TmLed.Cli.Decode;

/// <summary>The channel on each of the chip's pins. A two-wire chip has no STB, and few chips have a DOUT.</summary>
internal sealed record Probes(int? Stb, int Clk, int Dio, int? Dout)
{
    /// <summary>See <see cref="ThreeWirePins.DioFollowsClk"/>.</summary>
    public bool DioFollowsClk { get; init; }

    /// <summary>A bit for each of the channels.</summary>
    public ulong Mask => Bit(Stb) | Bit(Clk) | Bit(Dio) | Bit(Dout);

    public bool IsSelected(Sample sample) => (sample.Levels & Bit(Stb)) == 0;

    public void Feed(Replay replay, Sample sample)
    {
        bool IsHigh(int? channel) => (sample.Levels & Bit(channel)) != 0;
        int data = replay.IsAnswering ? Dout ?? Dio : Dio;
        bool isKnown = (sample.Unknown & (Bit(Stb) | Bit(Clk) | Bit(data))) == 0;
        replay.Apply(sample.Nanoseconds, isKnown ? new Levels(IsHigh(Stb), IsHigh(Clk), IsHigh(data)) : null);
    }

    public static ulong Bit(int? channel) => channel is { } number ? 1UL << number : 0;
}
