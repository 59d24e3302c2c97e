using System.Device.Gpio;
using TmLed.Simulator;

namespace TmLed.Testing;

/// <summary>
/// A panel for tests on a PC: the real driver, through simulated pins, on a model of the wiring's chip. All that it reports
/// is read from the model's LEDs. Once the model has seen a protocol or timing violation, every reading throws
/// <see cref="InvalidOperationException"/>. It may be used from any thread.
/// </summary>
public sealed class TestPanel : IDisposable
{
    // Longer than any wait that a bus makes, so that no time goes on polling the simulated clock.
    private const int SlowPinNanoseconds = 1_000_000;

    private readonly Glass _glass;
    private readonly Key[] _keys;
    private bool _hasReported;

    /// <summary>Builds the panel and starts its display.</summary>
    /// <param name="wiring">The wiring that the application uses on the device.</param>
    public TestPanel(Wiring wiring)
        : this(wiring, SlowPinNanoseconds, isTraced: false)
    {
    }

    internal TestPanel(Wiring wiring, int pinNanoseconds, bool isTraced)
    {
        ArgumentNullException.ThrowIfNull(wiring);
        _glass = new Glass(wiring);
        _keys = KeysOf(wiring);
        Model = new ChipModel(Datasheet.Of(wiring.Spec.Name));
        Wires.Attach(Model);
        Trace = isTraced ? new VcdTrace(Wires) : null;
        var board = new SimulatedBoard(Wires) { PinNanoseconds = pinNanoseconds };
        var gpio = new GpioController(board);
        ChipBus bus = Model.Sheet.IsTwoWire
            ? new TwoWireBus(gpio, Wires.Clk, Wires.Dio, board.Microseconds)
            : new GpioBus(gpio, Wires.Stb, Wires.Clk, Wires.Dio, clock: board.Microseconds);
        Display = new LedDisplay(bus, wiring);
    }

    /// <summary>The display to hand to the application.</summary>
    public LedDisplay Display { get; }

    /// <summary>
    /// What a viewer reads, such as <c>"12.34"</c> or <c>" 9:05"</c>: a character for each digit from the left, followed by
    /// its dot and its colon where they are lit. A dark digit is a space, and a shape that is no built-in glyph is U+FFFD.
    /// Of characters that look alike, the figure or the likeliest letter stands for all: seven segments read "SO" as "50".
    /// </summary>
    public string Text => Read(lit => _glass.Text(lit, IsUpsideDown));

    /// <summary>The segments that each digit lights, from the left and with its dot, in the bits of <see cref="LedDisplay.SetSegments"/>.</summary>
    public IReadOnlyList<int> Segments => Read(lit => _glass.Segments(lit, IsUpsideDown));

    /// <summary>Whether each of the wiring's indicators is lit.</summary>
    public IReadOnlyList<bool> Indicators => Read(_glass.Indicators);

    /// <summary>The chip's brightness, 0 to 7.</summary>
    public int Brightness => Read(_ => Model.Brightness);

    internal Wires Wires { get; } = new();

    internal ChipModel Model { get; }

    internal VcdTrace? Trace { get; }

    private bool IsUpsideDown => Display.Wiring.IsFlipped;

    /// <summary>Tells whether one LED is lit, as a matrix needs.</summary>
    /// <param name="grid">Its GRID pin.</param>
    /// <param name="seg">Its SEG pin.</param>
    /// <returns>Whether it is lit; false while the display is off.</returns>
    public bool IsLit(int grid, int seg) => Read(lit => grid >= 1 && grid <= Model.Mode.Grids && Model.Mode.Segs.Contains(seg)
        ? lit.Contains((grid, seg))
        : throw new ArgumentException($"There is no LED at GRID{grid}, SEG{seg}; this wiring has GRID1 to GRID{Model.Mode.Grids} and SEG{string.Join(',', Model.Mode.Segs)}."));

    /// <summary>Holds exactly these keys from now on. The application sees them when its <see cref="ButtonService"/> next polls.</summary>
    /// <param name="keys">Keys of the wiring, or <see cref="Keys.None"/> to let go.</param>
    public void Hold(Keys keys)
    {
        if ((uint)keys >> _keys.Length != 0)
        {
            throw new ArgumentException($"keys is {keys}; the wiring has {(_keys.Length == 0 ? "no keys" : $"S1 to S{_keys.Length}")}.", nameof(keys));
        }

        lock (Display)
        {
            Model.Hold(_keys.Where((_, bit) => keys.HasFlag((Keys)(1 << bit))));
        }
    }

    /// <summary>Disposes the display. The panel can still be read, as a chip keeps showing what it shows.</summary>
    /// <exception cref="InvalidOperationException">There was a violation that no reading has reported.</exception>
    public void Dispose()
    {
        Display.Dispose();
        if (!_hasReported)
        {
            ThrowOnViolation();
        }
    }

    /// <summary>The model's key for each of a wiring's, from S1 on.</summary>
    internal static Key[] KeysOf(Wiring wiring)
    {
        Dictionary<string, Key> byName = Datasheet.Of(wiring.Spec.Name).Keys.ToDictionary(key => key.ToString());
        return [.. Enumerable.Range(0, wiring.KeyCount).Select(bit => byName[wiring.NameOf((Keys)(1 << bit))])];
    }

    // The display holds its own lock through each update and key read, so a reading never sees half of one.
    private T Read<T>(Func<IReadOnlySet<(int Grid, int Seg)>, T> reading)
    {
        lock (Display)
        {
            ThrowOnViolation();
            return reading(Model.LitLeds.Select(led => (led.Grid, led.Seg)).ToHashSet());
        }
    }

    private void ThrowOnViolation()
    {
        if (Wires.Violations is [string first, ..])
        {
            _hasReported = true;
            throw new InvalidOperationException($"The {Model.Sheet.Name} model saw {Wires.Violations.Count} violation(s), the first {first}.");
        }
    }
}
