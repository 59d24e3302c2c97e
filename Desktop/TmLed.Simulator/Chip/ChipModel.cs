namespace TmLed.Simulator;

/// <summary>A chip's RAM, settings and keys. Its <see cref="CommandSet"/> changes them, and <see cref="ChipPins"/> gives it pins.</summary>
public sealed class ChipModel
{
    private readonly Random _random;
    private readonly bool[] _written;
    private readonly List<Key> _pressOrder = [];

    // The host is not to blame for skipping the start-up steps after a reset that it cannot know of, or before a recording.
    private bool _startUpExcused;

    public ChipModel(Datasheet sheet, int seed = 1)
    {
        Sheet = sheet;
        _random = new Random(seed);
        _written = new bool[sheet.RamBytes];
        Ram = new byte[sheet.RamBytes];
        _random.NextBytes(Ram);
        Commands = Sheet.Commands(this);
    }

    /// <summary>Raised with the rule that was broken.</summary>
    public event Action<string>? Violation;

    /// <summary>The same, with the habit if it is one.</summary>
    internal event Action<string, Habit?>? Reported;

    /// <summary>Raised with the address of each byte that is written.</summary>
    internal event Action<int>? Written;

    /// <summary>Raised for each control command.</summary>
    internal event Action? Controlled;

    public Datasheet Sheet { get; }

    public byte[] Ram { get; }

    /// <summary>The mode that was set; null until then. The chips wake up in their mode with the most grids.</summary>
    public int? ModeCommand { get; private set; }

    public Mode Mode => Sheet.Modes.FirstOrDefault(mode => mode.Command == ModeCommand) ?? Sheet.Modes[^1];

    public bool IsOn { get; private set; }

    /// <summary>From 0, the dimmest, to 7, however the chip numbers its levels.</summary>
    public int Brightness { get; private set; }

    public HashSet<Key> HeldKeys { get; } = [];

    public IEnumerable<Led> LitLeds =>
        from grid in Enumerable.Range(1, IsOn ? Mode.Grids : 0)
        from seg in Mode.Segs
        let place = Sheet.Place(new Led(grid, seg))
        where (Ram[place.Address] & (1 << place.Bit)) != 0 && Commands.Drives(seg)
        select new Led(grid, seg);

    internal CommandSet Commands { get; private set; }

    /// <summary>Holds exactly these keys.</summary>
    public void Hold(IEnumerable<Key> keys)
    {
        HeldKeys.Clear();
        HeldKeys.UnionWith(keys);
        EarliestKeyCode();
    }

    /// <summary>A dip in the supply: the chip is as at power-on.</summary>
    public void Reset()
    {
        _random.NextBytes(Ram);
        (ModeCommand, IsOn, Brightness, _startUpExcused) = (null, false, 0, true);
        Commands = Sheet.Commands(this);
    }

    /// <summary>A recorded chip, which was started up out of sight. Its RAM reads 0 until it is written.</summary>
    internal static ChipModel Running(Datasheet sheet)
    {
        var chip = new ChipModel(sheet) { _startUpExcused = true };
        Array.Clear(chip.Ram);
        chip.Commands = sheet.IsTwoWire ? chip.Commands : new LenientCommands(chip);
        chip.Commands.Resume();
        return chip;
    }

    /// <summary>Whether one answer can name exactly these keys. A two-wire chip's answer is a single byte.</summary>
    internal bool CanReport(Key[] keys) =>
        !Sheet.IsTwoWire || Enumerable.Range(0, 256).Any(code => Commands.KeysIn([(byte)code])?.ToHashSet().SetEquals(keys) == true);

    internal void Report(string violation, Habit? habit = null)
    {
        Violation?.Invoke(violation);
        Reported?.Invoke(violation, habit);
    }

    internal void SetMode(int command)
    {
        IsOn &= command == ModeCommand && !Sheet.SameModeBlanks;
        ModeCommand = command;
    }

    internal void Control(bool on, int brightness)
    {
        (IsOn, Brightness) = (on, brightness);
        Controlled?.Invoke();
        if (on && !_startUpExcused && (_written.Contains(false) || ModeCommand != Mode.Command))
        {
            Report("switched on before the mode and all RAM were written");
        }
    }

    internal void Write(int address, byte value)
    {
        (Ram[address], _written[address]) = (value, true);
        Written?.Invoke(address);
    }

    /// <summary>On a chip that reports one key at a time: the code of the key held longest, or the lowest in a tie.</summary>
    internal byte? EarliestKeyCode()
    {
        _pressOrder.RemoveAll(key => !HeldKeys.Contains(key));
        _pressOrder.AddRange([.. HeldKeys.Except(_pressOrder).Where(Sheet.KeyCodes.ContainsKey).OrderBy(key => Sheet.KeyCodes[key])]);
        return _pressOrder.Count > 0 ? Sheet.KeyCodes[_pressOrder[0]] : null;
    }
}
