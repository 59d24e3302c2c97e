using System.Device.Gpio;
using TmLed.Cli;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>A simulated board with one chip on it, and a record of the frames.</summary>
internal sealed class Lab : IDisposable
{
    private readonly List<string> _frames = [];
    private long _milliseconds;

    public Lab(Chip chip, int pinNanoseconds = 6000, bool separateDout = false)
    {
        Model = new ChipModel(Datasheet.Of(chip.ToString()));
        Wires.Attach(Model, separateDout: separateDout);
        Wires.FrameEnded += frame => _frames.Add(Picture.Hex(frame));
        Board = new SimulatedBoard(Wires) { PinNanoseconds = pinNanoseconds };
        Gpio = new GpioController(Board);
        Dout = separateDout ? Wires.Dout : -1;
    }

    /// <summary>The segments of 0 to 9, with a in bit 0.</summary>
    public static byte[] Figures { get; } = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];

    public Wires Wires { get; } = new();

    public ChipModel Model { get; }

    public SimulatedBoard Board { get; }

    public GpioController Gpio { get; }

    public int Dout { get; }

    public List<string> Events { get; } = [];

    /// <summary>What four digits in the usual common-cathode wiring show.</summary>
    public static string Cells(ChipModel chip) => Picture.Hex(Panel.Cathode(chip.Sheet, 4).Cells(chip));

    /// <summary>The kind of bus that the chip needs.</summary>
    public ChipBus AnyBus(MicrosecondClock clock = null) => Model.Sheet.IsTwoWire ? TwoWireBus(clock) : Bus(clock);

    public GpioBus Bus(MicrosecondClock clock = null) => new(Gpio, Wires.Stb, Wires.Clk, Wires.Dio, Dout, clock ?? Board.Microseconds);

    public TwoWireBus TwoWireBus(MicrosecondClock clock = null) => new(Gpio, Wires.Clk, Wires.Dio, clock ?? Board.Microseconds);

    public LedDisplay Display(Wiring wiring) => new(AnyBus(), wiring);

    /// <summary>A service that is past its start-up period and logs to <see cref="Events"/>.</summary>
    public ButtonService Buttons(LedDisplay display)
    {
        var buttons = new ButtonService(display);
        buttons.ButtonDown += keys => Events.Add($"down {keys}");
        buttons.ButtonUp += keys => Events.Add($"up {keys}");
        buttons.FaultChanged += () => Events.Add(buttons.IsFaulted ? "fault" : "sound");
        buttons.Error += exception => Events.Add("error");
        Hold(buttons);
        return buttons;
    }

    /// <summary>Holds exactly these keys for long enough to pass the debounce.</summary>
    public void Hold(DisplayService service, params IEnumerable<Key> keys)
    {
        Model.Hold(keys);
        Poll(service);
        Poll(service);
    }

    public void Poll(DisplayService service) => service.Poll(_milliseconds += 20);

    public string TakeFrames()
    {
        // Through a filter, the last edge may still be on its way.
        Wires.Now += Wires.Filter == default ? 0 : 1_000_000;
        return Take(_frames, "|");
    }

    /// <summary>A list that from now on gets the nanoseconds between each two edges of CLK.</summary>
    public List<long> RecordClockHalves()
    {
        List<long> halves = [];
        (bool level, long? since) = (Wires.Level(Wires.Clk), null);
        Wires.Changed += () =>
        {
            if (Wires.Level(Wires.Clk) != level)
            {
                halves.AddRange(since is { } edge ? [Wires.Now - edge] : []);
                (level, since) = (!level, Wires.Now);
            }
        };
        return halves;
    }

    public string TakeEvents() => Take(Events, "; ");

    public string Cells() => Cells(Model);

    public void AssertLit(IEnumerable<Led> expected) => Assert.AreEqual(Names(expected), Names(Model.LitLeds));

    public void AssertNoViolation(string context = "") => Assert.AreEqual("", string.Join('\n', Wires.Violations.Take(3)), context);

    public void Dispose() => Gpio.Dispose();

    private static string Names(IEnumerable<Led> leds) => string.Join(' ', leds.Select(led => (led.Grid, led.Seg)).Distinct().Order());

    private static string Take(List<string> log, string separator)
    {
        string text = string.Join(separator, log);
        log.Clear();
        return text;
    }
}
