using System.Device.Gpio;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using TmLed.Desktop.Tests.Device;
using TmLed.Testing;

namespace TmLed.Desktop.Tests.Manual;

/// <summary>Runs a whole application, Main and all, on a simulated board. Its services are polled in made-up time.</summary>
internal sealed class Bench : IDisposable
{
    // What only a device has. A type outside any namespace hides the one that a using directive would find.
    private const string Device = """
        public static class Board
        {
            public static System.Device.Gpio.GpioController Gpio;
            public static System.Action<TmLed.DisplayService> Start;
            public static System.Action<string> Shows;
        }

        static class Thread
        {
            public static void Sleep(int milliseconds) => System.Threading.Thread.Sleep(System.Math.Max(milliseconds, 0));
        }

        namespace nanoFramework.Hardware.Esp32
        {
            static class Sleep
            {
                public static void EnableWakeupByTimer(System.TimeSpan time) { }
                public static void StartDeepSleep() { }
            }
        }
        """;

    // The manual's pins, and the simulator's in their place. The spare one is a DOUT, or a second module's DIO.
    private static readonly Dictionary<string, int> Pins = new() { ["4"] = Wires.Stb, ["13"] = Wires.Clk, ["14"] = Wires.Dio, ["21"] = Wires.Dout };

    private readonly Wires _wires = new();
    private readonly List<TestPanel> _panels = [];
    private readonly List<DisplayService> _services = [];
    private readonly Assembly _application;
    private long _now;

    public Bench(Example example) =>
        _application = DesktopBuild.Load(OutputKind.ConsoleApplication, example.Sources().Select(OnSimulatedBoard).Append(Device));

    /// <summary>The first panel. Only its chip and its glass are used; the application makes its own display.</summary>
    public TestPanel Panel => _panels[0];

    public TestPanel SecondPanel => _panels[1];

    /// <summary>What Panel.cs says.</summary>
    public Wiring Wiring => (Wiring)_application.GetType("Panel").GetProperty("Wiring").GetValue(null);

    /// <summary>Wires a panel to the board. Without a call, the board has the one in Panel.cs.</summary>
    public Bench With(Wiring wiring, bool hasDout = false)
    {
        var panel = new TestPanel(wiring);
        panel.Model.Reset();
        if (_panels.Count == 0)
        {
            _wires.Attach(panel.Model, separateDout: hasDout);
        }
        else
        {
            _wires.AttachTwoWire(panel.Model, Wires.Clk, Wires.Dout);
        }

        _panels.Add(panel);
        return this;
    }

    /// <summary>Runs Main up to its endless sleep. A line that ends with a comment in quotes must leave the panel showing that.</summary>
    public Bench Boot()
    {
        if (_panels.Count == 0)
        {
            With(Wiring);
        }

        Type board = _application.GetType("Board");
        board.GetField("Gpio").SetValue(null, new GpioController(new SimulatedBoard(_wires) { PinNanoseconds = 1_000_000 }));
        board.GetField("Start").SetValue(null, (Action<DisplayService>)_services.Add);
        board.GetField("Shows").SetValue(null, (string text) => { Shows(text); });
        MethodInfo main = _application.EntryPoint;
        main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, main.GetParameters() is [] ? [] : [Array.Empty<string>()], null);

        // Main may have polled by the real clock.
        _now = Environment.TickCount64;
        return this;
    }

    public Bench Run(int milliseconds)
    {
        Exception thrown = null;
        _services.ForEach(service => service.Error += exception => thrown ??= exception);
        for (long end = _now + milliseconds; _now < end; _now += 20)
        {
            _services.ForEach(service => service.Poll(_now));
        }

        Assert.IsNull(thrown, thrown?.ToString());
        return this;
    }

    public Bench Tap(Keys keys, TestPanel panel = null)
    {
        Run(100);
        (panel ?? Panel).Hold(keys);
        Run(100);
        (panel ?? Panel).Hold(Keys.None);
        return Run(100);
    }

    public Bench Shows(string text)
    {
        Assert.AreEqual(text, Panel.Text);
        Assert.IsEmpty(_wires.Violations);
        return this;
    }

    public void Dispose() => _panels.ForEach(panel => panel.Dispose());

    private static string OnSimulatedBoard(string source)
    {
        source = Regex.Replace(source, @"(?<=\b(?:stb|clk|dio|dout): |SetPinMode\()\d+", pin => $"{Pins[pin.Value]}");
        source = Regex.Replace(source, @"(\w+)\.Start\(\);", "Board.Start($1);");
        source = Regex.Replace(source, @"(?m); // ("".*"")$", "; Board.Shows($1);");
        return source.Replace("new GpioController()", "Board.Gpio", StringComparison.Ordinal);
    }
}
