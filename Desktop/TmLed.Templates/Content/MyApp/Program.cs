using System.Device.Gpio;
using System.Threading;
using TmLed;

#if (HasBadPins && IsTwoWire)
#error --clk is CLK_PIN and --dio DIO_PIN; each needs a pin of its own, from 0 up. Correct them below, and delete this line.
#elif (HasBadPins)
#error --stb is STB_PIN, --clk CLK_PIN and --dio DIO_PIN; each needs a pin of its own, from 0 up. Correct them below, and delete this line.
#endif
// All that needs the device is here. The rest is in App, which the tests and the preview run on a PC.
internal static class Program
{
    private static void Main()
    {
#if (IsTwoWire)
        var bus = new TwoWireBus(new GpioController(), clk: CLK_PIN, dio: DIO_PIN);
#else
        var bus = new GpioBus(new GpioController(), stb: STB_PIN, clk: CLK_PIN, dio: DIO_PIN);
#endif
        var display = new LedDisplay(bus, Panel.Wiring);
        var service = new SERVICE_CLASS(display);
        _ = new App(display, service);
        service.Start();
        Thread.Sleep(Timeout.Infinite);
    }
}
