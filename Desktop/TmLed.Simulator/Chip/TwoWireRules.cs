namespace TmLed.Simulator;

/// <summary>A two-wire chip's framing and times, in nanoseconds. The defaults are TM1636's.</summary>
internal sealed record TwoWireRules
{
    public static TwoWireRules Tm1636 { get; } = new();

    public static TwoWireRules Tm1637 { get; } = new() { Period = 2000, ReadPeriod = 4000 };

    public static TwoWireRules Tm1651 { get; } = Tm1637 with { AcknowledgeEndsAtRise = true };

    public static TwoWireRules Fd6551 { get; } = new() { MsbFirst = true, PullDelay = 1000 };

    public static TwoWireRules Tm1640 { get; } = new() { Acknowledges = false };

    public static TwoWireRules Tm1650 { get; } = new()
    {
        MsbFirst = true,
        AcknowledgesAnswer = false,
        Period = 250,
        ReadPeriod = 250,
        Pulse = 100,
        Setup = 30,
        HoldAfterFall = 10,
        PullDelay = 30,
        ReleaseDelay = 40,
    };

    public bool MsbFirst { get; init; }

    /// <summary>Whether each byte has a ninth clock, through which the chip holds DIO low.</summary>
    public bool Acknowledges { get; init; } = true;

    /// <summary>Whether the chip does so after its own key byte too.</summary>
    public bool AcknowledgesAnswer { get; init; } = true;

    /// <summary>Whether the chip lets go as the ninth clock rises, and not as it falls.</summary>
    public bool AcknowledgeEndsAtRise { get; init; }

    /// <summary>From one rise of CLK to the next.</summary>
    public int Period { get; init; } = 1000;

    /// <summary>The same within the key byte.</summary>
    public int ReadPeriod { get; init; } = 1000;

    /// <summary>CLK high, and CLK low.</summary>
    public int Pulse { get; init; } = 400;

    public int Setup { get; init; } = 100;

    /// <summary>The other chips count their hold time from CLK's rise, where a change of DIO is a start or a stop.</summary>
    public int HoldAfterFall { get; init; }

    /// <summary>The setup and hold of a start or a stop. Only TM1650's sheet gives it; the others have that of their data.</summary>
    public int StartAndStop { get; init; } = 100;

    /// <summary>The longest that the chip takes to pull DIO low after CLK falls.</summary>
    public int PullDelay { get; init; } = 100;

    /// <summary>The longest that it takes to let go.</summary>
    public int ReleaseDelay { get; init; } = 300;
}
