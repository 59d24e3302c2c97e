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
    private readonly long _nextSample;
    private HashCode _traffic;
    private int _changes;
    private int _soundFrames;
    private int _violations;
    private int _violationsBeforeFrame;
    private bool _saysSomething;
    private long? _clkRose;
    private long? _dioChanged;

    // How much more often DIO changes in the sample after CLK rises than in the sample before.
    private int _dioFollows;

    private ChannelTrial(Datasheet sheet, Probes probes, long samplePeriod)
    {
        // Rounded times may be a little more than a period apart.
        (Probes, _nextSample) = (probes, samplePeriod * 3 / 2);
        _replay = new Replay(sheet, Untimed, probes.DioFollowsClk);
        _replay.Fault += (_, _) => _violations++;
        _replay.FrameEnded += Take;
    }

    public Probes Probes { get; }

    /// <summary>Wrong channels give a whole byte now and then by chance, and a wire that is merely low spells the command 00.</summary>
    public bool MakesSense => _saysSomething && 2 * _trust.Believed > _trust.Frames;

    /// <summary>Whether the traffic is surely meant for a chip of this kind.</summary>
    public bool IsConvincing => CarriesData && SoundShare >= ConvincingShare;

    public bool HasHabits => _trust.Habits.Count > 0;

    public double SoundShare => (double)_soundFrames / Math.Max(1, _trust.Frames);

    /// <summary>Whether RAM was written or keys were read.</summary>
    public bool CarriesData { get; private set; }

    /// <summary>The same for trials that saw the same bytes, as with two probes on one wire.</summary>
    public int Traffic => _traffic.ToHashCode();

    /// <summary>Greater for a likelier trial. Where both readings of DIO make as much sense, its other changes decide.</summary>
    public (bool, double, int) Merit => (CarriesData, SoundShare, Probes.DioFollowsClk ? _dioFollows : -_dioFollows);

    private bool IsOver => _changes >= MostChanges || _trust.Frames >= EnoughFrames || (_violations >= HopelessViolations && !CarriesData);

    public static ChannelTrial[] Run(Capture capture, Survey survey, Datasheet sheet, IEnumerable<Probes> choices)
    {
        ChannelTrial[] all = [.. choices.Select(probes => new ChannelTrial(sheet, probes, survey.SamplePeriod))];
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
        // A habit says nothing against the channels.
        bool isSound = _violations == _violationsBeforeFrame;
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
            CompareEdges(sample, changed);
        }
    }

    private void CompareEdges(Sample sample, ulong changed)
    {
        (ulong clk, ulong dio) = (Probes.Bit(Probes.Clk), Probes.Bit(Probes.Dio));
        ulong edges = changed & (clk | dio);
        if (edges == dio)
        {
            _dioFollows += sample.Nanoseconds - _clkRose <= _nextSample ? 1 : 0;
            _dioChanged = sample.Nanoseconds;
        }
        else if (edges == clk && (sample.Levels & clk) != 0)
        {
            _dioFollows -= sample.Nanoseconds - _dioChanged <= _nextSample ? 1 : 0;
            _clkRose = sample.Nanoseconds;
        }
    }
}
