namespace TmLed.Simulator;

/// <summary>The mode, data, control and address commands of every chip but TM1650 and FD6551.</summary>
internal sealed class FamilyCommands(ChipModel chip) : CommandSet
{
    public const byte WriteOnwards = 0x40;
    public const byte ReadKeys = 0x42;
    public const byte WriteFixed = 0x44;
    public const byte FirstAddress = 0xC0;

    private const byte LastMode = 0x03;
    private const byte Off = 0x80;
    private const byte On = 0x88;
    private const byte NoKeyCode = 0xFF;

    private int? _dataCommand;
    private int? _lastCommand;
    private int _address;

    public override byte[]? Command(byte command)
    {
        bool repeated = command == _lastCommand;
        _lastCommand = command;
        switch (command)
        {
            case ReadKeys when chip.Sheet.KeyBytes.Count > 0:
                _dataCommand = command;
                return chip.HeldKeys.Count == 0 ? new byte[chip.Sheet.KeyBytes.Count] : [.. chip.Sheet.KeyBytes.Select(KeyByte)];
            case ReadKeys when chip.Sheet.KeyCodes.Count > 0:
                // A TM1637 is reported to hide a held key from a second read in a row, so a driver must not rely on one.
                _dataCommand = command;
                return [repeated ? NoKeyCode : chip.EarliestKeyCode() ?? NoKeyCode];
            case WriteOnwards:
            case WriteFixed when chip.Sheet.HasFixedAddress:
                (_dataCommand, _address) = (command, 0);
                break;
            case <= LastMode when chip.Sheet.Modes.Any(mode => mode.Command == command):
                chip.SetMode(command);
                break;
            case <= LastMode:
                chip.Report($"forbidden command {command:X2}: {chip.Sheet.Name} has no such mode");
                break;
            case >= Off and <= On + 7:
                chip.Control(command >= On, command % 8);
                break;
            case >= FirstAddress:
                _address = command - FirstAddress;
                if (_address >= chip.Ram.Length)
                {
                    chip.Report($"forbidden command {command:X2}: no such address");
                }

                break;
            default:
                chip.Report($"forbidden command {command:X2}");
                break;
        }

        return null;
    }

    public override void Data(byte command, int index, byte value)
    {
        if (command < FirstAddress)
        {
            // No sheet allows data straight after a write command, but users' TM1637s store it from address 0, and drivers rely on that.
            bool isStored = chip.Sheet.IsTwoWire && (command == WriteOnwards || (command == WriteFixed && index == 0)) && _address < chip.Ram.Length;
            chip.Report($"data after command {command:X2}", isStored ? Habit.DataAfterCommand : null);
            if (isStored)
            {
                chip.Write(_address++, value);
            }
        }
        else if (_dataCommand is not (WriteOnwards or WriteFixed))
        {
            chip.Report("data without a write command before it");
        }
        else if (_address >= chip.Ram.Length)
        {
            chip.Report("data beyond the end of RAM");
        }
        else if (_dataCommand == WriteFixed && index > 0)
        {
            chip.Report("a second data byte for a fixed address");
        }
        else
        {
            chip.Write(_address++, value);
        }
    }

    public override void Resume() => _dataCommand = WriteOnwards;

    public override Key[]? KeysIn(byte[] answer)
    {
        if (chip.Sheet.IsTwoWire)
        {
            Key[] held = [.. chip.Sheet.Keys.Where(key => chip.Sheet.KeyCodes[key] == answer[0])];
            return held.Length > 0 || answer[0] == NoKeyCode ? held : null;
        }

        // Ones throughout are what the pull-up gives when nothing answers.
        return answer.All(value => value == byte.MaxValue)
            ? null
            : [.. chip.Sheet.KeyBytes.Zip(answer, (keys, value) => value == 0 ? [] : keys.Where((_, bit) => (value & (1 << bit)) != 0))
                .SelectMany(keys => keys)
                .OfType<Key>()];
    }

    private byte KeyByte(Key?[] keys) => (byte)keys.Select((key, bit) => key is { } wired && chip.HeldKeys.Contains(wired) ? 1 << bit : 0).Sum();
}
