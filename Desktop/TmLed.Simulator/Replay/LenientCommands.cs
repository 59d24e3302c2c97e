namespace TmLed.Simulator;

/// <summary>
/// The commands that a three-wire chip evidently takes, going by firmware that works. Only recordings are read this way.
/// The rest is left to the strict ones.
/// </summary>
internal sealed class LenientCommands(ChipModel chip) : CommandSet
{
    // An address has four bits. The datasheets say that data is ignored at those which a chip lacks.
    private const int Addresses = 16;

    // The datasheets' table of data commands has this, though none of their sequences does.
    private const byte ReadKeysFixed = 0x46;

    private readonly FamilyCommands _strict = new(chip);
    private bool _isFixed;
    private bool _isReading;
    private bool _isAddressUnused;
    private bool _isAddressInFrame;

    // Where the frame's next byte goes, if it is data.
    private int? _address;

    public static bool IsAddress(byte value) => value is >= FamilyCommands.FirstAddress and < FamilyCommands.FirstAddress + Addresses;

    public override byte[]? Command(byte command)
    {
        _isAddressInFrame = false;
        if (IsAddress(command))
        {
            SetAddress(command);
            return null;
        }

        if (command == ReadKeysFixed && chip.Sheet.KeyBytes.Count > 0)
        {
            chip.Report($"forbidden command {command:X2}", Habit.FixedRead);
            command = FamilyCommands.ReadKeys;
        }

        // A write command keeps an address that the frame before it gave alone.
        _address = IsWrite(command) && _isAddressUnused ? _address : null;
        _isAddressUnused = false;
        byte[]? answer = _strict.Command(command);
        _isFixed = IsWrite(command) ? command == FamilyCommands.WriteFixed : _isFixed;
        _isReading = answer != null || (_isReading && !IsWrite(command));
        return answer;
    }

    public override void Data(byte command, int index, byte value)
    {
        bool mayBeAddress = IsWrite(command) ? index == 0 || _isFixed : IsAddress(command);
        if (_address is { } address)
        {
            Store(command, address, value);
        }
        else if (mayBeAddress && IsAddress(value))
        {
            chip.Report($"address {value:X2} in mid-frame", Habit.AddressInMidFrame);
            SetAddress(value);
        }
        else
        {
            chip.Report(_isAddressInFrame ? "a second data byte for a fixed address" : $"data after command {command:X2}");
        }
    }

    public override void Resume() => (_isFixed, _isReading, _isAddressUnused) = (false, false, false);

    public override Key[]? KeysIn(byte[] answer) => _strict.KeysIn(answer);

    private bool IsWrite(byte command) => command == FamilyCommands.WriteOnwards || (command == FamilyCommands.WriteFixed && chip.Sheet.HasFixedAddress);

    private void SetAddress(byte command)
    {
        (_address, _isAddressUnused, _isAddressInFrame) = (command - FamilyCommands.FirstAddress, true, true);
        if (_address >= chip.Ram.Length)
        {
            chip.Report($"forbidden command {command:X2}: no such address", Habit.BeyondRam);
        }
    }

    private void Store(byte command, int address, byte value)
    {
        if (!_isAddressInFrame)
        {
            chip.Report($"data after command {command:X2}", Habit.DataAfterCommand);
        }

        if (_isReading)
        {
            chip.Report("data without a write command before it", Habit.NoWriteCommand);
        }

        if (address < chip.Ram.Length)
        {
            chip.Write(address, value);
        }
        else
        {
            // Firmware may clear or fill all sixteen addresses. Anything else there is a picture for a larger chip.
            chip.Report("data beyond the end of RAM", address < Addresses && (value is 0 or byte.MaxValue) ? Habit.BeyondRam : null);
        }

        (_address, _isAddressUnused) = (_isFixed ? null : address + 1, false);
    }
}
