using TmLed.Cli;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>Two-wire modules on one CLK, each with 10 kΩ and 10 nF on it and on its own DIO.</summary>
[TestClass]
[TestCategory("Slow")]
public class SharedClockTests
{
    [TestMethod]
    [DataRow(10)]
    [DataRow(6000)]
    public void EightChipsOfAllKindsAreWrittenAndReadAlone(int pinNanoseconds)
    {
        using var rack = new Rack(pinNanoseconds, Chip.TM1637, Chip.TM1650, Chip.TM1640, Chip.TM1651, Chip.FD6551, Chip.TM1636, Chip.TM1637, Chip.TM1650);
        rack.OpenAll();
        foreach ((int module, LedDisplay display) in rack.Displays.Index())
        {
            display.ShowNumber(1111 * (module + 1));
            if (display.Wiring.KeyCount > 0)
            {
                using ButtonService buttons = rack.Lab.Buttons(display);
                rack.Chips[module].Hold([new Key(1, 3)]);
                rack.Lab.Poll(buttons);
                rack.Lab.Poll(buttons);
                Assert.AreEqual("down S3", rack.Lab.TakeEvents());
            }

            // The margin: the processor may become twice as fast as it was when measured.
            (rack.Lab.Board.PinNanoseconds, rack.Lab.Board.ClockNanoseconds) = (pinNanoseconds / 2, 500);
        }

        rack.AssertShown(1, 2, 3, 4, 5, 6, 7, 8);
        rack.AssertOnlyMeantStartsAndStops();
    }

    [TestMethod]
    public void TheModelAddsUpTheCapacitors()
    {
        using var rack = new Rack(10, [.. Enumerable.Repeat(Chip.TM1637, 8)]);
        rack.Open(0);
        rack.Start(0).ShowNumber(1111);
        Assert.AreNotEqual("06 06 06 06", Picture.Hex(rack.Chips[0].Ram.Take(4)));
    }

    [TestMethod]
    [DataRow(10)]
    [DataRow(6000)]
    public void AModuleMayComeLateOrGoEarlyAndClockClosesWithTheLast(int pinNanoseconds)
    {
        using var rack = new Rack(pinNanoseconds, Chip.TM1637, Chip.TM1650, Chip.TM1637);
        rack.Open(0);
        rack.Open(1);
        LedDisplay first = rack.Start(0);
        first.ShowNumber(1111);
        LedDisplay second = rack.Start(1);
        first.Dispose();
        Assert.AreEqual("18 20", string.Join(' ', rack.Lab.Board.OpenPins));
        Assert.ThrowsExactly<ObjectDisposedException>(() => new TwoWireBus(rack.Buses[0], 21));
        second.ShowNumber(2222);

        rack.Buses.Add(new TwoWireBus(rack.Buses[1], 21));
        LedDisplay third = rack.Start(2);
        second.Dispose();
        third.ShowNumber(3333);
        third.Dispose();
        Assert.IsEmpty(rack.Lab.Board.OpenPins);
        rack.AssertShown(1, 2, 3);
        rack.AssertOnlyMeantStartsAndStops();
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void AFrameCutShortOnOneChipDoesNotHarmTheOther(bool dispose)
    {
        for (int call = 0; call < 70; call++)
        {
            using var rack = new Rack(6000, Chip.TM1637, Chip.TM1650);
            rack.OpenAll();
            using ButtonService buttons = rack.Lab.Buttons(rack.Displays[0]);
            rack.Displays[0].ShowNumber(1111);
            rack.Lab.Board.FailCall(call, afterActing: call % 2 == 0);
            rack.Lab.Poll(buttons);
            Assert.AreEqual("error; fault", rack.Lab.TakeEvents());
            if (dispose)
            {
                rack.Displays[0].Dispose();
            }

            rack.Displays[1].ShowNumber(2222);
            rack.AssertShown(1, 2);
        }
    }

    [TestMethod]
    public async Task FiveModulesAreWrittenFromThreeThreadsAndPolled()
    {
        using var rack = new Rack(1500, [.. Enumerable.Repeat(Chip.TM1637, 5)]);
        rack.OpenAll();
        int[] downs = new int[5];
        ButtonService[] services = [.. rack.Displays.Select(display => new ButtonService(display) { PollMilliseconds = 1 })];
        foreach ((int module, ButtonService buttons) in services.Index())
        {
            rack.Chips[module].Hold([new Key(1, module + 1)]);
            buttons.ButtonDown += key => downs[module] += key.Number();
        }

        Array.ForEach(services, buttons => buttons.Start());
        await Task.WhenAll(Enumerable.Range(0, 3).Select(writer => Task.Factory.StartNew(
            () =>
            {
                for (int i = 0; i < 100 || downs.Contains(0); i++)
                {
                    rack.Displays[(writer + i) % 5].ShowNumber(1111 * (1 + (i % 9)));
                }
            },
            TaskCreationOptions.LongRunning))).WaitAsync(TimeSpan.FromMinutes(2), CancellationToken.None);
        Array.ForEach(services, buttons => buttons.Stop(Timeout.Infinite));
        rack.Displays.ForEach(display => display.ShowNumber(7777));
        Assert.AreEqual("1 2 3 4 5", string.Join(' ', downs));
        rack.AssertShown(7, 7, 7, 7, 7);
        rack.AssertOnlyMeantStartsAndStops();
    }

    [TestMethod]
    public void BadPinsAndANinthModuleAreRefusedUntouched()
    {
        using var rack = new Rack(6000, [.. Enumerable.Repeat(Chip.TM1637, 8)]);
        void Refused(string message, Func<ChipBus> open)
        {
            (long, int) State() => (rack.Lab.Board.PinCalls, rack.Lab.Board.OpenPins.Count());
            (long, int) before = State();
            Assert.EndsWith(message, Assert.ThrowsExactly<ArgumentException>(open).Message);
            Assert.AreEqual(before, State());
        }

        rack.Open(0);
        Refused("Pin 18 is used twice; each line needs its own. To share CLK, use new TwoWireBus(otherBus, dio).", () => new TwoWireBus(rack.Lab.Gpio, 18, 4));
        Refused("To share CLK and DIO, use new GpioBus(otherBus, stb).", () => new GpioBus(rack.Lab.Gpio, 4, 18, 19));
        Refused("Pin 35 cannot be an output.", () => new TwoWireBus(rack.Buses[0], 35));
        Enumerable.Range(1, 7).ToList().ForEach(rack.Open);
        Refused("Pin 4 would be module 9 on one CLK; the most is 8.", () => new TwoWireBus(rack.Buses[0], 4));
        Assert.ThrowsExactly<ArgumentNullException>(() => new TwoWireBus(null, 4));
    }

    /// <summary>The modules' DIO pins count up from <see cref="Wires.Dio"/>.</summary>
    private sealed class Rack : IDisposable
    {
        private readonly Chip[] _kinds;

        public Rack(int pinNanoseconds, params Chip[] kinds)
        {
            _kinds = kinds;
            Lab = new Lab(kinds[0], pinNanoseconds);
            Lab.Wires.Filter = new RcFilter(10_000, 10_000);
            Lab.Board.ClockNanoseconds = 1000;
            Chips = [Lab.Model, .. kinds[1..].Select(kind => new ChipModel(Datasheet.Of(kind.ToString())))];
            for (int module = 1; module < kinds.Length; module++)
            {
                Lab.Wires.AttachTwoWire(Chips[module], Wires.Clk, Wires.Dio + module);
            }
        }

        public Lab Lab { get; }

        public ChipModel[] Chips { get; }

        public List<TwoWireBus> Buses { get; } = [];

        public List<LedDisplay> Displays { get; } = [];

        public void Open(int module) => Buses.Add(module == 0 ? Lab.TwoWireBus() : new TwoWireBus(Buses[0], Wires.Dio + module));

        public LedDisplay Start(int module)
        {
            Displays.Add(new LedDisplay(Buses[module], ChipTests.FourDigits(_kinds[module])));
            return Displays[^1];
        }

        public void OpenAll()
        {
            List<int> modules = [.. Enumerable.Range(0, Chips.Length)];
            modules.ForEach(Open);
            modules.ForEach(module => Start(module));
        }

        /// <summary>Each module shows its figure four times.</summary>
        public void AssertShown(params int[] figures)
        {
            Lab.Wires.Now += 1_000_000;
            Lab.AssertNoViolation();
            Assert.AreEqual(
                string.Join('|', figures.Select(figure => Picture.Hex(Enumerable.Repeat(Pins.Lab.Figures[figure], 4)))),
                string.Join('|', Chips.Select(Lab.Cells)));
        }

        public void AssertOnlyMeantStartsAndStops()
        {
            int frames = Lab.TakeFrames().Split('|').Length;
            Assert.AreEqual((frames, frames), (Lab.Wires.Starts, Lab.Wires.Stops));
        }

        public void Dispose() => Lab.Dispose();
    }
}
