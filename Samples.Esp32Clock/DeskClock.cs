using System;
using TmLed;

namespace Samples.Esp32Clock
{
    // HH:MM with a blinking separator. S1 sets the hours and S2 the minutes (hold them to run on), S3 switches
    // between 24 and 12 hours, and S4 steps the brightness. In 12-hour form the last dot means p.m. or, on a panel
    // without one, the upper left segment, which the hours never use.
    public sealed class DeskClock : IDisposable
    {
        private const int NoticeMilliseconds = 1000;
        private const long NoTime = -1;
        private const int UpperLeftSegment = 1 << 5;

        // Fields, because each use of a string literal would allocate.
        private readonly string _notice12 = "12h";
        private readonly string _notice24 = "24h";

        private readonly LedDisplay _display;
        private readonly IWallClock _wall;
        private readonly DisplayService _service;
        private readonly bool _hasLastDot;
        private bool _twelveHours;
        private long _now;
        private long _noticeUntil;
        private long _shownMinute = NoTime;
        private long _second = NoTime;

        public DeskClock(LedDisplay display, IWallClock wall)
        {
            int digits = display.Wiring.DigitCount;
            if (digits < 4)
            {
                throw new ArgumentException("The clock needs 4 digits, not " + digits + ".");
            }

            _display = display;
            _wall = wall;

            // Show says whether the dot has an LED; inside an update, it never lights.
            display.BeginUpdate();
            _hasLastDot = display.Show(".", start: digits - 1);
            display.Show(null);
            display.EndUpdate();
            display.BlinkColon(digits - 3, true);

            if (display.Wiring.KeyCount == 0)
            {
                _service = new DisplayService(display);
            }
            else
            {
                var buttons = new ButtonService(display) { AllowChords = false, RepeatKeys = Keys.S1 | Keys.S2, RepeatMilliseconds = 160 };
                buttons.Press += OnPress;
                buttons.Repeat += SetTime;
                _service = buttons;
            }

            _service.RefreshMilliseconds = 5000;
        }

        // Call this every 20 ms or so, with a clock that setting the time does not move.
        public void Step(long milliseconds)
        {
            // The display does the blinking, since on some boards the time steps in whole seconds. This keeps it in step with them.
            long ticks = _wall.Ticks;
            long second = ticks / TimeSpan.TicksPerSecond % 60;
            if (second != _second)
            {
                _second = second;
                _display.RestartBlink();
            }

            _now = milliseconds;
            _service.Poll(milliseconds);
            if (milliseconds < _noticeUntil)
            {
                _display.Show(_twelveHours ? _notice12 : _notice24, Alignment.Right);
                _shownMinute = NoTime;
                return;
            }

            long minutes = ticks / TimeSpan.TicksPerMinute;
            if (minutes == _shownMinute)
            {
                return;
            }

            _shownMinute = minutes;
            int hour = (int)(minutes / 60 % 24);
            _display.BeginUpdate();
            try
            {
                _display.ShowTime(_twelveHours ? ((hour + 11) % 12) + 1 : hour, (int)(minutes % 60), zeroPad: !_twelveHours);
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

        public void Dispose() => _service.Dispose();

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

        private void OnPress(Keys keys)
        {
            if (keys == Keys.S3)
            {
                _twelveHours = !_twelveHours;
                _noticeUntil = _now + NoticeMilliseconds;
            }
            else if (keys == Keys.S4)
            {
                _display.Brightness = (_display.Brightness + 1) % 8;
            }
            else
            {
                SetTime(keys);
            }
        }

        // Neither key carries into the next unit. Setting the minutes also restarts the minute.
        private void SetTime(Keys keys)
        {
            long ticks = _wall.Ticks;
            if (keys == Keys.S1)
            {
                _wall.Ticks = Advance(ticks, TimeSpan.TicksPerHour, 24);
            }
            else if (keys == Keys.S2)
            {
                _wall.Ticks = Advance(ticks - (ticks % TimeSpan.TicksPerMinute), TimeSpan.TicksPerMinute, 60);
            }
        }

        private static long Advance(long ticks, long unit, int count) => ticks + (unit * (ticks / unit % count == count - 1 ? 1 - count : 1));
    }
}
