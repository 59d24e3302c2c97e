namespace TmLed
{
    // Numbers into cells, right-aligned and without strings. Each function tells whether the number fitted;
    // if not, it leaves the field half written.
    internal static class NumberLayout
    {
        internal const int MostDecimals = 15;

        // Near the largest long.
        private const double Largest = 9e18;

        // A double holds any decimal of 15 figures: those below this, when the point is left out.
        private const double SixteenFigures = 1e15;

        // Enough to lift a half that binary stores just short (1.005), and too little to lift any other 15 figures to a half.
        private const double Nudge = 1.0000000000000007;

        // Halves round away from zero.
        internal static bool Rounded(Field field, double value, int decimals, bool zeroPad)
        {
            double scale = 1;
            for (int i = 0; i < decimals; i++)
            {
                scale *= 10;
            }

            double size = value < 0 ? -value : value;
            double units = size * scale;
            if (double.IsNaN(units) || units > Largest)
            {
                return false;
            }

            // A half that comes after 14 figures is the 15th. After more, there is no half left to lift.
            long whole = units < SixteenFigures / 10 ? (long)((units * Nudge) + 0.5) : LongNumber(size, scale);
            return Fixed(field, value < 0 ? -whole : whole, decimals, zeroPad);
        }

        internal static bool Fixed(Field field, long value, int decimals, bool zeroPad)
        {
            bool fits = Whole(field, value, 10, decimals + 1, zeroPad);
            if (fits && decimals > 0)
            {
                field.Cells[field.End - 1 - decimals] |= Cell.Dot | Cell.Point;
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
            ushort[] ascii = font.Ascii;
            int sign = value < 0 ? -1 : 1;
            int first = value < 0 ? field.Start + 1 : field.Start;
            int at = field.End;
            for (; at > first && (value != 0 || fewestDigits > 0 || zeroPad); value /= radix, fewestDigits--)
            {
                int digit = sign * (int)(value % radix);
                int character = digit < 10 ? '0' + digit : 'A' - 10 + digit;
                cells[--at] = (ascii != null ? ascii[character - ' '] : font.CellOf(character)) | Cell.InNumber;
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

        // A number that was written with 15 figures goes on with zeros. Any other has the figures that the double holds.
        private static long LongNumber(double size, double scale)
        {
            double units = size * scale;
            long zeros = 1;
            while (units >= SixteenFigures * zeros)
            {
                zeros *= 10;
            }

            long figures = Nearest(units / zeros);
            double written = zeros > scale ? figures * (zeros / scale) : figures / (scale / zeros);
            return written == size ? figures * zeros : Nearest(units);
        }

        private static long Nearest(double size) => (long)size + (size - (long)size < 0.5 ? 0 : 1);
    }
}
