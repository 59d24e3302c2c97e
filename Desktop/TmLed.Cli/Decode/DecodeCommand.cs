using System.CommandLine;

namespace TmLed.Cli.Decode;

internal sealed class DecodeCommand(Terminal terminal, SharedOptions shared)
{
    private readonly Argument<string> _file = new("FILE") { Description = "A sigrok session, a VCD, or the CSV of Saleae Logic or PulseView" };
    private readonly Option<string> _stb = Channel("--stb", "The channel on STB, by name or number, if it is not found");
    private readonly Option<string> _clk = Channel("--clk", "The channel on CLK");
    private readonly Option<string> _dio = Channel("--dio", "The channel on DIO or DIN");
    private readonly Option<string> _dout = Channel("--dout", "The channel on a DOUT that is not tied to DIN");
    private readonly Option<bool> _frames = new("--frames") { Description = "List every frame and violation too" };
    private readonly Option<string[]> _shows =
        new("--shows") { Description = "What the panel showed, once for each numbered picture; prints its Wiring", HelpName = "TEXT" };

    public Command Create()
    {
        var command = new Command("decode", "Read a logic analyser's capture, and find the panel's wiring")
        {
            _file, shared.Chip, _stb, _clk, _dio, _dout, _frames, _shows,
        };
        command.SetAction(Run);
        return command;
    }

    private static Option<string> Channel(string name, string description) => new(name) { Description = description, HelpName = "CH" };

    private static FileStream Open(string path) =>
        Directory.Exists(path) ? throw new InvalidDataException("is a folder")
        : File.Exists(path) ? new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
        : throw new InvalidDataException("does not exist");

    // A lost pulse of STB joins two frames without a sign. Lost pulses of CLK break frames, so where none is broken and the
    // sample period is only a guess, a pulse of that length is rather the firmware's own step, as in a simulation.
    private static string? LostEdges(Capture capture, Survey survey, Probes probes, bool hasBrokenFrames)
    {
        string? pulses = (capture.SampleRate != null || hasBrokenFrames ? survey.ShortPulses(probes.Clk) : null) ?? survey.ShortPulses(probes.Stb);
        bool mayHideStop = probes.Stb == null && survey.ChangesAsItRises(probes.Clk, probes.Dio);
        return mayHideStop ? "DIO changes in the sample in which CLK rises, which can hide a stop; sample faster to be sure"
            : pulses != null ? $"{pulses}; {Survey.SampleFinely} to be sure that none is lost"
            : null;
    }

    private static string? BitsInDoubt(long count) => count == 0
        ? null
        : $"{Words.Count(count, "bit")} in doubt, as DIO changes in the sample in which CLK rises; "
            + "the likelier reading is printed, so sample faster to be sure";

    private int Run(ParseResult given)
    {
        Datasheet sheet = shared.RequiredChip(given);
        if (sheet.IsTwoWire && given.GetValue(_stb) != null)
        {
            throw new ArgumentException($"{sheet.Name} has only CLK and DIO; leave out --stb.");
        }

        if (!sheet.HasDout && given.GetValue(_dout) != null)
        {
            string withDout = Words.List(Datasheet.All.Where(other => other.HasDout).Select(other => other.Name), "and");
            throw new ArgumentException($"{sheet.Name} has no DOUT; leave out --dout, which is for {withDout}.");
        }

        ShownText[] texts = [.. (given.GetValue(_shows) ?? []).Select(ShownText.Parse)];
        string path = given.GetRequiredValue(_file);
        try
        {
            using FileStream file = Open(path);
            return Decode(Capture.Open(file), sheet, texts, given);
        }
        catch (InvalidDataException exception)
        {
            throw new ArgumentException($"'{path}' {exception.Message}.", exception);
        }
    }

    private int Decode(Capture capture, Datasheet sheet, ShownText[] texts, ParseResult given)
    {
        var survey = new Survey(capture);
        var named = new GivenChannels(given.GetValue(_stb), given.GetValue(_clk), given.GetValue(_dio), given.GetValue(_dout));
        var otherChips = new OtherChips(capture, survey, named);
        try
        {
            return Play(capture, survey, new ChannelFinder(capture, survey, sheet, named), otherChips, texts, given.GetValue(_frames));
        }
        catch (NoFramesException exception)
        {
            throw new InvalidDataException((otherChips.Advice(sheet) ?? exception.Advice) is { } advice ? $"{exception.Message}. {advice}" : exception.Message);
        }
    }

    private int Play(Capture capture, Survey survey, ChannelFinder channels, OtherChips otherChips, ShownText[] texts, bool listsFrames)
    {
        Datasheet sheet = channels.Sheet;
        Probes probes = channels.Probes;
        var replay = new Replay(sheet, survey.SamplePeriod, probes.DioFollowsClk);
        string[] heading =
        [
            Terminal.Printable($"{sheet.Name}: {channels.Summary}"),
            $"sample period {survey.SamplePeriod} ns{(capture.SampleRate == null ? ", going by the edges" : "")}; finer times are not judged",
        ];
        var transcript = new Transcript(terminal.Out, heading, replay, listsFrames);
        DoutWatch? dout = sheet.HasDout && probes.Dout == null ? new(probes) : null;
        foreach (Sample sample in capture.Samples())
        {
            probes.Feed(replay, sample);
            dout?.Take(sample, replay.IsAnswering);
            if (terminal.IsClosed)
            {
                return 0;
            }
        }

        replay.Apply(survey.End, null);
        (Trust trust, ViolationLog violations) = (transcript.Trust, transcript.Violations);
        if (trust.Frames == 0)
        {
            throw new NoFramesException($"has no whole frame for a {sheet.Name} with {channels.Summary}");
        }

        transcript.End(survey.End);

        // Unlike a bit in doubt, each of these may have put any byte in the wrong place.
        string?[] doubts = [LostEdges(capture, survey, probes, violations.Count > 0 || trust.Doubt != null), trust.Doubt, transcript.AddressOrData.Doubt];
        bool isRamInDoubt = doubts.Any(doubt => doubt != null);
        string?[] notes =
        [
            isRamInDoubt ? null : transcript.PinWarning(texts),
            BitsInDoubt(transcript.BitsInDoubt),
            .. doubts,
            survey.SlowClock(probes.Clk),
            dout?.Advice(capture),
        ];
        notes.OfType<string>().Select(Terminal.Printable).ToList().ForEach(terminal.Out.WriteLine);
        string habits = trust.Habits.Count > 0 ? $", {Words.Count(trust.Habits.Count, "habit")}{(isRamInDoubt ? " in doubt" : "")}" : "";
        terminal.Out.WriteLine($"{Words.Count(trust.Frames, "frame")}, {Words.Count(violations.Count, "violation")}{habits}");
        violations.Lines.ToList().ForEach(terminal.Complain);
        bool keepsTheRules = violations.Count == 0 && trust.Habits.Count == 0;
        if (!keepsTheRules && otherChips.Advice(sheet) is { } otherChip)
        {
            terminal.Complain(otherChip + ".");
        }
        else
        {
            ExplainOddFrames(trust, isRamInDoubt, survey.Advice(probes.Clk));
        }

        if (texts.Length > 0)
        {
            string[] lines = WiringReport.For(Evidence.From(sheet, transcript.Mode, transcript.Gallery, texts), transcript.BitsInDoubt > 0, isRamInDoubt);
            Array.ForEach(["", .. lines], terminal.Out.WriteLine);
        }

        return keepsTheRules ? 0 : 1;
    }

    private void ExplainOddFrames(Trust trust, bool isRamInDoubt, string advice)
    {
        string verdict = isRamInDoubt ? "They are used, but may have been misread" : "That is taken for the firmware's habit, so they are used";
        foreach ((Habit habit, long frames) in trust.Habits)
        {
            terminal.Complain($"Frames {habit.Name}: {frames} of {trust.Frames}. {verdict}.");
        }

        if (trust.Believed < trust.Frames)
        {
            terminal.Complain($"Frames that end in mid-byte: {trust.Frames - trust.Believed} of {trust.Frames}. "
                + $"Clock pulses were lost or gained, or --chip or a channel is wrong. {advice}.");
        }
    }
}
