namespace TmLed
{
    // Text into cells.
    internal static class TextLayout
    {
        private const int FirstHighSurrogate = 0xD800;
        private const int LastHighSurrogate = 0xDBFF;

        // Fills the field with the text from an index on. Returns how many characters are left over.
        internal static int Write(Field field, string text, int index, Alignment alignment)
        {
            int[] cells = field.Cells;
            Font font = field.Font;
            ushort[] ascii = font.Ascii;
            int size = text == null ? 0 : text.Length;
            int end = field.End;
            int at = field.Start;
            for (; index < size; index++)
            {
                int character = text[index];
                int cell = ascii != null && character is >= ' ' and <= '~' ? ascii[character - ' '] : font.CellOf(character);

                // A dot or colon joins the cell before it, if that has room.
                if ((cell & ~Cell.Marks) == 0 && cell != Cell.Blank && at > field.Start && (cells[at - 1] & (cell | font.RivalMarks)) == 0)
                {
                    cells[at - 1] |= cell;
                    continue;
                }

                if (at == end)
                {
                    break;
                }

                cells[at++] = cell;

                // A surrogate pair gets one cell. Its second half is skipped unread: nanoCLR returns the first for both.
                if (character is >= FirstHighSurrogate and <= LastHighSurrogate && index + 1 < size)
                {
                    index++;
                }
            }

            if (at < end)
            {
                Pad(field, at, alignment);
            }

            return size - index;
        }

        // Moves the cells from start up to end one place to the left, and fills the last with the text from an index on.
        // Returns how many characters are left over.
        internal static int MoveLeft(Field field, int start, int end, string text, int index)
        {
            int last = end - 1;
            System.Array.Copy(field.Cells, start + 1, field.Cells, start, last - start);
            return Write(field.Select(last, length: 1), text, index, Alignment.Left);
        }

        // Counts a text's cells by writing it, piece by piece, into the first cell. That cell is then put back.
        internal static int Measure(Field field, string text)
        {
            int kept = field.Select(start: 0, length: 1).Cells[0];
            int size = text == null ? 0 : text.Length;
            int count = 0;
            for (int leftOver = size; leftOver != 0; count++)
            {
                leftOver = Write(field, text, size - leftOver, Alignment.Left);
            }

            field.Cells[0] = kept;
            return count;
        }

        // Blanks what the text, which ends before textEnd, leaves of the field.
        private static void Pad(Field field, int textEnd, Alignment alignment)
        {
            if (alignment == Alignment.Left)
            {
                field.Fill(textEnd, field.End, Cell.Blank);
                return;
            }

            int blanks = field.End - textEnd;
            for (int at = textEnd - 1; at >= field.Start; at--)
            {
                field.Cells[at + blanks] = field.Cells[at];
            }

            field.Fill(field.Start, field.Start + blanks, Cell.Blank);
        }
    }
}
