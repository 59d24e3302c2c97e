using System.CommandLine;
using TmLed.Simulator;

namespace TmLed.Cli.Decode;

internal sealed class DecodeCommand(Terminal terminal, SharedOptions shared)
{
    private readonly Argument<string> _file = new("FILE") { Description = "A sigrok session, a VCD, or the CSV of Saleae Logic or PulseView" };
    private readonly Option<string> _stb = Channel("--stb", "The channel on STB, by name or number, if it is not found");
    private readonly Option<string> _clk = Channel("--clk", "The channel on CLK");
    private readonly Option<string> _dio = Channel("--dio", "The channel on DIO or DIN");
    private readonly Option<string> _dout = Channel("--dout", "The channel on a DOUT that is not tied to DIN");
    private readonly Option<bool> _frames = new("--frames") { Description = "List every frame and violation too" };
    private readonly Option<string[]> _shows = new("--shows") { Description = "What the panel showed, once for each numbered picture; prints its Wiring", HelpName = "TEXT" };

    public Command Create()
    {
        var command = new Command("decode", "Read a logic analyser's capture, and find the panel's wiring") { _file, shared.Chip, _stb, _clk, _dio, _dout, _frames, _shows };
        command.SetAction(Run);
        return command;
    }

    private static Option<string> Channel(string name, string description) => new(name) { Description = description, HelpName = "CH" };

    private static FileStream Open(string path) =>
        Directory.Exists(path) ? throw new InvalidDataException("is a folder")
        : File.Exists(path) ? new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
        : throw new InvalidDataException("does not exist");

    // Lost pulses need not leave a frame in mid-byte: a lost pulse of STB joins two frames.
    private static string? SamplingDoubt(Survey survey, Probes probes, long bitsInDoubt) =>
        bitsInDoubt > 0 ? $"{Words.Count(bitsInDoubt, "bit")} in doubt, as DIO changes in the sample in which CLK rises; the likelier reading is printed, so sample faster to be sure"
        : probes.Stb == null && survey.ChangesAsItRises(probes.Clk, probes.Dio) ? "DIO changes in the sample in which CLK rises, which can hide a stop; sample faster to be sure"
        : (survey.ShortPulses(probes.Clk) ?? survey.ShortPulses(probes.Stb)) is { } pulses ? $"{pulses}; sample faster to be sure that none is lost"
        : null;

    private int Run(ParseResult given)
    {
        Datasheet sheet = shared.RequiredChip(given);
        if (sheet.IsTwoWire && given.GetValue(_stb) != null)
        {
            throw new ArgumentException($"{sheet.Name} has only CLK and DIO; leave out --stb.");
        }

        if (!sheet.HasDout && given.GetValue(_dout) != null)
        {
            throw new ArgumentException($"{sheet.Name} has no DOUT; leave out --dout, which is for {Words.List(Datasheet.All.Where(other => other.HasDout).Select(other => other.Name), "and")}.");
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

        transcript.End(survey.End, texts);
        string?[] doubts = [SamplingDoubt(survey, probes, transcript.BitsInDoubt), survey.SlowClock(probes.Clk), dout?.Advice(capture)];
        doubts.OfType<string>().Select(Terminal.Printable).ToList().ForEach(terminal.Out.WriteLine);
        string habits = trust.Habits.Count > 0 ? $", {Words.Count(trust.Habits.Count, "habit")}" : "";
        terminal.Out.WriteLine($"{Words.Count(trust.Frames, "frame")}, {Words.Count(violations.Count, "violation")}{habits}");
        violations.Lines.ToList().ForEach(terminal.Complain);
        bool keepsTheRules = violations.Count == 0 && trust.Habits.Count == 0;
        if (!keepsTheRules && otherChips.Advice(sheet) is { } otherChip)
        {
            terminal.Complain(otherChip + ".");
        }
        else
        {
            ExplainOddFrames(trust, survey.Advice(probes.Clk));
        }

        if (texts.Length > 0)
        {
            string[] lines = WiringReport.For(Evidence.From(sheet, transcript.Mode, transcript.Gallery, texts), transcript.BitsInDoubt > 0);
            Array.ForEach(["", .. lines], terminal.Out.WriteLine);
        }

        return keepsTheRules ? 0 : 1;
    }

    private void ExplainOddFrames(Trust trust, string advice)
    {
        foreach ((Habit habit, long frames) in trust.Habits)
        {
            terminal.Complain($"Frames {habit.Name}: {frames} of {trust.Frames}. That is taken for the firmware's habit, so they are used.");
        }

        if (trust.Believed < trust.Frames)
        {
            terminal.Complain($"Frames that end in mid-byte: {trust.Frames - trust.Believed} of {trust.Frames}. "
                + $"Clock pulses were lost or gained, or --chip or a channel is wrong. {advice}.");
        }
    }
}
