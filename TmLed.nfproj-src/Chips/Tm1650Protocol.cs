namespace TmLed
{
    // TM1650 and FD6551: every frame is a command and one byte, and the answer is the code of a single key or of a pair.
    internal sealed class Tm1650Protocol : Protocol
    {
        private const byte Control = 0x48;
        private const byte ReadKeyCode = 0x4F;

        // The other digits come before it, at every second value.
        private const byte LastDigit = 0x6E;

        // The control byte has this bit, and the brightness above it.
        private const int DisplayOn = 0x01;

        // A key code is 0, pressed, three bits of KI-1, 1, two bits of DIG-1. An eighth KI stands for KI1 and KI2 together.
        private const int NeverSet = 0x80;
        private const int Pressed = 0x40;
        private const int AlwaysSet = 0x04;
        private const int Pair = 8;

        private readonly byte[] _keys;
        private readonly byte[] _control = new byte[1];
        private readonly bool _isBrightnessReversed;

        // Whether the chip has been off since its digits were last sent while it was on, and since its keys were last read.
        private bool _wasSwitchedOff;
        private bool _missedScans;
        private Scanning _scanning;

        // While no key is down, a bus that pays for each bit reads only those that would show one or a fault.
        private bool _glances;

        internal Tm1650Protocol(ChipBus bus, ChipSpec spec, byte[] keys)
            : base(bus, new RamImage(spec.RamBytes, bytesPerGrid: 1))
        {
            _keys = keys;
            _isBrightnessReversed = spec.Has(Quirks.ReversedBrightness);
        }

        // A chip that has been without power scans nothing until it is switched on, and cannot say that it has been.
        private enum Scanning
        {
            Doubtful,
            JustStarted,
            Certain,
        }

        // A new display's keys count from the first poll, as on every other chip.
        internal override void Start()
        {
            _scanning = Scanning.Certain;
            Send();
        }

        internal override void Send()
        {
            if (Ram.Unsent != 0)
            {
                SendDigits();
            }

            if (!ControlUnsent)
            {
                return;
            }

            // TM1650's levels, in bits 4 to 6, rise from 1 to 7, and its 0 is the brightest.
            int level = _isBrightnessReversed ? (Brightest - Brightness) << 1 : ((Brightness + 1) % 8) << 4;
            _control[0] = (byte)(IsOn ? level | DisplayOn : 0);
            _wasSwitchedOff |= !IsOn;
            _missedScans |= !IsOn;
            Bus.Write(Control, _control, 0, 1);
            ControlUnsent = false;
            if (_scanning == Scanning.Doubtful)
            {
                _scanning = Scanning.JustStarted;
            }

            // TM1650's datasheet asks for the digits again after switching on.
            if (IsOn && _wasSwitchedOff)
            {
                _wasSwitchedOff = false;
                Ram.MarkAllUnsent();
                SendDigits();
            }
        }

        internal override int ReadKeys()
        {
            const int NotIdle = NeverSet | Pressed | ChipBus.NoAcknowledge;
            int code = _glances && Bus.Read(ReadKeyCode, 1, NotIdle) == 0 ? 0 : (int)Bus.Read(ReadKeyCode, 1, 0xFF | ChipBus.NoAcknowledge);
            _glances = (code & NotIdle) == 0 && Bus is TwoWireBus;
            if ((code & (NeverSet | ChipBus.NoAcknowledge)) != 0)
            {
                _scanning = Scanning.Doubtful;
                return Fault;
            }

            // While the chip is off it scans nothing, and its last code would hold a key down for ever.
            if (_missedScans)
            {
                _missedScans = !IsOn;
                return NotScanned;
            }

            int keys = (code & Pressed) != 0 && (code & AlwaysSet) != 0 ? KeysOf(code) : 0;
            if (_scanning == Scanning.JustStarted)
            {
                keys |= JustStarted;
            }

            if (keys != 0)
            {
                _scanning = Scanning.Certain;
            }

            return keys;
        }

        private int KeysOf(int code)
        {
            int ki = ((code >> 3) & 0b111) + 1;
            int dig = (code & 0b11) + 1;
            return ki == Pair ? KeyPins.Find(_keys, 1, dig) | KeyPins.Find(_keys, 2, dig) : KeyPins.Find(_keys, ki, dig);
        }

        private void SendDigits()
        {
            for (int address = 0, last = Ram.Shown.Length - 1; address <= last; address++)
            {
                if (Bits.Has(Ram.Unsent, address))
                {
                    Bus.Write((byte)(LastDigit - (2 * (last - address))), Ram.Shown, address, 1);
                }
            }

            Ram.Unsent = 0;
        }
    }
}
