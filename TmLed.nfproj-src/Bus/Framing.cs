namespace TmLed
{
    // How a chip expects its bytes on the wires.
    internal enum Framing
    {
        // STB opens and closes a frame; the lowest bit goes first.
        ThreeWire,

        // A start and a stop on CLK and DIO; the lowest bit first, and a ninth clock for the chip's acknowledge.
        TwoWire,

        // The same with eight clocks a byte.
        TwoWireWithoutAcknowledge,

        // Like TwoWire, with the highest bit first.
        TwoWireHighBitFirst,
    }
}
