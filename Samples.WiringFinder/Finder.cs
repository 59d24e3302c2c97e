using TmLed;

namespace Samples.WiringFinder
{
    public delegate void LineWriter(string line);

    // Waits for one poll, and returns the time in milliseconds.
    public delegate long Pause();

    // Lights every LED that a chip can drive, one at a time, and names each one and each key pressed.
    public sealed class Finder
    {
        private const int MillisecondsPerLed = 1500;
        private const int LastSeg = 16;

        private readonly LineWriter _print;
        private readonly Pause _pause;

        public Finder(LineWriter print, Pause pause)
        {
            _print = print;
            _pause = pause;
        }

        // The displays are not disposed, because that would close the bus which the next one needs.
        public void RunOnce(ChipBus bus, Chip chip)
        {
            int grids = Wiring.Matrix(chip).GridCount;
            for (int grid = 1; grid <= grids; grid++)
            {
                // The smallest mode with this grid leaves the most pins as SEG pins.
                var display = new LedDisplay(bus, Wiring.Matrix(chip, grid));
                using DisplayService service = Watch(display);
                for (int seg = 1; seg <= LastSeg; seg++)
                {
                    if (display.Wiring.CanLight(grid, seg))
                    {
                        display.SetLed(grid, seg, true);
                        _print("GRID" + grid + " SEG" + seg);
                        for (long now = _pause(), end = now + MillisecondsPerLed; now < end; now = _pause())
                        {
                            service.Poll(now);
                        }

                        display.SetLed(grid, seg, false);
                    }
                }
            }
        }

        private DisplayService Watch(LedDisplay display)
        {
            if (display.Wiring.KeyCount == 0)
            {
                return new DisplayService(display);
            }

            var buttons = new ButtonService(display);
            buttons.ButtonDown += key => _print("key " + display.Wiring.NameOf(key));
            buttons.FaultChanged += () => _print(buttons.IsFaulted ? "no answer: check DIO and its pull-up" : "the chip answers again");
            return buttons;
        }
    }
}
