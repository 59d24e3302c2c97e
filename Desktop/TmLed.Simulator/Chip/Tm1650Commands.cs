namespace TmLed.Simulator;

/// <summary>TM1650's frames of two bytes: a register, and its value.</summary>
internal sealed class Tm1650Commands(ChipModel chip) : CommandSet
{
    private const byte Control = 0x48;
    private const byte FirstDigit = 0x68;

    private const int OnBit = 0x01;
    private const int StandbyBit = 0x04;
    private const int SevenSegmentBit = 0x08;
    private const int ReservedBits = 0x82;

    private const int PressedBit = 0x40;
    private const int FirstPairCode = 0x7C;

    private int _keyCode = 0x2E;
    private bool _sevenSegments;

    public override byte[]? Command(byte command)
    {
        if (command is 0x49 or 0x4B or 0x4D or 0x4F)
        {
            // Keys are scanned only while the display is on. Without one, the last code stays, with its pressed bit clear.
            _keyCode = (chip.IsOn ? PairCode() ?? chip.EarliestKeyCode() : null) ?? (_keyCode & ~PressedBit);
            return [(byte)_keyCode];
        }

        if (command != Control && !IsDigit(command))
        {
            chip.Report($"forbidden command {command:X2}");
        }

        return null;
    }

    public override void Data(byte command, int index, byte value)
    {
        if (index > 0)
        {
            chip.Report("a third byte in a frame");
        }
        else if (IsDigit(command))
        {
            chip.Write((command - FirstDigit) / 2, value);
        }
        else if (command == Control && (value & ReservedBits) != 0)
        {
            chip.Report($"forbidden control byte {value:X2}");
        }
        else if (command == Control)
        {
            // The chip's steps rise from 1 to 7, and 0 is the eighth.
            int step = value / 16;
            _sevenSegments = (value & SevenSegmentBit) != 0;
            chip.Control((value & (OnBit | StandbyBit)) == OnBit, step == 0 ? 7 : step - 1);
        }
    }

    public override Key[]? KeysIn(byte[] answer) => answer[0] switch
    {
        < PressedBit => [],
        >= FirstPairCode and < FirstPairCode + 4 => [new(1, answer[0] - FirstPairCode + 1), new(2, answer[0] - FirstPairCode + 1)],
        _ => chip.Sheet.Keys.Where(key => chip.Sheet.KeyCodes[key] == answer[0]).ToArray() is [Key key] ? [key] : null,
    };

    public override bool Drives(int seg) => seg < 8 || !_sevenSegments;

    private static bool IsDigit(byte command) => command is 0x68 or 0x6A or 0x6C or 0x6E;

    // KI1 and KI2 together on one DIG have a code of their own, which outranks the rest.
    private int? PairCode() =>
        chip.HeldKeys.Where(key => key.K == 1 && chip.HeldKeys.Contains(key with { K = 2 })).Min(key => (int?)(FirstPairCode + key.Ks - 1));
}
