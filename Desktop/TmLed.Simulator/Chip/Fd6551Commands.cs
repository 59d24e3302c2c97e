namespace TmLed.Simulator;

/// <summary>FD6551's frames: the control register and its value, or a grid's register and the values from there on.</summary>
internal sealed class Fd6551Commands(ChipModel chip) : CommandSet
{
    private const byte Control = 0x48;
    private const byte FirstGrid = 0x66;

    // Bit 0 is on, and bits 1 to 3 dim the display.
    private const int HighestControl = 0x0F;

    public override byte[]? Command(byte command)
    {
        if (command != Control && !IsGrid(command))
        {
            chip.Report($"forbidden command {command:X2}");
        }

        return null;
    }

    public override void Data(byte command, int index, byte value)
    {
        int address = ((command - FirstGrid) / 2) + index;
        if (IsGrid(command) && address < chip.Ram.Length)
        {
            chip.Write(address, value);
        }
        else if (IsGrid(command))
        {
            chip.Report("data beyond the end of RAM");
        }
        else if (command == Control && index > 0)
        {
            chip.Report("a third byte in a control frame");
        }
        else if (command == Control && value > HighestControl)
        {
            chip.Report($"forbidden control byte {value:X2}");
        }
        else if (command == Control)
        {
            chip.Control(on: value % 2 == 1, brightness: 7 - (value / 2));
        }
    }

    public override Key[]? KeysIn(byte[] answer) => null;

    private static bool IsGrid(byte command) => command is 0x66 or 0x68 or 0x6A or 0x6C or 0x6E;
}
