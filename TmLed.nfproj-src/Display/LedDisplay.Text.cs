using System.Runtime.CompilerServices;

namespace TmLed
{
    // Text and raw segments into cells.
    public sealed partial class LedDisplay
    {
        /// <summary>
        /// Shows text and blanks the rest of its field. <c>.</c> and <c>,</c> join the cell before them if its dot is free.
        /// <c>:</c> lights the colon after that cell, or acts as a dot where there is none. A character without a glyph
        /// shows as three bars.
        /// </summary>
        /// <param name="text">The text; null or empty blanks the field.</param>
        /// <param name="alignment">Where short text goes.</param>
        /// <param name="start">The field's first digit.</param>
        /// <param name="length">The field's digits, or 0 for all up to the right edge.</param>
        /// <returns>False if the end of the text was cut off, or a dot or colon has no LED.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool Show(string text, Alignment alignment = Alignment.Left, int start = 0, int length = 0)
        {
            int end = FieldEnd(start, length);
            Guard.Range(Arg.Alignment, (int)alignment, 0, 1);
            int size = text == null ? 0 : text.Length;
            bool whole = Lay(text, 0, size, start, end, alignment) == size;
            return DrawField(start, end) && whole;
        }

        /// <summary>Lights exactly the given segments of one digit.</summary>
        /// <param name="digit">The digit, from 0 at the left.</param>
        /// <param name="segments">a to g in bits 0 to 6 and the dot in bit 7; on fourteen segments the dot is bit 14.</param>
        public void SetSegments(int digit, int segments) => SetCell(digit, Cell.Colon, _font.ToCell(segments));

        /// <summary>Switches the dot after one digit, where it has one, and leaves the digit as it is.</summary>
        /// <param name="digit">The digit, from 0 at the left.</param>
        /// <param name="on">Whether the dot is lit.</param>
        public void SetDot(int digit, bool on) => SetCell(digit, ~Cell.Dot, on ? Cell.Dot : 0);

        /// <summary>
        /// Gives a character a glyph for the text and numbers that follow. Any of printable ASCII and the degree sign can be
        /// redrawn, and eight other characters added.
        /// </summary>
        /// <param name="character">The character.</param>
        /// <param name="segments">Its segments, as for <see cref="SetSegments"/>.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void DefineGlyph(char character, int segments)
        {
            if (_disposed)
            {
                throw Guard.Disposed(this);
            }

            _font.Define(character, segments);
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private void SetCell(int digit, int keep, int add)
        {
            Guard.Range(Arg.Digit, digit, 0, _cells.Length - 1);
            _cells[digit] = (ushort)((_cells[digit] & keep) | add);
            DrawField(0, 0);
        }

        private int FieldEnd(int start, int length)
        {
            if ((start | length) == 0)
            {
                return _cells.Length;
            }

            Guard.Range(Arg.Start, start, 0, _cells.Length - 1);
            return length == 0 ? _cells.Length : start + Guard.Range(Arg.Length, length, 0, _cells.Length - start);
        }

        // Draws new content, which ends any scrolling. Tells whether the field's dots and colons all have LEDs.
        private bool DrawField(int start, int end)
        {
            _scrollText = null;
            return (Draw() & ((1 << end) - (1 << start))) == 0;
        }

        // Fills the cells from start up to end with text from index on. Returns the index of the first character left over.
        private int Lay(string text, int index, int size, int start, int end, Alignment alignment)
        {
            ushort[] cells = _cells;
            ushort[] font = _font.Cells;
            int at = start;
            for (; index < size; index++)
            {
                int slot = text[index] - ' ';
                if ((uint)slot >= Font.Ascii)
                {
                    // A surrogate pair gets one placeholder. nanoCLR returns its first half for both positions.
                    if ((slot + ' ') >> 10 == 0xD800 >> 10 && at < end && index + 1 < size)
                    {
                        index++;
                    }

                    slot = _font.IndexOf(slot + ' ');
                }

                int cell = font[slot];
                if (cell >= Cell.Dot && (cell & Cell.Lines) == 0 && at > start && (cells[at - 1] & cell) == 0)
                {
                    cells[at - 1] = (ushort)(cells[at - 1] | cell);
                }
                else if (at < end)
                {
                    cells[at++] = (ushort)cell;
                }
                else
                {
                    break;
                }
            }

            if (alignment == Alignment.Right)
            {
                while (end > start)
                {
                    cells[--end] = --at < start ? (ushort)0 : cells[at];
                }
            }
            else
            {
                while (at < end)
                {
                    cells[at++] = 0;
                }
            }

            return index;
        }
    }
}
