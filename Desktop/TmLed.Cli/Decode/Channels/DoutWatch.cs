namespace TmLed.Cli.Decode;

/// <summary>Notices a spare channel that behaves like DOUT: it changes while the chip answers, and not while the chip listens.</summary>
internal sealed class DoutWatch(Probes probes)
{
    private ulong? _levels;
    private ulong _whileAnswering;
    private ulong _whileListening;

    /// <summary>Null if there is no such channel.</summary>
    public string? Advice(Capture capture)
    {
        ulong suspects = _whileAnswering & ~_whileListening & ~probes.Mask;
        string[] options = [.. capture.Channels.Where((_, channel) => (suspects & Probes.Bit(channel)) != 0).Select(name => $"--dout {Words.Argument(name)}")];
        return options.Length == 0 ? null : $"a spare channel changes during key reads; if it is on DOUT, give {Words.List(options, "or")}";
    }

    public void Take(Sample sample, bool isAnswering)
    {
        ulong changed = (sample.Levels ^ _levels ?? 0) & ~sample.Unknown;
        _whileAnswering |= isAnswering ? changed : 0;
        _whileListening |= !isAnswering && probes.IsSelected(sample) ? changed : 0;
        _levels = sample.Levels;
    }
}
