using System.Runtime.CompilerServices;

namespace TmLed
{
    // Text and glyphs, and the segments, dots and colons of single digits.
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
        /// <returns>False if the end of the text was cut off, or a segment, dot or colon has no LED.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool Show(string text, Alignment alignment = Alignment.Left, int start = 0, int length = 0)
        {
            if (alignment != Alignment.Left && alignment != Alignment.Right)
            {
                throw Guard.OutOfRange(nameof(alignment), (int)alignment, 0, 1);
            }

            Field field = Select(start, length);
            int leftOver = TextLayout.Write(field, text, 0, alignment);
            return Commit(Change.Cells, field) && leftOver == 0;
        }

        /// <summary>Tells how many digits <see cref="Show"/> needs for all of a text, and changes nothing.</summary>
        /// <param name="text">The text; null needs none.</param>
        /// <returns>The digits, which may be more than the panel has.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public int DigitsFor(string text) => Digits.NeededFor(text);

        /// <summary>Lights exactly the given segments of one digit.</summary>
        /// <param name="digit">The digit, from 0 at the left.</param>
        /// <param name="segments">a to g in bits 0 to 6 and the dot in bit 7; on fourteen segments the dot is bit 14.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetSegments(int digit, int segments)
        {
            Field field = SelectDigit(digit);
            Digits.SetShape(digit, Cell.FromSegments(segments, View.SegmentCount(_wiring, digit)));
            Commit(Change.Cells, field);
        }

        /// <summary>Tells what a digit was given by text, numbers or segments, whether or not it is blinked off just now.</summary>
        /// <param name="digit">The digit, from 0 at the left.</param>
        /// <returns>Its segments and dot, as for <see cref="SetSegments"/>.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public int GetSegments(int digit) => Cell.ToSegments(Digits.Lit(Guard.Digit(digit, _wiring.DigitCount)), View.SegmentCount(_wiring, digit));

        /// <summary>Switches the dot after one digit, where it has one, and leaves the digit as it is.</summary>
        /// <param name="digit">The digit, from 0 at the left.</param>
        /// <param name="on">Whether the dot is lit.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetDot(int digit, bool on)
        {
            Field field = SelectDigit(digit);
            Digits.SetDot(digit, on);
            Commit(Change.Cells, field);
        }

        /// <summary>
        /// Switches the colon after one digit; the dot stands in where there is none. Once on, it stays on under later text
        /// and numbers, until it is switched off or the display is cleared.
        /// </summary>
        /// <param name="digit">The digit to the left of the colon.</param>
        /// <param name="on">Whether the colon is lit.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void SetColon(int digit, bool on)
        {
            SelectDigit(digit);
            Digits.SetColon(digit, on);
            Commit(Change.Cells);
        }

        /// <summary>
        /// Gives a character a glyph for the text and numbers that follow. Any of printable ASCII and the degree sign can be
        /// redrawn, and eight other characters added.
        /// </summary>
        /// <param name="character">The character.</param>
        /// <param name="segments">Its segments, as for <see cref="SetSegments"/>.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void DefineGlyph(char character, int segments)
        {
            CheckOpen();
            Digits.Field.Font.Define(character, segments);
        }

        private Field Select(int start, int length) => DisposedError != null ? throw DisposedError : Digits.Field.Select(start, length);

        private Field SelectDigit(int digit) => Select(Guard.Digit(digit, Digits.Field.Cells.Length), 1);
    }
}
