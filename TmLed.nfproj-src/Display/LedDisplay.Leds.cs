using System.Runtime.CompilerServices;

namespace TmLed
{
    // Indicators and single LEDs.
    public sealed partial class LedDisplay
    {
        /// <summary>Switches one of the wiring's indicators. Text and numbers never change it.</summary>
        /// <param name="indicator">Its number, from 0.</param>
        /// <param name="on">Whether it is lit.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetIndicator(int indicator, bool on)
        {
            CheckIndicator(indicator);
            _indicators.Set(indicator, indicator + 1, on ? 1 : 0);
            Commit(Change.Content);
        }

        /// <summary>Switches all indicators at once, or the first 32 of a panel that has more.</summary>
        /// <param name="mask">Indicator n is lit if bit n is set.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetIndicators(int mask)
        {
            CheckOpen();
            int count = _wiring.IndicatorCount;
            if (count < 32 && (mask >> count) != 0)
            {
                throw Guard.NoSuch(nameof(mask), mask, count == 0 ? 0 : 1L << count, "indicators");
            }

            _indicators?.Set(0, count < 32 ? count : 32, mask);
            Commit(Change.Content);
        }

        /// <summary>Switches any one LED. If it is part of a digit, it stays so until the digits are next drawn.</summary>
        /// <param name="grid">Its GRID pin, from 1.</param>
        /// <param name="seg">Its SEG pin, from 1.</param>
        /// <param name="on">Whether it is lit.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetLed(int grid, int seg, bool on)
        {
            if (!_wiring.Claims.CanLight(grid, seg))
            {
                throw _wiring.Claims.NoSuchLed(grid, seg);
            }

            CheckOpen();
            _content.PutLed(grid, seg, on);
            Digits.Forget();
            Commit(Change.Content);
        }

        /// <summary>Switches all LEDs of one grid, as <see cref="SetLed"/> does one: a row or column of a matrix.</summary>
        /// <param name="grid">The GRID pin, from 1.</param>
        /// <param name="segs">The LED on SEG n is lit if bit n-1 is set.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetGrid(int grid, int segs)
        {
            LedClaims mode = _wiring.Claims;
            int unusable = segs & ~mode.Segs;
            if (grid < 1 || grid > mode.Grids || unusable != 0)
            {
                throw mode.NoSuchLed(grid, Bits.Lowest(unusable) + 1);
            }

            CheckOpen();
            _content.PutGrid(grid, segs);
            Digits.Forget();
            Commit(Change.Content);
        }

        private void CheckIndicator(int indicator)
        {
            CheckOpen();
            if (indicator < 0 || indicator >= _wiring.Indicators.Length)
            {
                throw Guard.NoSuch(nameof(indicator), indicator, _wiring.IndicatorCount, "indicators");
            }
        }
    }
}
