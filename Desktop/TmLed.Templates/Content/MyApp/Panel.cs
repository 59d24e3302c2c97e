using TmLed;

#if (HasBadDigits)
#error --digits is DIGIT_COUNT; the usual panel on the CHIP_NAME has 1 to MOST_DIGITS. Correct the wiring below, and delete this line.
#endif
// The device, the tests and the preview all take the wiring from here.
internal static class Panel
{
    // The CHIP_NAME drives up to MOST_DIGITS such digits. Ready-made modules are in Boards.
    public static Wiring Wiring => Wiring.USUAL_WIRING(Chip.CHIP_NAME, digits: DIGIT_COUNT);
}
