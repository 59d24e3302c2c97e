namespace TmLed
{
    // Numbers into cells, right-aligned and without strings. Each function tells whether the number fitted;
    // if not, it leaves the field half written.
    internal static class NumberLayout
    {
        internal const int MostDecimals = 15;

        // Near the largest long.
        private const double Largest = 9e18;

        // A shade over 1, so that a half which binary stores just short (1.005) rounds as it was written.
        private const double Nudge = 1.000000000000001;

        // With this many digits a double has none to spare, and the nudge would change the last.
        private const double TooExactToNudge = 1e14;

        // Halves round away from zero.
        internal static bool Rounded(Field field, double value, int decimals, bool zeroPad)
        {
            double scale = 1;
            for (int i = 0; i < decimals; i++)
            {
                scale *= 10;
            }

            value *= scale;
            if (value < TooExactToNudge && value > -TooExactToNudge)
            {
                value *= Nudge;
            }

            if (double.IsNaN(value) || value > Largest || value < -Largest)
            {
                return false;
            }

            long whole = (long)value;
            double rest = value - whole;
            return Fixed(field, rest >= 0.5 ? whole + 1 : rest <= -0.5 ? whole - 1 : whole, decimals, zeroPad);
        }

        internal static bool Fixed(Field field, long value, int decimals, bool zeroPad)
        {
            bool fits = Whole(field, value, 10, decimals + 1, zeroPad);
            if (fits && decimals > 0)
            {
                field.Cells[field.End - 1 - decimals] |= Cell.Dot;
            }

            return fits;
        }

        // The last two digits are the minor unit's.
        internal static bool Time(Field field, long digits, bool separator, bool zeroPad)
        {
            bool fits = Whole(field, digits, 10, zeroPad ? 4 : 3, zeroPad: false);
            if (fits && separator)
            {
                field.Cells[field.End - 3] |= Cell.Colon;
            }

            return fits;
        }

        internal static bool Whole(Field field, long value, int radix, int fewestDigits, bool zeroPad)
        {
            int[] cells = field.Cells;
            Font font = field.Font;
            int sign = value < 0 ? -1 : 1;
            int first = value < 0 ? field.Start + 1 : field.Start;
            int at = field.End;
            for (; at > first && (value != 0 || fewestDigits > 0 || zeroPad); value /= radix, fewestDigits--)
            {
                int digit = sign * (int)(value % radix);
                cells[--at] = font.CellOf(digit < 10 ? '0' + digit : 'A' - 10 + digit) | Cell.InNumber;
            }

            if (value != 0 || fewestDigits > 0)
            {
                return false;
            }

            if (sign < 0)
            {
                cells[--at] = font.CellOf('-') | Cell.InNumber;
            }

            field.Fill(field.Start, at, Cell.Blank);
            return true;
        }

        internal static void Dashes(Field field) => field.Fill(field.Start, field.End, field.Font.CellOf('-'));
    }
}
