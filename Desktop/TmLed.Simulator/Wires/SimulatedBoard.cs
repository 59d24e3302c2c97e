using System.Device.Gpio;

namespace TmLed.Simulator;

/// <summary>
/// The pins of a classic ESP32 under nanoFramework, traps included: a new output drives its old level for an instant and
/// then low, outputs read low, toggling an input does nothing, and 34 to 39 are inputs only. Each call takes simulated time.
/// </summary>
public sealed class SimulatedBoard(Wires wires) : GpioDriver
{
    public const int Pins = 40;

    private readonly Lock _gate = new();
    private readonly PinMode?[] _modes = new PinMode?[Pins];
    private readonly bool[] _latched = new bool[Pins];
    private long _failingCall = -1;
    private bool _failsAfterActing;

    public long PinNanoseconds { get; set; } = 6000;

    /// <summary>
    /// The cost of reading <see cref="Microseconds"/>, which is what a bus that was given this clock makes its waits of.
    /// A small one leaves them no slack.
    /// </summary>
    public long ClockNanoseconds { get; set; } = 50;

    /// <summary>Whether the pins sit behind a MOSFET level shifter, where every high comes from the wire's pull-up.</summary>
    public bool HasLevelShifter { get; set; }

    /// <summary>Toggles, writes, reads and mode changes so far.</summary>
    public long PinCalls { get; private set; }

    public long Reads { get; private set; }

    public long ClockReads { get; private set; }

    public IEnumerable<int> OpenPins => Enumerable.Range(0, Pins).Where(pin => _modes[pin] != null);

    protected override int PinCount => Pins;

    public ulong Microseconds()
    {
        lock (_gate)
        {
            ClockReads++;
            wires.Now += ClockNanoseconds;
            return (ulong)(wires.Now / 1000);
        }
    }

    /// <summary>Makes one pin call throw <see cref="IOException"/>; 0 is the next, and a negative number none.</summary>
    public void FailCall(long fromNow, bool afterActing = false) => (_failingCall, _failsAfterActing) = (PinCalls + fromNow, afterActing);

    protected override void OpenPin(int pinNumber) =>
        _modes[pinNumber] = _modes[pinNumber] == null ? PinMode.Input : throw new InvalidOperationException($"Pin {pinNumber} is open.");

    protected override void ClosePin(int pinNumber)
    {
        lock (_gate)
        {
            wires.Now += PinNanoseconds;
            _modes[pinNumber] = null;
            wires.Drive(pinNumber, null);
        }
    }

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => pinNumber >= 0 && pinNumber < (mode == PinMode.Output ? 34 : Pins);

    protected override PinMode GetPinMode(int pinNumber) => _modes[pinNumber] ?? throw new InvalidOperationException($"Pin {pinNumber} is closed.");

    protected override void SetPinMode(int pinNumber, PinMode mode) => Call(pinNumber, () =>
    {
        _modes[pinNumber] = mode;
        Latch(pinNumber, _latched[pinNumber]);
        if (mode == PinMode.Output && _latched[pinNumber])
        {
            Latch(pinNumber, false);
        }
    });

    // The desktop controller asks for the last written level back; nanoFramework has no such thing.
    protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue) => SetPinMode(pinNumber, mode);

    protected override void Write(int pinNumber, PinValue value) => Call(pinNumber, () => Latch(pinNumber, value == PinValue.High));

    protected override void Toggle(int pinNumber) => Call(pinNumber, () =>
    {
        if (_modes[pinNumber] == PinMode.Output)
        {
            Latch(pinNumber, !_latched[pinNumber]);
        }
    });

    protected override PinValue Read(int pinNumber)
    {
        bool level = false;
        Call(pinNumber, () =>
        {
            Reads++;
            level = wires.Read(pinNumber) && _modes[pinNumber] != PinMode.Output;
        });
        return level;
    }

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
        throw new NotSupportedException();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        throw new NotSupportedException();

    private void Latch(int pin, bool level)
    {
        _latched[pin] = level;
        wires.Drive(pin, _modes[pin] == PinMode.Output && !(level && HasLevelShifter) ? level : null);
    }

    private void Call(int pin, Action act)
    {
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(_modes[pin] == null, typeof(GpioPin));
            wires.Now += PinNanoseconds;
            bool fails = PinCalls++ == _failingCall;
            if (!fails || _failsAfterActing)
            {
                act();
            }

            if (fails)
            {
                throw new IOException($"Pin {pin} failed.");
            }
        }
    }
}
