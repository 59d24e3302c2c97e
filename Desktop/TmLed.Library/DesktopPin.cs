using System.Device.Gpio;

namespace TmLed
{
    // A pin of Microsoft's controller that ends low when it is made an output, as a pin does under nanoFramework.
    // The buses rely on that, and with this pin they make the same calls on the desktop as on a device.
    internal sealed class DesktopPin : GpioPin
    {
        internal DesktopPin(GpioPin opened)
            : base(opened.PinNumber, opened.Controller)
        {
        }

        public override void SetPinMode(PinMode value)
        {
            if (value == PinMode.Output && Controller.IsPinOpen(PinNumber))
            {
                // The controller gives every new output the level that was last written. Opening the pin anew replaces
                // that level, for later changes of mode too, and costs no pin call that a device would not make.
                Controller.OpenPin(PinNumber, value, PinValue.Low);
            }
            else
            {
                base.SetPinMode(value);
            }
        }
    }
}
