using TmLed.Simulator;

namespace TmLed.Cli.Decode;

/// <summary>Plays the beginning of a capture into the model on one choice of channels, and counts what makes sense.</summary>
internal sealed class ChannelTrial
{
    private const int MostChanges = 100_000;
    private const int EnoughFrames = 100;
    private const int HopelessViolations = 200;

    // So long a sample period that no time is judged.
    private const long Untimed = 1_000_000_000;

    private readonly Replay _replay;
    private HashCode _traffic;
    private int _changes;
    private int _frames;
    private int _soundFrames;
    private int _wholeFrames;
    private int _violations;
    private bool _saysSomething;

    private ChannelTrial(Datasheet sheet, Probes probes)
    {
        Probes = probes;
        _replay = new Replay(sheet, Untimed);
        _replay.Violation += (_, _) => _violations++;
        _replay.FrameEnded += frame =>
        {
            _frames++;
            _traffic.AddBytes(frame.Bytes);
            _soundFrames += frame.IsSound ? 1 : 0;
            _wholeFrames += frame.LeftOver == null ? 1 : 0;
            _saysSomething |= frame.IsSound && frame.Bytes[0] != 0;
            CarriesData |= (frame.Addresses.Length > 0 && frame.LeftOver == null) || (frame.IsRead && frame.IsSound);
        };
    }

    public Probes Probes { get; }

    /// <summary>Wrong channels give a whole byte now and then by chance, and a wire that is merely low spells the command 00.</summary>
    public bool MakesSense => _saysSomething && 2 * _wholeFrames > _frames;

    public double SoundShare => (double)_soundFrames / Math.Max(1, _frames);

    /// <summary>Whether RAM was written or keys were read.</summary>
    public bool CarriesData { get; private set; }

    /// <summary>The same for trials that saw the same bytes, as with two probes on one wire.</summary>
    public int Traffic => _traffic.ToHashCode();

    private bool IsOver => _changes >= MostChanges || _frames >= EnoughFrames || (_violations >= HopelessViolations && !CarriesData);

    public static ChannelTrial[] Run(Capture capture, Datasheet sheet, IEnumerable<Probes> choices)
    {
        ChannelTrial[] all = [.. choices.Select(probes => new ChannelTrial(sheet, probes))];
        List<ChannelTrial> running = [.. all];
        Sample? previous = null;
        foreach (Sample sample in capture.Samples().TakeWhile(_ => running.Count > 0))
        {
            ulong changed = previous is { } before ? (sample.Levels ^ before.Levels) | (sample.Unknown ^ before.Unknown) : ulong.MaxValue;
            previous = sample;
            if (changed != 0)
            {
                running.ForEach(trial => trial.Feed(sample, changed));
                running.RemoveAll(trial => trial.IsOver);
            }
        }

        return all;
    }

    private void Feed(Sample sample, ulong changed)
    {
        if ((changed & Probes.Mask) != 0)
        {
            _changes++;
            Probes.Feed(_replay, sample);
        }
    }
}
