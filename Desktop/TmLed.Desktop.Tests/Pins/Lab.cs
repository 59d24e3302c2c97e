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

    public Wires Wires { get; } = new();

    public ChipModel Model { get; }

    public SimulatedBoard Board { get; }

    public GpioController Gpio { get; }

    public int Dout { get; }

    public List<string> Events { get; } = [];

    /// <summary>What four digits in the usual common-cathode wiring show.</summary>
    public static string Cells(ChipModel chip) => Picture.Hex(Panel.Cathode(chip.Sheet, 4).Cells(chip));

    public GpioBus Bus(MicrosecondClock clock = null) => new(Gpio, Wires.Stb, Wires.Clk, Wires.Dio, Dout, clock ?? Board.Microseconds);

    public LedDisplay Display(Wiring wiring) => new(Bus(), wiring);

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
        service.Poll(_milliseconds += 20);
        service.Poll(_milliseconds += 20);
    }

    public string TakeFrames() => Take(_frames, "|");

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
