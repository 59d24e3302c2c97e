namespace TmLed
{
    // A display's cells and font, and the stretch of cells that is being written. There is one for each display, aimed
    // anew by each call, because on nanoCLR even a struct would be allocated.
    internal sealed class Field
    {
        internal readonly int[] Cells;
        internal readonly Font Font;
        internal int Start;
        internal int End;

        internal Field(int digits, Font font)
        {
            Cells = new int[digits];
            Font = font;
        }

        // A length of 0 means up to the right edge.
        internal Field Select(int start, int length)
        {
            Start = start;
            End = Cells.Length;
            if (start != 0 && (start < 0 || start >= End))
            {
                throw Guard.NoSuch(nameof(start), start, End, "digits");
            }

            if (length != 0)
            {
                End = length > 0 && length <= End - start ? start + length : throw Guard.OutOfRange(nameof(length), length, 0, End - start);
            }

            return this;
        }

        internal void Fill(int start, int end, int cell)
        {
            while (start < end)
            {
                Cells[start++] = cell;
            }
        }
    }
}
