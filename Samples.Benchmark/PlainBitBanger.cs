using System;
using System.Device.Gpio;

namespace Samples.Benchmark
{
    // The baseline: the frames that TmLed sends for six digits, written the obvious way and without any waits.
    internal sealed class PlainBitBanger : IDisposable
    {
        private readonly GpioController _gpio;
        private readonly GpioPin _stb;
        private readonly GpioPin _clk;
        private readonly GpioPin _dio;

        internal PlainBitBanger(GpioController gpio, int stb, int clk, int dio)
        {
            _gpio = gpio;
            _clk = gpio.OpenPin(clk, PinMode.Output);
            _clk.Write(PinValue.High);
            _dio = gpio.OpenPin(dio, PinMode.Output);
            _stb = gpio.OpenPin(stb, PinMode.Output);
            _stb.Write(PinValue.High);
        }

        public void Dispose()
        {
            _gpio.ClosePin(_clk.PinNumber);
            _gpio.ClosePin(_dio.PinNumber);
            _gpio.ClosePin(_stb.PinNumber);
        }

        internal void Show(byte[] digits)
        {
            _stb.Write(PinValue.Low);
            Send(0x40);
            _stb.Write(PinValue.High);
            _stb.Write(PinValue.Low);
            for (int i = 0; i < digits.Length; i++)
            {
                Send(i == 0 ? 0xC0 : 0x00);
                Send(digits[i]);
            }

            _stb.Write(PinValue.High);
        }

        private void Send(int value)
        {
            for (int bit = 1; bit < 0x100; bit <<= 1)
            {
                _clk.Write(PinValue.Low);
                _dio.Write((value & bit) == 0 ? PinValue.Low : PinValue.High);
                _clk.Write(PinValue.High);
            }
        }
    }
}
