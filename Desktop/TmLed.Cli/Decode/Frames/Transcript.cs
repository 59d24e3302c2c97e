namespace TmLed.Cli.Decode;

/// <summary>Prints what a replay does, in order of time: pictures, changes of mode, brightness and keys, and if asked frames.</summary>
internal sealed class Transcript
{
    // Lines wait for an earlier picture to settle, but not without bound.
    private const int MostWaiting = 10_000;

    private readonly TextWriter _out;
    private readonly Replay _replay;
    private readonly Settling _settling;
    private readonly Updates _updates;
    private readonly bool _listsFrames;
    private readonly List<(long Time, string Text)> _waiting = [];
    private readonly Dictionary<string, string> _states = new() { ["keys"] = "none" };
    private readonly HashSet<Mode> _modes = [];
    private readonly MissingPins _missingPins;

    // It waits for the first frame, so that a capture without frames gets nothing but its error.
    private readonly Queue<string> _heading;

    public Transcript(TextWriter output, string[] heading, Replay replay, bool listsFrames)
    {
        (_out, _heading, _replay, _listsFrames) = (output, new(heading), replay, listsFrames);
        _missingPins = new MissingPins(replay.Chip.Sheet);
        var rounds = new DigitRounds();
        _settling = new Settling(rounds, Show);
        _updates = new Updates(replay.Chip.Ram.Length, rounds, _settling);
        replay.FrameEnded += Take;
        replay.Fault += Violate;
        Trust.Violation += Violate;
    }

    public Gallery Gallery { get; } = new();

    public Trust Trust { get; } = new();

    public AddressOrData AddressOrData { get; } = new();

    public ViolationLog Violations { get; } = new();

    /// <summary>See <see cref="Frame.BitsInDoubt"/>.</summary>
    public long BitsInDoubt { get; private set; }

    /// <summary>The last that was set, if any.</summary>
    public Mode? Mode { get; private set; }

    public void End(long nanoseconds)
    {
        Trust.End();
        if (_updates.End(nanoseconds))
        {
            Add(nanoseconds, "    the capture ends in the middle of a new picture");
        }

        Print(upTo: long.MaxValue);
        int[] unwritten = [.. _updates.NeverWritten];
        if (unwritten.Length > 0 && unwritten.Length < _replay.Chip.Ram.Length)
        {
            _out.WriteLine($"never written, and printed as 00: {(unwritten.Length == 1 ? "address" : "addresses")} {string.Join(", ", unwritten)}");
        }
    }

    /// <summary>See <see cref="MissingPins.Warning"/>. Where there are texts, they tell which pictures count.</summary>
    public string? PinWarning(ShownText[] texts)
    {
        if (Gallery.Matching(texts) is not { } pictures)
        {
            return _missingPins.Warning(_modes);
        }

        var seen = new MissingPins(_replay.Chip.Sheet);
        pictures.Where((_, index) => texts[index] is { IsUnknown: false, IsLampTest: false }).ToList().ForEach(seen.Add);
        return seen.Warning(_modes);
    }

    private void Violate(long time, string rule)
    {
        Violations.Add(time, rule);
        if (_listsFrames)
        {
            Add(time, $"    violation: {rule}");
        }
    }

    private void Show(RamPicture picture)
    {
        _missingPins.Add(picture);
        Add(picture.Nanoseconds, $"{(Gallery.Add(picture) is { } number ? $"#{number}" : ""),-3} ram {picture.Hex}");
    }

    private void Take(Frame frame)
    {
        if (_listsFrames)
        {
            string rest = frame switch
            {
                { StopLacksClock: true } => "+ no clock for the stop",
                { LeftOver: null } => "",
                { LeftOver: "" } => "+ no acknowledge",
                _ => $"+ bits {frame.LeftOver}",
            };
            Add(frame.Began, "    frame " + $"{Picture.Hex(frame.Bytes)} {rest}".Trim());
        }

        ChipModel chip = _replay.Chip;
        var after = new ChipState([.. chip.Ram], chip.ModeCommand, chip.IsOn, chip.Brightness);
        Trust.Judge(frame, () => Believe(frame, after));
        BitsInDoubt += frame.BitsInDoubt;
        _settling.Release(_waiting.Count < MostWaiting / 2 ? Settling.Patience : Settling.Lasting);
        Print(upTo: _settling.Pending ?? _updates.Pending ?? Trust.Pending ?? long.MaxValue);
    }

    private void Believe(Frame frame, ChipState chip)
    {
        _updates.Take(frame, chip.Ram);
        AddressOrData.Take(frame);
        if (chip.ModeCommand == frame.Bytes[0])
        {
            Mode = _replay.Chip.Sheet.Modes.First(mode => mode.Command == chip.ModeCommand);
            _modes.Add(Mode);
            Note(frame, "mode", $"{chip.ModeCommand:X2}, {Mode.Grids} grids");
        }
        else if (frame.IsControl)
        {
            Note(frame, "brightness", chip.IsOn ? $"{chip.Brightness}" : "off");
        }
        else if (frame.IsRead)
        {
            Key[]? keys = _replay.KeysIn(frame);
            Note(frame, "keys", keys == null ? $"unreadable: {Picture.Hex(frame.Bytes[1..])}" : keys.Length == 0 ? "none" : string.Join('+', keys));
        }
    }

    private void Note(Frame frame, string state, string value)
    {
        if (_states.GetValueOrDefault(state) != value)
        {
            _states[state] = value;
            Add(frame.Ended, $"    {state} {value}");
        }
    }

    private void Add(long time, string text)
    {
        _waiting.Insert(_waiting.FindLastIndex(line => line.Time <= time) + 1, (time, text));
        if (_waiting.Count > MostWaiting)
        {
            Print(upTo: long.MaxValue);
        }
    }

    private void Print(long upTo)
    {
        while (_heading.TryDequeue(out string? line))
        {
            _out.WriteLine(line);
        }

        int count = 0;
        for (; count < _waiting.Count && _waiting[count].Time < upTo; count++)
        {
            _out.WriteLine($"{_waiting[count].Time / 1e9m,10:F6} s  {_waiting[count].Text}");
        }

        _waiting.RemoveRange(0, count);
    }

    // A frame may be believed only after the next one has changed the model.
    private sealed record ChipState(byte[] Ram, int? ModeCommand, bool IsOn, int Brightness);
}
