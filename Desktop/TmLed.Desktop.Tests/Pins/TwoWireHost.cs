using TmLed.Cli;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>
/// Plays two-wire frames by hand: "40|C0 3F" is two frames, "?" reads a byte, and "80:7" sends only seven bits.
/// As it stands it breaks no rule; each property can make it break one.
/// </summary>
internal sealed class TwoWireHost
{
    private readonly List<string> _frames = [];

    public TwoWireHost(string chip)
    {
        Chip = new ChipModel(Datasheet.Of(chip));
        Wires.Attach(Chip);
        Wires.FrameEnded += frame => _frames.Add(Picture.Hex(frame));
    }

    public Wires Wires { get; } = new();

    public ChipModel Chip { get; }

    public string Frames => string.Join('|', _frames);

    public List<byte> Answers { get; } = [];

    /// <summary>A letter for each ninth clock: A where DIO was low, and N where it was high.</summary>
    public string Acknowledges { get; private set; } = "";

    /// <summary>Nanoseconds from CLK's fall to DIO's change.</summary>
    public int Hold { get; set; } = 1000;

    /// <summary>From there to CLK's rise.</summary>
    public int Setup { get; set; } = 1500;

    public int High { get; set; } = 2500;

    public int StartHold { get; set; } = 2500;

    public int StopSetup { get; set; } = 2500;

    /// <summary>How a 1 is sent: true drives it, and null leaves it to the pull-up.</summary>
    public bool? One { get; set; }

    /// <summary>Whether an eighth bit of 1 is released before CLK falls.</summary>
    public bool ReleasesEighthBit { get; set; } = true;

    /// <summary>What is done to DIO through the key byte.</summary>
    public bool? WhileReading { get; set; }

    public bool ReadsEarly { get; set; }

    public void Play(string frames)
    {
        foreach (string frame in frames.Split('|'))
        {
            After(High, Wires.Dio, false);
            Wires.Now += StartHold;
            Array.ForEach(frame.Split(' '), Byte);
            Stop();
        }

        Wires.Now += High;
    }

    public void Stop()
    {
        Wires.Drive(Wires.Clk, false);
        After(Hold, Wires.Dio, false);
        After(Setup, Wires.Clk, true);
        After(StopSetup, Wires.Dio, One);
    }

    public void After(int nanoseconds, int pin, bool? level)
    {
        Wires.Now += nanoseconds;
        Wires.Drive(pin, level);
    }

    public void Byte(string item)
    {
        int bits = item.Length > 2 ? item[3] - '0' : 8;
        int read = 0;
        bool? level = null;
        for (int i = 0; i < bits; i++)
        {
            int mask = Chip.Sheet.Name is "TM1650" or "FD6551" ? 0x80 >> i : 1 << i;
            level = item == "?" ? WhileReading : (Convert.ToByte(item[..2], 16) & mask) != 0 ? One : false;
            read |= Clock(level) ? mask : 0;
        }

        Answers.AddRange(item == "?" ? [(byte)read] : []);
        if (bits == 8 && Chip.Sheet.Name != "TM1640")
        {
            Wires.Drive(Wires.Dio, level == true && ReleasesEighthBit ? null : level);
            Acknowledges += Clock(null) ? 'N' : 'A';
        }
    }

    private bool Clock(bool? level)
    {
        Wires.Drive(Wires.Clk, false);
        After(Hold, Wires.Dio, level);
        Wires.Now += Setup;
        bool early = Wires.Read(Wires.Dio);
        Wires.Drive(Wires.Clk, true);
        Wires.Now += High;
        return ReadsEarly ? early : Wires.Read(Wires.Dio);
    }
}
