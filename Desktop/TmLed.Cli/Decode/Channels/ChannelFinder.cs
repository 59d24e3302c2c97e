using System.Globalization;
using System.Text.RegularExpressions;

namespace TmLed.Cli.Decode;

/// <summary>One of the chip's pins, the channel that its option names, and the names that a channel on it may have.</summary>
internal sealed record Pin(string Name, string? Given, params string[] Aliases)
{
    public string Option => "--" + Name.ToLowerInvariant();
}

/// <summary>The channels that the options name.</summary>
internal sealed record GivenChannels(string? Stb, string? Clk, string? Dio, string? Dout);

/// <summary>Finds each pin's channel: by its option, or else by name, or else by which choice gives sound frames.</summary>
internal sealed partial class ChannelFinder
{
    private const int MostBusyChannels = 16;

    private readonly Capture _capture;
    private readonly Survey _survey;
    private readonly int[] _busy;
    private readonly Pin[] _pins;
    private readonly Dictionary<Pin, (int Channel, string How)> _found = [];

    public ChannelFinder(Capture capture, Survey survey, Datasheet sheet, GivenChannels given)
    {
        (_capture, _survey, Sheet) = (capture, survey, sheet);
        _busy = [.. Enumerable.Range(0, capture.Channels.Count).Where(channel => survey.Edges[channel] > 0 && !IsPassedOver(channel))];
        _pins =
        [
            new("STB", given.Stb, "STB", "STROBE", "CS", "NCS", "SS", "ENABLE"),
            new("CLK", given.Clk, "CLK", "CLOCK", "SCLK", "SCK", "SCL"),
            new("DIO", given.Dio, "DIO", "DIN", "DATA", "DAT", "SDA", "MOSI"),
            new("DOUT", given.Dout, "DOUT"),
        ];
        Array.ForEach(_pins, FindByOption);
        Array.ForEach(sheet.HasDout ? _pins : Needed, FindByName);
        Probes = !Needed.All(_found.ContainsKey) ? FindByBehaviour()
            : Choices().ToArray() is [Probes only] ? only
            : ChannelTrial.Run(capture, survey, sheet, Choices()).MaxBy(trial => trial.Merit)!.Probes;
    }

    public Datasheet Sheet { get; }

    public Probes Probes { get; }

    /// <summary>Such as "STB = D3, CLK = D1, DIO = D0 (by behaviour)".</summary>
    public string Summary => string.Join(", ", _pins.Where(_found.ContainsKey).GroupBy(pin => _found[pin].How).Select(group =>
        $"{string.Join(", ", group.Select(pin => $"{pin.Name} = {_capture.Channels[_found[pin].Channel]}"))} ({group.Key})"));

    private Pin Stb => _pins[0];

    private Pin Clk => _pins[1];

    private Pin Dio => _pins[2];

    private Pin Dout => _pins[3];

    private Pin[] Needed => Sheet.IsTwoWire ? [Clk, Dio] : [Stb, Clk, Dio];

    private IEnumerable<int> Free => _busy.Except(_found.Values.Select(found => found.Channel));

    private string OpenOptions => string.Join(", ", Needed.Where(pin => !_found.ContainsKey(pin)).Select(pin => pin.Option));

    // The missing wire may be among these.
    private string PassedOverNote => _capture.PassedOver == 0
        ? ""
        : $". Passed over for values other than 0 and 1: {Names(Enumerable.Range(0, _capture.Channels.Count).Where(IsPassedOver))}";

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex Word();

    [GeneratedRegex("[0-9]+$")]
    private static partial Regex LastNumber();

    private bool IsPassedOver(int channel) => (_capture.PassedOver & (1UL << channel)) != 0;

    private string Names(IEnumerable<int> channels) => string.Join(", ", channels.Select(_capture.NameOf));

    private void FindByOption(Pin pin)
    {
        if (pin.Given is not { } given)
        {
            return;
        }

        // A bare number is the one in a name such as D3 or "Channel 3", or failing that a place in the file.
        int[] logic = [.. Enumerable.Range(0, _capture.Channels.Count).Where(channel => !IsPassedOver(channel))];
        int channel = logic.Where(n => _capture.Channels[n].Equals(given, StringComparison.OrdinalIgnoreCase))
            .Concat(logic.Where(n => given != "" && LastNumber().Match(_capture.Channels[n]).Value == given))
            .Concat(logic.Where(n => n.ToString(CultureInfo.InvariantCulture) == given && !LastNumber().IsMatch(_capture.Channels[n])))
            .FirstOrDefault(-1);
        if (channel < 0)
        {
            throw new InvalidDataException($"has no logic channel '{given}' for {pin.Option}, only {Names(logic)}");
        }

        if (_found.Keys.FirstOrDefault(other => _found[other].Channel == channel) is { } rival)
        {
            throw new ArgumentException($"{rival.Option} and {pin.Option} both name {_capture.NameOf(channel)}; each pin has its own channel.");
        }

        _found[pin] = (channel, "as given");
    }

    // The pin's own name counts before its aliases, and a whole name before a word in one.
    private void FindByName(Pin pin)
    {
        int[] Where(Func<string, bool> fits) => [.. Free.Where(channel => fits(_capture.Channels[channel].ToUpperInvariant()))];
        int[] exact = Where(name => name == pin.Name);
        int[] alike = Where(name => Word().Matches(name).Any(word => pin.Aliases.Contains(word.Value)));
        if (!_found.ContainsKey(pin) && (exact.Length > 0 ? exact : alike) is [int channel])
        {
            _found[pin] = (channel, "by name");
        }
    }

    private IEnumerable<Probes> Choices()
    {
        int?[] For(Pin pin) =>
            _found.TryGetValue(pin, out (int Channel, string) found) ? [found.Channel]
            : Needed.Contains(pin) ? [.. Free.Cast<int?>()]
            : [null];
        return from stb in For(Stb)
               from clk in For(Clk)
               from dio in For(Dio)
               where stb != clk && stb != dio && clk != dio
               let probes = new Probes(stb, clk!.Value, dio!.Value, For(Dout)[0])
               let isInDoubt = stb != null && _survey.ChangesAsItRises(probes.Clk, probes.Dio)
               from reading in isInDoubt ? [probes, probes with { DioFollowsClk = true }] : new[] { probes }
               select reading;
    }

    private Probes FindByBehaviour()
    {
        if (_busy.Length == 0 && _capture.PassedOver != 0)
        {
            throw new InvalidDataException("has no logic channel that changes, only columns of other values; export the raw data of the digital channels");
        }

        if (!Choices().Any())
        {
            string dout = _found.TryGetValue(Dout, out (int Channel, string) found) ? $" besides DOUT, which is {Names([found.Channel])}" : "";
            string changes = _busy.Length == 0 ? "no logic channel that changes" : $"changes only on {Names(_busy)}";
            throw new NoFramesException($"has {changes}; a {Sheet.Name} has {Needed.Length} wires{dout}{PassedOverNote}");
        }

        if (Free.Count() > MostBusyChannels)
        {
            throw new InvalidDataException($"has changes on more than {MostBusyChannels} channels, which is the limit for finding them; give {OpenOptions}");
        }

        // Every frame has many more edges of CLK than of STB.
        IEnumerable<Probes> choices = Choices().Where(probes => probes.Stb is not { } stb || _survey.Edges[probes.Clk] > 2 * _survey.Edges[stb]);
        ChannelTrial[] trials = ChannelTrial.Run(_capture, _survey, Sheet, choices);
        ChannelTrial[] sensible = [.. trials
            .Where(trial => trial.MakesSense)
            .OrderByDescending(trial => trial.Merit)
            .DistinctBy(trial => trial.Probes with { DioFollowsClk = false })];
        ChannelTrial[] best = [.. sensible
            .Where(trial => trial.CarriesData == sensible[0].CarriesData && trial.SoundShare >= 0.9 * sensible[0].SoundShare)
            .DistinctBy(trial => trial.Traffic)];
        if (best is not [{ Probes: var taken }])
        {
            throw best.Length == 0
                ? new NoFramesException(
                    $"has no frames for a {Sheet.Name} on any choice of {Names(_busy)}; check --chip, or give {OpenOptions}{PassedOverNote}",
                    _survey.Advice(_busy.MaxBy(channel => _survey.Edges[channel])))
                : new InvalidDataException("makes sense on more than one choice of channels; "
                    + $"give {string.Join(", or ", best.Take(4).Select(trial => OptionsFor(trial.Probes, best)))}");
        }

        Array.ForEach(Needed, pin => _found.TryAdd(pin, (ChannelOf(pin, taken), "by behaviour")));
        return taken;
    }

    private int ChannelOf(Pin pin, Probes probes) => pin == Clk ? probes.Clk : pin == Dio ? probes.Dio : probes.Stb!.Value;

    // Only the options in which the rivals differ.
    private string OptionsFor(Probes probes, ChannelTrial[] rivals) => string.Join(' ',
        from pin in Needed
        where rivals.Any(rival => ChannelOf(pin, rival.Probes) != ChannelOf(pin, probes))
        select $"{pin.Option} {Words.Argument(_capture.Channels[ChannelOf(pin, probes)])}");
}
