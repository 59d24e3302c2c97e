using System.Runtime.CompilerServices;

namespace TmLed
{
    // Numbers into cells, without strings.
    public sealed partial class LedDisplay
    {
        private const int MostDecimals = 15;

        // Wider than any display.
        private const long TooWide = 1_000_000_000_000_000;

        /// <summary>
        /// Shows a whole or floating-point number, right-aligned, with halves rounded away from zero.
        /// NaN, infinity and what does not fit after rounding show a dash in every cell of the field.
        /// </summary>
        /// <param name="value">The number.</param>
        /// <param name="decimals">The digits after the point, 0 to 15.</param>
        /// <param name="zeroPad">Whether zeros fill the field, after any minus sign.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit.</returns>
        /// <exception cref="System.ArgumentException">The wiring has no decimal point at that place.</exception>
        public bool ShowNumber(double value, int decimals = 0, bool zeroPad = false, int start = 0, int length = 0)
        {
            // A shade over 1, so that a half which binary stores just short (1.005) rounds as it was written.
            double scale = 1.000000000000001;
            for (int i = 0; i < decimals && i < MostDecimals; i++)
            {
                scale *= 10;
            }

            value *= scale;
            bool showable = !double.IsNaN(value) && value < TooWide && value > -TooWide;
            return ShowFixed(showable ? (long)(value < 0 ? value - 0.5 : value + 0.5) : TooWide, decimals, zeroPad, start, length);
        }

        /// <summary>Shows a fixed-point number, right-aligned: 215 with one decimal is 21.5.</summary>
        /// <param name="value">The number in units of its last decimal.</param>
        /// <param name="decimals">The digits after the point, 0 to 15.</param>
        /// <param name="zeroPad">Whether zeros fill the field, after any minus sign.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit, and dashes are shown.</returns>
        /// <exception cref="System.ArgumentException">The wiring has no decimal point at that place.</exception>
        public bool ShowFixed(long value, int decimals, bool zeroPad = false, int start = 0, int length = 0)
        {
            int end = FieldEnd(start, length);
            Guard.Range(Arg.Decimals, decimals, 0, MostDecimals);
            // A point that falls left of the field only means that the number does not fit.
            int point = end - 1 - decimals;
            if (decimals > 0 && (point < start ? _map.Dots : (_map.Dots >> point) & 1) == 0)
            {
                throw Guard.Error("decimals is {0}, but the wiring has no decimal point there.", decimals);
            }

            return ShowDigits(value, 10, decimals + 1, zeroPad, (1 << decimals) & ~1, Cell.Dot, start, end);
        }

        /// <summary>Shows a number in hexadecimal, right-aligned; a negative one gets a minus sign.</summary>
        /// <param name="value">The number.</param>
        /// <param name="zeroPad">Whether zeros fill the field, after any minus sign.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit, and dashes are shown.</returns>
        public bool ShowHex(long value, bool zeroPad = false, int start = 0, int length = 0) =>
            ShowDigits(value, 16, 1, zeroPad, 0, 0, start, FieldEnd(start, length));

        /// <summary>Shows hours and minutes, or minutes and seconds, right-aligned.</summary>
        /// <param name="major">The number before the separator, from 0.</param>
        /// <param name="minor">The two digits after it, 0 to 59.</param>
        /// <param name="separator">Whether the colon is lit; the dot stands in where there is no colon.</param>
        /// <param name="zeroPad">Whether <paramref name="major"/> has at least two digits.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if it did not fit and dashes are shown, or if the separator has no LED.</returns>
        public bool ShowTime(int major, int minor, bool separator = true, bool zeroPad = true, int start = 0, int length = 0)
        {
            Guard.Range(Arg.Major, major, 0, int.MaxValue);
            Guard.Range(Arg.Minor, minor, 0, 59);
            return ShowDigits((major * 100L) + minor, 10, zeroPad ? 4 : 3, false, separator ? 1 << 2 : 0, Cell.Colon, start, FieldEnd(start, length));
        }

        // least: the fewest digits to write. marked: a bit for each digit, from the right, that gets the mark.
        [MethodImpl(MethodImplOptions.Synchronized)]
        private bool ShowDigits(long value, int radix, int least, bool zeroPad, int marked, int mark, int start, int end)
        {
            ushort[] cells = _cells;
            ushort[] font = _font.Cells;
            int sign = value < 0 ? -1 : 1;
            int first = value < 0 ? start + 1 : start;
            int at = end;
            for (; at > first && (value != 0 || least > 0 || zeroPad); value /= radix, least--, marked >>= 1)
            {
                int digit = sign * (int)(value % radix);
                cells[--at] = (ushort)(font[digit + (digit < 10 ? '0' - ' ' : 'A' - 10 - ' ')] | ((marked & 1) * mark));
            }

            bool fits = value == 0 && least <= 0;
            int dashesFrom = !fits ? start : sign < 0 ? at - 1 : at;
            for (at = fits ? at : end; --at >= start;)
            {
                cells[at] = at < dashesFrom ? (ushort)0 : font['-' - ' '];
            }

            return DrawField(start, end) && fits;
        }
    }
}
