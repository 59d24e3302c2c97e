using System.Runtime.CompilerServices;

namespace TmLed
{
    // Numbers and times.
    public sealed partial class LedDisplay
    {
        /// <summary>
        /// Shows a whole or floating-point number, right-aligned, with halves rounded away from zero.
        /// A double holds whole numbers only up to 2^53, so show a larger long with <see cref="ShowFixed"/>.
        /// NaN, infinity, and what does not fit after rounding or needs a segment that its digit lacks, show as dashes.
        /// </summary>
        /// <param name="value">The number.</param>
        /// <param name="decimals">The digits after the point, 0 to 15.</param>
        /// <param name="zeroPad">Whether zeros fill the field, after any minus sign.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit.</returns>
        /// <exception cref="System.ArgumentException">The wiring has no decimal point at that place, and had none before it was flipped.</exception>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool ShowNumber(double value, int decimals = 0, bool zeroPad = false, int start = 0, int length = 0)
        {
            Field field = Select(start, length);
            return DrawNumber(field, CheckPoint(field, decimals) && NumberLayout.Rounded(field, value, decimals, zeroPad));
        }

        /// <summary>Shows a number as <see cref="ShowNumber"/> does, with as many decimals as fit and have a dot.</summary>
        /// <param name="value">The number.</param>
        /// <param name="maxDecimals">The most digits after the point, 0 to 15.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit even as a whole number, and dashes are shown.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool ShowFitted(double value, int maxDecimals, int start = 0, int length = 0)
        {
            if (maxDecimals is < 0 or > NumberLayout.MostDecimals)
            {
                throw Guard.OutOfRange(nameof(maxDecimals), maxDecimals, 0, NumberLayout.MostDecimals);
            }

            Field field = Select(start, length);
            bool fits = false;
            for (int decimals = maxDecimals; decimals >= 0 && !fits; decimals--)
            {
                fits = (decimals == 0 || Digits.HasPoint(field, decimals, otherWayUp: false))
                    && NumberLayout.Rounded(field, value, decimals, zeroPad: false)
                    && Digits.TakeNumber(field);
            }

            return DrawNumber(field, fits);
        }

        /// <summary>Shows a fixed-point number, right-aligned: 215 with one decimal is 21.5.</summary>
        /// <param name="value">The number in units of its last decimal.</param>
        /// <param name="decimals">The digits after the point, 0 to 15.</param>
        /// <param name="zeroPad">Whether zeros fill the field, after any minus sign.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit, and dashes are shown.</returns>
        /// <exception cref="System.ArgumentException">The wiring has no decimal point at that place, and had none before it was flipped.</exception>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool ShowFixed(long value, int decimals, bool zeroPad = false, int start = 0, int length = 0)
        {
            Field field = Select(start, length);
            return DrawNumber(field, CheckPoint(field, decimals) && NumberLayout.Fixed(field, value, decimals, zeroPad));
        }

        /// <summary>Shows a number in hexadecimal, right-aligned; a negative one gets a minus sign.</summary>
        /// <param name="value">The number.</param>
        /// <param name="zeroPad">Whether zeros fill the field, after any minus sign.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit, and dashes are shown.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool ShowHex(long value, bool zeroPad = false, int start = 0, int length = 0)
        {
            Field field = Select(start, length);
            return DrawNumber(field, NumberLayout.Whole(field, value, radix: 16, fewestDigits: 1, zeroPad));
        }

        /// <summary>Shows hours and minutes, or minutes and seconds, right-aligned.</summary>
        /// <param name="major">The number before the separator, from 0.</param>
        /// <param name="minor">The two digits after it, 0 to 59.</param>
        /// <param name="separator">Whether the colon is lit; the dot stands in where there is no colon.</param>
        /// <param name="zeroPad">Whether <paramref name="major"/> has at least two digits.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit and dashes are shown, or if the separator has no LED.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool ShowTime(int major, int minor, bool separator = true, bool zeroPad = true, int start = 0, int length = 0)
        {
            if (major < 0 || minor is < 0 or > 59)
            {
                throw major < 0 ? Guard.OutOfRange(nameof(major), major, 0, int.MaxValue) : Guard.OutOfRange(nameof(minor), minor, 0, 59);
            }

            Field field = Select(start, length);
            return DrawNumber(field, NumberLayout.Time(field, (major * 100L) + minor, separator, zeroPad));
        }

        // Tells whether the field has the point. One that turning has taken away is no mistake of the caller's.
        private bool CheckPoint(Field field, int decimals)
        {
            if (decimals is < 0 or > NumberLayout.MostDecimals)
            {
                throw Guard.OutOfRange(nameof(decimals), decimals, 0, NumberLayout.MostDecimals);
            }

            bool hasPoint = decimals == 0 || Digits.HasPoint(field, decimals, otherWayUp: false);
            return hasPoint || Digits.HasPoint(field, decimals, otherWayUp: true)
                ? hasPoint
                : throw Guard.Error("decimals is {0}, but the wiring has no decimal point there.", decimals);
        }

        // A number with a segment missing might be read as another, so it gets dashes too.
        private bool DrawNumber(Field field, bool fits)
        {
            fits = fits && Digits.TakeNumber(field);
            if (!fits)
            {
                NumberLayout.Dashes(field);
            }

            return Commit(Change.Cells, field) && fits;
        }
    }
}
