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
        var replay = new Replay(sheet, survey.SamplePeriod);
        string[] heading =
        [
            Terminal.Printable($"{sheet.Name}: {channels.Summary}"),
            $"sample period {survey.SamplePeriod} ns{(capture.SampleRate == null ? ", going by the edges" : "")}; finer times are not judged",
        ];
        var transcript = new Transcript(terminal.Out, heading, replay, listsFrames);
        var violations = new ViolationLog();
        replay.Violation += violations.Add;
        foreach (Sample sample in capture.Samples())
        {
            channels.Probes.Feed(replay, sample);
            if (terminal.IsClosed)
            {
                return 0;
            }
        }

        Trust trust = transcript.Trust;
        if (trust.Frames == 0)
        {
            throw new NoFramesException($"has no whole frame for a {sheet.Name} with {channels.Summary}");
        }

        transcript.End(survey.End);
        terminal.Out.WriteLine($"{Words.Count(trust.Frames, "frame")}, {Words.Count(violations.Count, "violation")}");
        violations.Lines.ToList().ForEach(terminal.Complain);
        if (violations.Count > 0 && otherChips.Advice(sheet) is { } otherChip)
        {
            terminal.Complain(otherChip + ".");
        }
        else
        {
            ExplainOddFrames(trust, survey.Advice(channels.Probes.Clk));
        }

        if (texts.Length > 0)
        {
            string[] lines = WiringReport.For(Evidence.From(sheet, transcript.Mode, transcript.Gallery, texts));
            Array.ForEach(["", .. lines], terminal.Out.WriteLine);
        }

        return violations.Count == 0 ? 0 : 1;
    }

    private void ExplainOddFrames(Trust trust, string advice)
    {
        foreach ((Ending habit, long frames) in trust.Habits)
        {
            string oddity = habit == Ending.SpareClock ? "with a spare clock" : "whose stop has no clock of its own";
            terminal.Complain($"Frames {oddity}: {frames} of {trust.Frames}. That is taken for the firmware's habit, so they are used.");
        }

        if (trust.Believed < trust.Frames)
        {
            terminal.Complain($"Frames that end in mid-byte: {trust.Frames - trust.Believed} of {trust.Frames}. "
                + $"Clock pulses were lost or gained, or --chip or a channel is wrong. {advice}.");
        }
    }
}
