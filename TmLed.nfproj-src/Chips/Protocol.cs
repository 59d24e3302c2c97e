namespace TmLed
{
    // The seam between chip families. It holds what the chip should be doing; each family says how its RAM is laid out,
    // which frames bring the chip there, and what its answers mean.
    internal abstract class Protocol
    {
        internal const int Brightest = 7;

        // From ReadKeys: no working chip gives such an answer.
        internal const int Fault = -1;

        // From ReadKeys: the chip has not been scanning since the last read. It finds a key again within two slow scans.
        internal const int NotScanned = -2;
        internal const int RescanMilliseconds = 160;

        // Added to the keys from ReadKeys: the chip may have just begun to scan, and have yet to find keys that were down before.
        internal const int JustStarted = 1 << 30;

        internal readonly ChipBus Bus;

        // The image that the chip is sent: the content's, except while a message covers it.
        internal RamImage Ram;
        internal int Brightness = Brightest;
        internal bool IsOn = true;

        private protected bool ControlUnsent;

        private protected Protocol(ChipBus bus, RamImage ram)
        {
            Bus = bus;
            Ram = ram;
        }

        // keys has the KeyPins of each key to read. Nothing is sent yet.
        internal static Protocol For(ChipBus bus, ChipSpec spec, int grids, byte[] keys) => spec.Framing switch
        {
            Framing.ThreeWire => new ThreeWireProtocol(bus, spec, grids, keys),
            Framing.TwoWireHighBitFirst => new Tm1650Protocol(bus, spec, keys),
            _ => new Tm1637Protocol(bus, spec, grids, keys),
        };

        internal void SetControl(bool on, int brightness)
        {
            ControlUnsent = true;
            IsOn = on;
            Brightness = brightness;
        }

        // Nothing is taken for granted about the chip or its lines.
        internal virtual void MarkAllUnsent()
        {
            Bus.ForgetLevels();
            Ram.MarkAllUnsent();
            ControlUnsent = true;
        }

        // The first Send to a chip that has just been powered, and whose RAM is random.
        internal virtual void Start() => Send();

        // Sends what is unsent. Nothing counts as sent before it is, so whatever a throwing bus interrupts goes again next time.
        internal abstract void Send();

        // A bit for each key that is down, in the order given, perhaps with JustStarted, or Fault or NotScanned.
        internal abstract int ReadKeys();
    }
}
