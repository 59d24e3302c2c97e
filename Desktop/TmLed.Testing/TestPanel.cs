using System.Device.Gpio;
using TmLed.Simulator;

namespace TmLed.Testing;

/// <summary>
/// A panel for tests on a PC: the real driver, through simulated pins, on a model of the wiring's chip. All that it reports
/// is read from the model's LEDs. Once the model has seen a protocol or timing violation, every reading throws
/// <see cref="InvalidOperationException"/>. It may be read, and its keys held, from any thread.
/// </summary>
public sealed class TestPanel : IDisposable
{
    // Longer than any wait that a bus makes, so that no time goes on polling the simulated clock.
    private const int SlowPinNanoseconds = 1_000_000;

    private readonly Key[] _keys;
    private readonly Func<ChipBus> _openBus;
    private ChipBus _bus;
    private LedDisplay _latest;
    private long _releasedAt = int.MinValue;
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
        Glass = new Glass(wiring);
        _keys = KeysOf(wiring);
        Model = new ChipModel(Datasheet.Of(wiring.Spec.Name));
        Wires.Attach(Model);
        Trace = isTraced ? new VcdTrace(Wires) : null;
        var board = new SimulatedBoard(Wires) { PinNanoseconds = pinNanoseconds };
        var gpio = new GpioController(board);
        _openBus = () => Model.Sheet.IsTwoWire
            ? new TwoWireBus(gpio, Wires.Clk, Wires.Dio, board.Microseconds)
            : new GpioBus(gpio, Wires.Stb, Wires.Clk, Wires.Dio, clock: board.Microseconds);
        _bus = _openBus();
        Display = _latest = new LedDisplay(_bus, wiring);
    }

    /// <summary>The display to hand to the application.</summary>
    public LedDisplay Display { get; }

    /// <summary>
    /// What a viewer reads, such as <c>"12.34"</c> or <c>" 9:05"</c>: a character for each digit from the left, followed by
    /// its dot and its colon where they are lit. A dark digit is a space, and a shape that is no built-in glyph is U+FFFD.
    /// Of characters that look alike, the figure or the likeliest letter stands for all: seven segments read "SO" as "50".
    /// </summary>
    public string Text => Read(lit => Glass.Text(lit, IsUpsideDown));

    /// <summary>The segments that each digit lights, from the left and with its dot, in the bits of <see cref="LedDisplay.SetSegments"/>.</summary>
    public IReadOnlyList<int> Segments => Read(lit => Glass.Segments(lit, IsUpsideDown));

    /// <summary>Whether each of the wiring's indicators is lit.</summary>
    public IReadOnlyList<bool> Indicators => Read(Glass.Indicators);

    /// <summary>The chip's brightness, 0 to 7.</summary>
    public int Brightness => Read(_ => Model.Brightness);

    /// <summary>Whether the chip is switched on. One that is on may still have nothing lit.</summary>
    public bool IsOn => Read(_ => Model.IsOn);

    /// <summary>
    /// The panel's own time, which only <see cref="Run"/>, <see cref="Tap"/> and the preview move.
    /// <see cref="DisplayService.Polled"/> gives it to the application.
    /// </summary>
    public long Milliseconds => Polls.Now;

    /// <summary>While true, the chip is off the wires and without power. It comes back dark, with its RAM lost.</summary>
    public bool IsUnplugged
    {
        get => Wires.Fault == WireFault.Unplugged;
        set
        {
            lock (Current)
            {
                if (value != IsUnplugged)
                {
                    Wires.Fault = value ? WireFault.Unplugged : WireFault.None;
                    Model.Reset();
                }
            }
        }
    }

    internal Wires Wires { get; } = new();

    internal ChipModel Model { get; }

    internal Glass Glass { get; }

    internal PollLoop Polls { get; } = new();

    internal IReadOnlySet<(int Grid, int Seg)> LitLeds => Model.LitLeds.Select(led => (led.Grid, led.Seg)).ToHashSet();

    internal VcdTrace? Trace { get; }

    // After ReopenBus, the display that the application has put on the new bus.
    internal LedDisplay Current => _latest = (LedDisplay?)_bus.Owner ?? _latest;

    private bool IsUpsideDown => Current.Wiring.IsFlipped;

    /// <summary>
    /// Tells whether the digits are lit as <see cref="LedDisplay.Show"/> would light them for this text, so that "SET" needs
    /// no "5Et". As there, short text is left-aligned, what has no LED is left out, and the application's own glyphs count.
    /// </summary>
    /// <param name="text">The text.</param>
    /// <returns>Whether each LED of the digits, dots and colons is as that text would have it.</returns>
    public bool Shows(string? text) => Read(lit => Proof.Matches(Current, text, lit));

    /// <summary>Tells whether one LED is lit, as a matrix needs.</summary>
    /// <param name="grid">Its GRID pin.</param>
    /// <param name="seg">Its SEG pin.</param>
    /// <returns>Whether it is lit; false while the display is off.</returns>
    public bool IsLit(int grid, int seg) => Read(lit => grid >= 1 && grid <= Model.Mode.Grids && Model.Mode.Segs.Contains(seg)
        ? lit.Contains((grid, seg))
        : throw new ArgumentException(
            $"There is no LED at GRID{grid}, SEG{seg}; this wiring has GRID1 to GRID{Model.Mode.Grids} and SEG{string.Join(',', Model.Mode.Segs)}."));

    /// <summary>Holds exactly these keys from now on. The application sees them when its <see cref="ButtonService"/> next polls.</summary>
    /// <param name="keys">Keys of the wiring, or <see cref="Keys.None"/> to let go.</param>
    public void Hold(Keys keys)
    {
        CheckKeys(keys);
        lock (Current)
        {
            _releasedAt = Model.HeldKeys.Count == 0 ? _releasedAt : Polls.Now;
            Model.Hold(PinsOf(keys));
        }
    }

    /// <summary>
    /// Lets the panel's own time pass, and polls the service every 20 ms of it. No real time is waited for.
    /// What a handler throws, this throws. If a handler stops the service, or disposes it or the display, the rest of the
    /// time passes without polls. A handler's <see cref="DisplayService.Start"/> undoes its stop, and makes no thread.
    /// </summary>
    /// <param name="service">A service of this panel's display, whose thread has not been started.</param>
    /// <param name="milliseconds">The time, from 0.</param>
    public void Run(DisplayService service, int milliseconds)
    {
        CheckService(service);
        ArgumentOutOfRangeException.ThrowIfNegative(milliseconds);
        Polls.Drive(service, pass => pass(milliseconds));
    }

    /// <summary>
    /// Makes one whole press, with the quiet before and after it that makes it a <see cref="ButtonService.Press"/>.
    /// It lets go of any held keys first. At the service's defaults it takes 460 ms of the panel's time.
    /// </summary>
    /// <param name="service">As for <see cref="Run"/>.</param>
    /// <param name="keys">The key, or the keys of a chord.</param>
    public void Tap(ButtonService service, Keys keys)
    {
        CheckService(service);
        CheckKeys(keys == Keys.None ? throw new ArgumentException("keys is None; a tap needs at least one key.", nameof(keys)) : keys);
        if (!Model.CanReport(PinsOf(keys)))
        {
            throw new ArgumentException($"keys is {keys}; a {Model.Sheet.Name} reports one key at a time.", nameof(keys));
        }

        // A change counts once two polls that are the debounce time apart have seen it.
        int toSettle = PollLoop.WholePolls(service.DebounceMilliseconds) + PollLoop.Period;
        int toRuleOutASecondPress = toSettle + PollLoop.WholePolls(service.DoublePressMilliseconds) + PollLoop.Period;
        Hold(Keys.None);
        Polls.Drive(service, pass =>
        {
            pass(Math.Max(toSettle + PollLoop.Period, _releasedAt + toRuleOutASecondPress - Polls.Now));
            try
            {
                Hold(keys);
                pass(toSettle);
            }
            finally
            {
                Hold(Keys.None);
            }

            pass(toRuleOutASecondPress);
        });
    }

    /// <summary>
    /// Disposes the display and gives a new bus to the same chip, as after a reset of the processor. The chip keeps its
    /// picture, so this tests code that calls <see cref="LedDisplay.Resume"/>. <see cref="Display"/> stays disposed.
    /// </summary>
    /// <returns>The bus, for the application's new display.</returns>
    public ChipBus ReopenBus()
    {
        Current.Dispose();
        _bus.Dispose();
        return _bus = _openBus();
    }

    /// <summary>Disposes the display. The panel can still be read, as a chip keeps showing what it shows.</summary>
    /// <exception cref="InvalidOperationException">There was a violation that no reading has reported.</exception>
    public void Dispose()
    {
        Current.Dispose();
        _bus.Dispose();
        Polls.ThrowWhatAHandlerThrew();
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

    private Key[] PinsOf(Keys keys) => [.. _keys.Where((_, bit) => keys.HasFlag((Keys)(1 << bit)))];

    private void CheckKeys(Keys keys)
    {
        if ((uint)keys >> _keys.Length != 0)
        {
            throw new ArgumentException($"keys is {keys}; the wiring has {(_keys.Length == 0 ? "no keys" : $"S1 to S{_keys.Length}")}.", nameof(keys));
        }
    }

    internal void CheckService(DisplayService service)
    {
        ArgumentNullException.ThrowIfNull(service);
        ObjectDisposedException.ThrowIf(service.Poller.IsDisposed, service);
        ObjectDisposedException.ThrowIf(service.Display.IsDisposed, service.Display);
        if (service.Display != Current)
        {
            throw new ArgumentException("The service belongs to another panel's display.", nameof(service));
        }
    }

    // The display holds its own lock through each update and key read, so a reading never sees half of one.
    private T Read<T>(Func<IReadOnlySet<(int Grid, int Seg)>, T> reading)
    {
        lock (Current)
        {
            ThrowOnViolation();
            return reading(LitLeds);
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
