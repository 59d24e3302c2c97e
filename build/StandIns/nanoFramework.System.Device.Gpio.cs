namespace System.Device.Gpio
{
    public enum PinMode
    {
        Input = 0,
        InputPullUp = 2,
        Output = 3,
    }

    public readonly struct PinValue
    {
        public static PinValue High => throw new NotSupportedException();

        public static PinValue Low => throw new NotSupportedException();

        public override int GetHashCode() => throw new NotSupportedException();
    }

    public sealed class GpioPin
    {
        private GpioPin()
        {
        }

        public int PinNumber => throw new NotSupportedException();

        public void Dispose() => throw new NotSupportedException();

        public PinMode GetPinMode() => throw new NotSupportedException();

        public PinValue Read() => throw new NotSupportedException();

        public void SetPinMode(PinMode value) => throw new NotSupportedException();

        public void Toggle() => throw new NotSupportedException();

        public void Write(PinValue value) => throw new NotSupportedException();
    }

    public sealed class GpioController
    {
        public void ClosePin(int pinNumber) => throw new NotSupportedException();

        public void Dispose() => throw new NotSupportedException();

        public bool IsPinModeSupported(int pinNumber, PinMode mode) => throw new NotSupportedException();

        public bool IsPinOpen(int pinNumber) => throw new NotSupportedException();

        public GpioPin OpenPin(int pinNumber) => throw new NotSupportedException();

        public GpioPin OpenPin(int pinNumber, PinMode mode) => throw new NotSupportedException();

        public PinValue Read(int pinNumber) => throw new NotSupportedException();

        public void SetPinMode(int pinNumber, PinMode mode) => throw new NotSupportedException();
    }
}
