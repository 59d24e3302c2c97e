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

    private readonly List<Socket> _sockets = [];
    private readonly Dictionary<int, Wire> _wires = [];
    private long _now;
    private long _nextChange = long.MaxValue;
    private bool _contended;

    /// <summary>Raised when STB rises, or at a stop, with the frame's whole bytes in both directions.</summary>
    public event Action<byte[]>? FrameEnded;

    /// <summary>Raised whenever a level may have changed.</summary>
    public event Action? Changed;

    /// <summary>Simulated time in nanoseconds. Edges that are on their way arrive as it passes.</summary>
    public long Now
    {
        get => _now;
        set
        {
            while (_nextChange <= value && _nextChange != long.MaxValue)
            {
                _now = _nextChange;
                Settle();
            }

            _now = value;
        }
    }

    public List<string> Violations { get; } = [];

    /// <summary>The starts that two-wire chips have seen, meant or not.</summary>
    public int Starts { get; private set; }

    /// <summary>The stops that two-wire chips have seen, outside frames too.</summary>
    public int Stops { get; private set; }

    /// <summary>What each module has on each of its wires. A released wire is high after 1.2 RC.</summary>
    public RcFilter Filter { get; set; }

    public WireFault Fault
    {
        get;
        set
        {
            bool changes = value != field;
            field = value;
            if (changes)
            {
                // What the fault's own edges would begin or leave half done on a two-wire chip is not the driver's doing.
                UpdateWires();
                _sockets.FindAll(socket => socket.Pins is TwoWirePins).ForEach(socket => socket.Pins.Join(Inputs(socket)));
            }

            Settle();
        }
    }

    internal bool IsTwoWire => _sockets.Count > 0 && _sockets.TrueForAll(socket => socket.Pins is TwoWirePins);

    /// <summary>Puts a chip on <see cref="Clk"/> and <see cref="Dio"/>. A two-wire chip has no use for the other arguments.</summary>
    public void Attach(ChipModel chip, int stb = Stb, bool separateDout = false)
    {
        if (chip.Sheet.IsTwoWire)
        {
            AttachTwoWire(chip, Clk, Dio);
            return;
        }

        Plug(chip, new Socket(new ThreeWirePins(chip), WireOn(stb), WireOn(Clk), WireOn(Dio), WireOn(separateDout ? Dout : Dio)));
    }

    /// <summary>Puts a two-wire chip on any pins, as a second one needs.</summary>
    public void AttachTwoWire(ChipModel chip, int clk, int dio)
    {
        var pins = new TwoWirePins(chip, chip.Sheet.TwoWire ?? throw new ArgumentException($"{chip.Sheet.Name} is a three-wire chip.", nameof(chip)));
        pins.Condition += isStart => _ = isStart ? Starts++ : Stops++;
        var socket = new Socket(pins, new Wire(), WireOn(clk), WireOn(dio), WireOn(dio));
        pins.Join(Inputs(socket));
        Plug(chip, socket);
    }

    /// <summary>The host drives a wire, or lets go of it with null.</summary>
    public void Drive(int pin, bool? level)
    {
        WireOn(pin).Driven = level;
        Settle();
    }

    public bool Read(int pin)
    {
        Wire wire = WireOn(pin);
        _sockets.FindAll(socket => socket.Out == wire).ForEach(socket => socket.Pins.Sampled());
        return wire.Level;
    }

    public bool Level(int pin) => !_wires.TryGetValue(pin, out Wire? wire) || wire.Level;

    private Wire WireOn(int pin) => _wires.TryGetValue(pin, out Wire? wire) ? wire : _wires[pin] = new Wire();

    private void Plug(ChipModel chip, Socket socket)
    {
        chip.Violation += Report;
        socket.Pins.FrameEnded += frame => FrameEnded?.Invoke(frame);
        _sockets.Add(socket);
        Array.ForEach([socket.Stb, socket.Clk, socket.In], wire => wire.Modules++);
    }

    // Unplugged, a three-wire chip is never selected, and a two-wire one sees an idle bus.
    private Levels Inputs(Socket socket) => Fault == WireFault.Unplugged && socket.Pins is TwoWirePins
        ? new(true, true, true)
        : new(socket.Stb.Level || Fault == WireFault.Unplugged, socket.Clk.Level, socket.In.Level);

    private void Settle()
    {
        // A chip may answer an edge with one of its own.
        UpdateWires();
        do
        {
            foreach (Socket socket in _sockets)
            {
                socket.Pins.Apply(_now, Inputs(socket));
            }
        }
        while (UpdateWires());

        CheckConflicts();
        Changed?.Invoke();
    }

    private bool UpdateWires()
    {
        bool changed = false;
        _nextChange = long.MaxValue;
        foreach ((int pin, Wire wire) in _wires)
        {
            (bool pulled, bool isData) = (false, pin is Dio or Dout);
            foreach (Socket socket in _sockets)
            {
                pulled |= socket.Out == wire && socket.Pins.PullsLow;
                isData |= socket.Out == wire;
                _nextChange = Math.Min(_nextChange, socket.Pins.NextChange);
            }

            changed |= wire.Update(_now, Filter, pulled, isData && Fault == WireFault.DataStuckHigh);
            _nextChange = Math.Min(_nextChange, wire.NextChange);
        }

        return changed;
    }

    private void CheckConflicts()
    {
        bool contended = _sockets.Exists(socket => socket.Pins.ConflictsWith(socket.Out.Driven));
        if (contended && !_contended)
        {
            Report("both sides drive the data wire");
        }

        _contended = contended;
        if (_sockets.Count > 1 && !Level(Clk) && _sockets.Count(socket => socket.Pins is ThreeWirePins { IsSelected: true }) > 1)
        {
            Report("two chips are clocked at once");
        }
    }

    // What a broken wire does to the frames is not the driver's doing.
    private void Report(string violation)
    {
        if (Fault == WireFault.None)
        {
            Violations.Add($"at {Now} ns: {violation}");
        }
    }

    private sealed record Socket(ChipPins Pins, Wire Stb, Wire Clk, Wire In, Wire Out);
}
