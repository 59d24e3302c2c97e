namespace TmLed.Simulator;

public enum WireFault
{
    None,

    /// <summary>The data wires are shorted to the supply: the host reads ones, and so do the chips.</summary>
    DataStuckHigh,

    /// <summary>The chips see nothing, and the host reads its own pull-up.</summary>
    Unplugged,
}

/// <summary>The pulled-up wires between a host and its chips, and simulated time.</summary>
public sealed class Wires
{
    public const int Stb = 21;
    public const int Clk = 18;
    public const int Dio = 19;
    public const int Dout = 23;

    private readonly List<ChipPins> _chips = [];
    private readonly bool?[] _driven = new bool?[SimulatedBoard.Pins];
    private bool _contended;

    /// <summary>Raised when STB rises, with the frame's whole bytes in both directions.</summary>
    public event Action<byte[]>? FrameEnded;

    /// <summary>Raised whenever a level may have changed.</summary>
    public event Action? Changed;

    /// <summary>Simulated time in nanoseconds.</summary>
    public long Now { get; set; }

    public List<string> Violations { get; } = [];

    public WireFault Fault
    {
        get;
        set
        {
            field = value;
            Settle();
        }
    }

    public void Attach(ChipModel chip, int stb = Stb, bool separateDout = false)
    {
        chip.Violation += Report;
        _chips.Add(new ChipPins(chip, stb, separateDout, Report, frame => FrameEnded?.Invoke(frame)));
    }

    /// <summary>The host drives a wire, or lets go of it with null.</summary>
    public void Drive(int pin, bool? level)
    {
        _driven[pin] = level;
        Settle();
    }

    public bool Read(int pin)
    {
        _chips.ForEach(chip => chip.Sampled());
        return Level(pin);
    }

    public bool Level(int pin)
    {
        bool level = _driven[pin] ?? true;
        if (pin is not (Dio or Dout))
        {
            return level;
        }

        foreach (ChipPins chip in _chips)
        {
            level &= chip.Output || chip.SeparateDout != (pin == Dout);
        }

        return level || Fault == WireFault.DataStuckHigh;
    }

    private void Settle()
    {
        bool din = Level(Dio);
        int selected = 0;
        bool contended = false;
        foreach (ChipPins chip in _chips)
        {
            chip.Apply(Now, Fault == WireFault.Unplugged || Level(chip.StbPin), Level(Clk), din);
            selected += chip.IsSelected ? 1 : 0;
            contended |= chip.IsDriving && _driven[chip.SeparateDout ? Dout : Dio] != null;
        }

        if (contended && !_contended)
        {
            Report("both sides drive the data wire");
        }

        if (selected > 1 && !Level(Clk))
        {
            Report("two chips are clocked at once");
        }

        _contended = contended;
        Changed?.Invoke();
    }

    // What a broken wire does to the frames is not the driver's doing.
    private void Report(string violation)
    {
        if (Fault == WireFault.None)
        {
            Violations.Add($"at {Now} ns: {violation}");
        }
    }
}
