namespace TmLed
{
    // The first byte of a frame. The mode commands are in ChipSpec; the test-mode bit (0x08) is in neither.
    internal enum Command : byte
    {
        WriteIncrementing = 0x40,
        ReadKeys = 0x42,
        WriteFixed = 0x44,
        Control = 0x80,
        ControlOn = 0x08,
        ControlLevel = 0x07,
        Address = 0xC0,
    }
}
