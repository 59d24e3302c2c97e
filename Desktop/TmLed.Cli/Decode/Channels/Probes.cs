namespace TmLed.Cli.Decode;

/// <summary>The channel on each of the chip's pins. A two-wire chip has no STB, and few chips have a DOUT.</summary>
internal sealed record Probes(int? Stb, int Clk, int Dio, int? Dout)
{
    private readonly (ulong Stb, ulong Clk, ulong Dio, ulong Output) _bits = (Bit(Stb), Bit(Clk), Bit(Dio), Bit(Dout ?? Dio));

    /// <summary>See <see cref="ThreeWirePins.DioFollowsClk"/>.</summary>
    public bool DioFollowsClk { get; init; }

    /// <summary>A bit for each of the channels.</summary>
    public ulong Mask => _bits.Stb | _bits.Clk | _bits.Dio | _bits.Output;

    public static ulong Bit(int? channel) => channel is { } number ? 1UL << number : 0;

    public bool IsSelected(Sample sample) => (sample.Levels & _bits.Stb) == 0;

    public void Feed(Replay replay, Sample sample)
    {
        ulong data = replay.IsAnswering ? _bits.Output : _bits.Dio;
        bool isKnown = (sample.Unknown & (_bits.Stb | _bits.Clk | data)) == 0;
        replay.Apply(sample.Nanoseconds, isKnown ? new Levels(!IsSelected(sample), (sample.Levels & _bits.Clk) != 0, (sample.Levels & data) != 0) : null);
    }
}
