using System;
using TmLed;

namespace Samples.Esp32Clock
{
    // HH:MM with a blinking separator. S1 sets the hours and S2 the minutes (hold them to run on), S3 switches
    // between 24 and 12 hours, and S4 steps the brightness. In 12-hour form the last dot means p.m. or, on a panel
    // without one, the upper left segment, which the hours never use.
    public sealed class DeskClock
    {
        private const long NoTime = -1;
        private const int UpperLeftSegment = 1 << 5;

        // Made once, because each use of a string literal would allocate.
        private readonly string _message12;
        private readonly string _message24;

        private readonly LedDisplay _display;
        private readonly IWallClock _wall;
        private readonly bool _hasLastDot;
        private bool _twelveHours;
        private long _shownMinute = NoTime;
        private long _second = NoTime;

        public DeskClock(LedDisplay display, DisplayService service, IWallClock wall)
        {
            int digits = display.Wiring.DigitCount;
            if (digits < 4)
            {
                throw new ArgumentException("The clock needs 4 digits, not " + digits + ".");
            }

            _display = display;
            _wall = wall;
            _message12 = "12h".PadLeft(digits);
            _message24 = "24h".PadLeft(digits);

            // Show says whether the dot has an LED; inside an update, it never lights.
            display.BeginUpdate();
            _hasLastDot = display.Show(".", start: digits - 1);
            display.Show(null);
            display.EndUpdate();
            display.BlinkColon(digits - 3, true);

            service.RefreshMilliseconds = 5000;
            service.Polled += OnPolled;
            if (service is ButtonService buttons)
            {
                buttons.AllowChords = false;
                buttons.RepeatKeys = Keys.S1 | Keys.S2;
                buttons.RepeatMilliseconds = 160;
                buttons.Press += OnKey;
                buttons.Repeat += OnKey;
            }
        }

        private void OnPolled(long milliseconds)
        {
            // The display does the blinking, since on some boards the time steps in whole seconds. This keeps it in step with them.
            long ticks = _wall.Ticks;
            long second = ticks / TimeSpan.TicksPerSecond % 60;
            if (second != _second)
            {
                _second = second;
                _display.RestartBlink();
            }

            long minute = ticks / TimeSpan.TicksPerMinute;
            if (minute != _shownMinute)
            {
                _shownMinute = minute;
                DrawTime((int)(minute / 60 % 24), (int)(minute % 60));
            }
        }

        private void DrawTime(int hour, int minute)
        {
            _display.BeginUpdate();
            try
            {
                _display.ShowTime(_twelveHours ? ((hour + 11) % 12) + 1 : hour, minute, zeroPad: !_twelveHours);
                if (_twelveHours && hour >= 12)
                {
                    MarkAfternoon();
                }
            }
            finally
            {
                _display.EndUpdate();
            }
        }

        private void MarkAfternoon()
        {
            int digits = _display.Wiring.DigitCount;
            if (_hasLastDot)
            {
                _display.SetDot(digits - 1, true);
            }
            else
            {
                _display.SetSegments(digits - 4, _display.GetSegments(digits - 4) | UpperLeftSegment);
            }
        }

        // Neither S1 nor S2 carries into the next unit. Setting the minutes also restarts the minute.
        private void OnKey(Keys keys)
        {
            long ticks = _wall.Ticks;
            switch (keys)
            {
                case Keys.S1:
                    _wall.Ticks = Advance(ticks, TimeSpan.TicksPerHour, 24);
                    break;
                case Keys.S2:
                    _wall.Ticks = Advance(ticks - (ticks % TimeSpan.TicksPerMinute), TimeSpan.TicksPerMinute, 60);
                    break;
                case Keys.S3:
                    _twelveHours = !_twelveHours;
                    _display.ShowMessage(_twelveHours ? _message12 : _message24);
                    _shownMinute = NoTime;
                    break;
                case Keys.S4:
                    _display.Brightness = (_display.Brightness + 1) % 8;
                    break;
            }
        }

        private static long Advance(long ticks, long unit, int count) => ticks + (unit * (ticks / unit % count == count - 1 ? 1 - count : 1));
    }
}
