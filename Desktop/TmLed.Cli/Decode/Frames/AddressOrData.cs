namespace TmLed.Cli.Decode;

/// <summary>Straight after a write command, C0 to CF may be an address or data. Only the firmware's other frames can tell.</summary>
internal sealed class AddressOrData
{
    private bool _hasPlainData;
    private bool _hasLoneAddress;
    private bool _isTakenForData;
    private long _takenForAddress;

    /// <summary>Null unless the other frames leave the reading open, or speak against it.</summary>
    public string? Doubt => (_isTakenForData && !_hasPlainData) || _takenForAddress == 1 || (_takenForAddress > 0 && (_hasPlainData || _hasLoneAddress))
        ? "a byte from C0 to CF straight after 40 or 44 may be an address or data, so the RAM is in doubt; --frames lists the bytes"
        : null;

    public void Take(Frame frame)
    {
        _hasLoneAddress |= frame.Bytes is [byte only] && LenientCommands.IsAddress(only);
        if (frame.Bytes is [FamilyCommands.WriteOnwards or FamilyCommands.WriteFixed, byte second, ..])
        {
            bool isData = frame.Habits.Contains(Habit.DataAfterCommand);
            _hasPlainData |= !LenientCommands.IsAddress(second);
            _isTakenForData |= isData;
            _takenForAddress += !isData && frame.Habits.Contains(Habit.AddressInMidFrame) ? 1 : 0;
        }
    }
}
