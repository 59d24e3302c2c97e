using System.Device.Gpio;
using System.Threading;
using TmLed;

#if (HasBadDigits)
#error --digits is DIGIT_COUNT; the usual panel on the CHIP_NAME has 1 to MOST_DIGITS. Correct the wiring here and in the tests, and delete this line.
#endif
#if (HasBadPins && IsTwoWire)
#error --clk is CLK_PIN and --dio DIO_PIN; each needs a pin of its own, from 0 up. Correct them below, and delete this line.
#elif (HasBadPins)
#error --stb is STB_PIN, --clk CLK_PIN and --dio DIO_PIN; each needs a pin of its own, from 0 up. Correct them below, and delete this line.
#endif
// All that needs the device is here. The rest is in App, which the tests run on a PC.
internal static class Program
{
    private static void Main()
    {
#if (IsTwoWire)
        var bus = new TwoWireBus(new GpioController(), clk: CLK_PIN, dio: DIO_PIN);
#else
        var bus = new GpioBus(new GpioController(), stb: STB_PIN, clk: CLK_PIN, dio: DIO_PIN);
#endif

        // The CHIP_NAME drives up to MOST_DIGITS such digits. Ready-made modules are in Boards.
        var display = new LedDisplay(bus, Wiring.USUAL_WIRING(Chip.CHIP_NAME, digits: DIGIT_COUNT));
        var service = new SERVICE_CLASS(display);
        _ = new App(display, service);
        service.Start();
        Thread.Sleep(Timeout.Infinite);
    }
}
