namespace TmLed.Simulator;

/// <summary>A chip's commands, RAM and keys, a byte at a time. <see cref="ChipPins"/> gives it pins.</summary>
public sealed class ChipModel
{
    private readonly Random _random;
    private readonly bool[] _written;
    private int? _dataCommand;
    private int _address;

    // After a reset that the driver cannot know of, it is not to blame for skipping the start-up steps.
    private bool _wasReset;

    public ChipModel(Datasheet sheet, int seed = 1)
    {
        Sheet = sheet;
        _random = new Random(seed);
        _written = new bool[sheet.RamBytes];
        Ram = new byte[sheet.RamBytes];
        _random.NextBytes(Ram);
    }

    /// <summary>Raised with the rule that was broken.</summary>
    public event Action<string>? Violation;

    public Datasheet Sheet { get; }

    public byte[] Ram { get; }

    /// <summary>The mode that was set; null until then. The chips wake up in their mode with the most grids.</summary>
    public int? ModeCommand { get; private set; }

    public Mode Mode => Sheet.Modes.FirstOrDefault(mode => mode.Command == ModeCommand) ?? Sheet.Modes[^1];

    public bool IsOn { get; private set; }

    public int Brightness { get; private set; }

    public HashSet<Key> HeldKeys { get; } = [];

    public IEnumerable<Led> LitLeds =>
        from grid in Enumerable.Range(1, IsOn ? Mode.Grids : 0)
        from seg in Mode.Segs
        where (Ram[(2 * (grid - 1)) + (seg > 8 ? 1 : 0)] & (1 << ((seg - 1) % 8))) != 0
        select new Led(grid, seg);

    /// <summary>Holds exactly these keys.</summary>
    public void Hold(IEnumerable<Key> keys)
    {
        HeldKeys.Clear();
        HeldKeys.UnionWith(keys);
    }

    /// <summary>A dip in the supply: the chip is as at power-on.</summary>
    public void Reset()
    {
        _random.NextBytes(Ram);
        (ModeCommand, _dataCommand, IsOn, Brightness, _wasReset) = (null, null, false, 0, true);
    }

    /// <summary>Takes a frame's first byte, and tells whether the chip now answers.</summary>
    internal bool Command(byte command)
    {
        switch (command)
        {
            case 0x40 or 0x44:
            case 0x42 when Sheet.KeyBytes.Count > 0:
                _dataCommand = command;
                return command == 0x42;
            case < 0x40 when Sheet.Modes.Any(mode => mode.Command == command):
                IsOn &= command == ModeCommand && !Sheet.SameModeBlanks;
                ModeCommand = command;
                break;
            case >= 0x80 and <= 0x8F:
                (IsOn, Brightness) = (command >= 0x88, command % 8);
                if (IsOn && !_wasReset && (_written.Contains(false) || ModeCommand != Mode.Command))
                {
                    Violation?.Invoke("switched on before the mode and all RAM were written");
                }

                break;
            case >= 0xC0:
                _address = command - 0xC0;
                if (_address >= Ram.Length)
                {
                    Violation?.Invoke($"forbidden command {command:X2}: no such address");
                }

                break;
            default:
                Violation?.Invoke($"forbidden command {command:X2}");
                break;
        }

        return false;
    }

    /// <summary>Takes a later byte of the frame that began with <paramref name="command"/>; the first has index 0.</summary>
    internal void Data(byte command, int index, byte value)
    {
        if (command < 0xC0)
        {
            Violation?.Invoke($"data after command {command:X2}");
        }
        else if (_dataCommand is not (0x40 or 0x44))
        {
            Violation?.Invoke("data without a write command before it");
        }
        else if (_address >= Ram.Length)
        {
            Violation?.Invoke("data beyond the end of RAM");
        }
        else if (_dataCommand == 0x44 && index > 0)
        {
            Violation?.Invoke("a second data byte for a fixed address");
        }
        else
        {
            _written[_address] = true;
            Ram[_address++] = value;
        }
    }

    internal bool KeyBit(int position)
    {
        if (position / 8 >= Sheet.KeyBytes.Count)
        {
            if (position % 8 == 0)
            {
                Violation?.Invoke($"over-long read: the chip has {Sheet.KeyBytes.Count} key bytes");
            }

            return true;
        }

        return Sheet.KeyBytes[position / 8].ElementAtOrDefault(position % 8) is { } key && HeldKeys.Contains(key);
    }
}
