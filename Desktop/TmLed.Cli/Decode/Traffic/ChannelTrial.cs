using TmLed.Simulator;

namespace TmLed.Cli.Decode;

/// <summary>Plays the beginning of a capture into the model on one choice of channels, and counts what makes sense.</summary>
internal sealed class ChannelTrial
{
    private const int MostChanges = 100_000;
    private const int EnoughFrames = 100;
    private const int HopelessViolations = 200;
    private const double ConvincingShare = 0.9;

    // So long a sample period that no time is judged.
    private const long Untimed = 1_000_000_000;

    private readonly Replay _replay;
    private readonly Trust _trust = new();
    private HashCode _traffic;
    private int _changes;
    private int _soundFrames;
    private int _violations;
    private int _violationsBeforeFrame;
    private bool _saysSomething;

    private ChannelTrial(Datasheet sheet, Probes probes)
    {
        Probes = probes;
        _replay = new Replay(sheet, Untimed);
        _replay.Violation += (_, _) => _violations++;
        _replay.FrameEnded += Take;
    }

    public Probes Probes { get; }

    /// <summary>Wrong channels give a whole byte now and then by chance, and a wire that is merely low spells the command 00.</summary>
    public bool MakesSense => _saysSomething && 2 * _trust.Believed > _trust.Frames;

    /// <summary>Whether the traffic is surely meant for a chip of this kind.</summary>
    public bool IsConvincing => CarriesData && SoundShare >= ConvincingShare;

    public double SoundShare => (double)_soundFrames / Math.Max(1, _trust.Frames);

    /// <summary>Whether RAM was written or keys were read.</summary>
    public bool CarriesData { get; private set; }

    /// <summary>The same for trials that saw the same bytes, as with two probes on one wire.</summary>
    public int Traffic => _traffic.ToHashCode();

    private bool IsOver => _changes >= MostChanges || _trust.Frames >= EnoughFrames || (_violations >= HopelessViolations && !CarriesData);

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

    private void Take(Frame frame)
    {
        // A habit is reported as one violation, which says nothing against the channels.
        bool endsOddly = frame.LeftOver != null || frame.StopLacksClock;
        bool isSound = frame.IsSound || (endsOddly && _violations == _violationsBeforeFrame + 1);
        _violationsBeforeFrame = _violations;
        _traffic.AddBytes(frame.Bytes);
        _trust.Judge(frame, () =>
        {
            _soundFrames += isSound ? 1 : 0;
            _saysSomething |= isSound && frame.Bytes[0] != 0;
            CarriesData |= frame.Addresses.Length > 0 || (frame.IsRead && isSound);
        });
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
