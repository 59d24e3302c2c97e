using CsCheck;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>10,000 random operations, bounces and faults on each chip.</summary>
[TestClass]
[TestCategory("Slow")]
public class SoakTests
{
    [TestMethod]
    [DynamicData(nameof(ChipTests.Chips), typeof(ChipTests))]
    public void NothingBreaks(Chip chip)
    {
        int run = 0;
        (int Checks, int Downs, int Faults, int Throws) seen = default;
        Gen.Select(Gen.Int[0, 39], Gen.Int[0, 99_999]).Array[2000].Check(seed: (int)chip, count: 5, steps =>
        {
            using var appliance = new Appliance(chip, run++);
            foreach ((int kind, int value) in steps)
            {
                appliance.Step(kind, value);
            }

            appliance.Finish();
            seen = (seen.Checks + appliance.Checks, seen.Downs + appliance.Downs, seen.Faults + appliance.Faults, seen.Throws + appliance.Throws);
        });

        // The run must have been through what it claims to test.
        Assert.IsGreaterThan(50, Math.Min(seen.Checks, seen.Throws));
        Assert.IsGreaterThanOrEqualTo(Datasheet.Of(chip.ToString()).Keys.Any() ? 50 : 0, Math.Min(seen.Downs, seen.Faults));
    }

    private sealed class Appliance : IDisposable
    {
        private static readonly int[] PinSpeeds = [6000, 10, 1500, 6000, 20_000];

        private readonly Lab _lab;
        private readonly LedDisplay _display;
        private readonly DisplayService _service;
        private readonly Panel _panel;
        private readonly Key[] _keys;
        private readonly HashSet<Keys> _down = [];
        private readonly List<string> _wrong = [];
        private byte[] _cells = new byte[4];
        private int _brightness = 7;
        private bool _on = true;
        private bool _faulted;
        private long _now;

        public Appliance(Chip chip, int run)
        {
            _lab = new Lab(chip, PinSpeeds[run], separateDout: chip == Chip.TM1623 && run % 2 == 0);
            _lab.Board.ClockNanoseconds = 700;
            Datasheet sheet = _lab.Model.Sheet;
            bool anode = run > 2 && sheet.Modes[^1].Grids >= 7;
            _panel = anode ? Panel.Anode(sheet, 4) : Panel.Cathode(sheet, 4);
            _display = _lab.Display(anode ? Wiring.CommonAnode(chip, 4) : ChipTests.FourDigits(chip));
            _keys = [.. sheet.Keys];
            _service = _keys.Length == 0 ? new DisplayService(_display) : Watch(new ButtonService(_display));
            _service.RefreshMilliseconds = 3000;
            _service.Error += exception => Require(exception is IOException, exception.ToString());
        }

        public int Checks { get; private set; }

        public int Downs { get; private set; }

        public int Faults { get; private set; }

        public int Throws { get; private set; }

        // The expectation is set before the call: a call that a pin interrupts still counts, and is sent later.
        public void Step(int kind, int value)
        {
            _lab.Wires.Now += 1_000_000;
            try
            {
                switch (kind)
                {
                    case < 3:
                        _cells = [.. $"{value % 1000}".PadRight(4).Select(Glyph)];
                        _display.Show($"{value % 1000}");
                        break;
                    case < 6:
                        _cells = value > 19_999 ? [0x40, 0x40, 0x40, 0x40] : [.. $"{value / 2,4}".Select(Glyph)];
                        _display.ShowNumber(value / 2);
                        break;
                    case < 8:
                        _display.SetSegments(value % 4, _cells[value % 4] = (byte)(value / 4 % 128));
                        break;
                    case 8:
                        _display.Brightness = _brightness = value % 8;
                        break;
                    case 9:
                        _display.IsOn = _on = value % 4 != 0;
                        break;
                    case 10:
                        _lab.Model.Reset();
                        break;
                    case 11:
                        _lab.Model.Ram[value % _lab.Model.Ram.Length] ^= (byte)value;
                        break;
                    case 12:
                        _lab.Wires.Fault = value % 8 < 2 ? (WireFault)(1 + (value % 2)) : WireFault.None;
                        break;
                    case 13:
                        _lab.Board.FailCall(value % 90, value % 7 < 3);
                        break;
                    case < 16:
                        RefreshAndCheck();
                        break;
                    case < 23:
                        Flip(value);
                        break;
                    case < 25:
                        Flip(value);
                        _service.Poll(_now += 2);
                        Flip(value);
                        break;
                    default:
                        _service.Poll(_now += value % 50 == 0 ? 1500 : 10);
                        break;
                }
            }
            catch (IOException)
            {
                Throws++;
            }
        }

        public void Finish()
        {
            _lab.Wires.Now += 1_000_000;
            _lab.Board.FailCall(-1);
            _lab.Wires.Fault = WireFault.None;
            _lab.Model.HeldKeys.Clear();
            for (int i = 0; i < 3; i++)
            {
                _service.Poll(_now += 20);
            }

            RefreshAndCheck();
            Assert.AreEqual((0, false, ""), (_down.Count, _faulted, string.Join('\n', _wrong)));
            _lab.AssertNoViolation();
        }

        public void Dispose()
        {
            _service.Dispose();
            _display.Dispose();
            _lab.Dispose();
        }

        private static byte Glyph(char c) => c == ' ' ? (byte)0 : Lab.Figures[c - '0'];

        // Failures are collected, because the service would catch an assertion thrown in a handler.
        private void Require(bool condition, string what) => _wrong.AddRange(condition ? [] : [$"at {_now} ms: {what}"]);

        private ButtonService Watch(ButtonService buttons)
        {
            buttons.ButtonDown += key =>
            {
                Downs++;
                Require(_down.Add(key), $"{key} went down twice");
                Require(_lab.Wires.Fault == WireFault.None && _lab.Model.HeldKeys.Contains(_keys[key.Number() - 1]), $"{key} is a phantom");
            };
            buttons.ButtonUp += key => Require(_down.Remove(key), $"{key} came up without going down");
            buttons.Holding += keys => Require((keys & ~buttons.HeldKeys) == 0, $"{keys} are not held");
            buttons.FaultChanged += () =>
            {
                Faults++;
                _faulted = !_faulted;
                Require(_faulted == buttons.IsFaulted && (!_faulted || _down.Count == 0), "a fault came twice or left keys held");
            };
            return buttons;
        }

        private void Flip(int value) => _lab.Model.HeldKeys.SymmetricExceptWith(_keys.Length == 0 ? [] : [_keys[value % _keys.Length]]);

        private void RefreshAndCheck()
        {
            _display.Refresh();
            if (_lab.Wires.Fault == WireFault.None)
            {
                Checks++;
                _lab.AssertLit(_panel.Digits.SelectMany((leds, digit) => leds.Where((_, bit) => _on && (_cells[digit] >> bit & 1) != 0)));

                // On two chips "off" carries no level.
                bool hasLevel = _on || _lab.Model.Sheet.Name is not ("TM1650" or "FD6551");
                Assert.AreEqual((_brightness, _on), (hasLevel ? _lab.Model.Brightness : _brightness, _lab.Model.IsOn));
            }
        }
    }
}
