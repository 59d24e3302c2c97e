using System;
using System.Runtime.CompilerServices;
using System.Threading;

namespace TmLed
{
    /// <summary>
    /// A chip with its panel. Each call sends only the bytes that changed, allocates nothing and may come from any thread.
    /// A call that throws for a bad argument has changed nothing.
    /// </summary>
    public sealed partial class LedDisplay : IDisposable
    {
        // Synchronized methods lock this object, as a lock statement would, but take no room in the assembly.
        // Key reads take the lock too: one must not come between a data command and its data.
        private readonly ChipState _chip;
        private readonly Wiring _wiring;
        private readonly Font _font;
        private readonly DigitMap _map;
        private readonly ushort[] _cells;
        private int _openUpdates;
        private bool _disposed;

        /// <summary>Starts the chip: blank, switched on, at brightness 7.</summary>
        /// <param name="bus">The chip's bus. The display disposes it, also when starting the chip fails.</param>
        /// <param name="wiring">The panel.</param>
        public LedDisplay(ChipBus bus, Wiring wiring)
        {
            if (bus == null || wiring == null)
            {
                throw new ArgumentNullException(bus == null ? nameof(bus) : nameof(wiring));
            }

            try
            {
                _wiring = wiring;
                _cells = new ushort[wiring.DigitCount];
                _font = new Font(wiring);
                _chip = new ChipState(bus, wiring.Spec.Mode(wiring.GridCount), wiring.Spec.RamSize);
                _map = new DigitMap(wiring, _chip, _font.ToCell((1 << wiring.Segments.Length) - 1));
                if (_map.Colons != 0)
                {
                    _font.Cells[':' - ' '] = Cell.Colon;
                }
            }
            catch
            {
                bus.Dispose();
                throw;
            }
        }

        /// <summary>The panel that this display drives.</summary>
        public Wiring Wiring => _wiring;

        /// <summary>The brightness, 0 to 7: on for 1, 2, 4, 10, 11, 12, 13 or 14 sixteenths of the time. 0 is still lit.</summary>
        public int Brightness
        {
            get => _chip.Control & (int)Command.ControlLevel;
            set => SetControl(Command.ControlLevel, Guard.Range(Arg.Brightness, value, 0, 7));
        }

        /// <summary>Whether the LEDs are lit at all. What is shown is kept, and can be changed, while they are off.</summary>
        public bool IsOn
        {
            get => (_chip.Control & (int)Command.ControlOn) != 0;
            set => SetControl(Command.ControlOn, value ? (int)Command.ControlOn : 0);
        }

        /// <summary>Switches one of the wiring's indicators. Text and numbers never change it.</summary>
        /// <param name="indicator">Its number, from 0.</param>
        /// <param name="on">Whether it is lit.</param>
        public void SetIndicator(int indicator, bool on)
        {
            Guard.Range(Arg.Indicator, indicator, 0, _wiring.IndicatorCount - 1);
            int led = _wiring.Leds[(2 * _cells.Length) + indicator];
            SetLed(led >> 4, led & 0xF, on);
        }

        /// <summary>Switches any one LED. If it is part of a digit, it stays so until the digits are next drawn.</summary>
        /// <param name="grid">Its GRID pin, from 1.</param>
        /// <param name="seg">Its SEG pin, from 1.</param>
        /// <param name="on">Whether it is lit.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetLed(int grid, int seg, bool on)
        {
            if (!_wiring.CanLight(grid, seg))
            {
                throw _wiring.Spec.NoSuchLed(grid, seg, _wiring.GridCount);
            }

            _chip.PutLed((grid << 4) | seg, on);
            _map.Forget();
            Send();
        }

        /// <summary>Turns off every LED, indicators included, and ends scrolling and blinking.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Clear()
        {
            _blinking = 0;
            _chip.Clear();
            Show(null);
        }

        /// <summary>Sends RAM, mode and brightness again. A chip cannot report that it was reset or disturbed; this mends it.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Refresh()
        {
            _chip.MarkAllUnsent();
            Send();
        }

        /// <summary>
        /// Holds back changes until the matching <see cref="EndUpdate"/>, which sends them together. Other threads, key
        /// reads included, wait until then, so call that in a <c>finally</c> block. Updates may nest.
        /// </summary>
        public void BeginUpdate()
        {
            if (_disposed)
            {
                throw Guard.Disposed(this);
            }

            Monitor.Enter(this);
            _openUpdates++;
        }

        /// <summary>Ends the update that this thread began with <see cref="BeginUpdate"/>.</summary>
        /// <exception cref="InvalidOperationException">No update is open.</exception>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void EndUpdate()
        {
            if (_openUpdates == 0)
            {
                throw _disposed ? Guard.Disposed(this) : (Exception)new InvalidOperationException("EndUpdate without BeginUpdate.");
            }

            _openUpdates--;
            Monitor.Exit(this);
            Send();
        }

        /// <summary>Disposes the bus. The chip keeps showing what it shows.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void Dispose()
        {
            if (!_disposed)
            {
                _disposed = true;
                _chip.Bus.Dispose();
            }
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal long ReadKeys(int count, long wanted)
        {
            if (_disposed)
            {
                throw Guard.Disposed(this);
            }

            return _chip.Bus.Read((byte)Command.ReadKeys, count, wanted);
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private void SetControl(Command field, int bits)
        {
            _chip.SetControl(field, bits);
            Send();
        }

        // Returns a bit for each digit whose dot or colon could not be shown.
        private int Draw()
        {
            int lost = _map.Draw(_cells, _blinkDark ? _blinking : 0);
            Send();
            return lost;
        }

        private void Send()
        {
            if (_disposed)
            {
                throw Guard.Disposed(this);
            }

            if (_openUpdates == 0)
            {
                _chip.Send();
            }
        }
    }
}
