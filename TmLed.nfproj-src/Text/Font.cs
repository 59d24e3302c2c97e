namespace TmLed
{
    // One display's seven-segment glyphs, as cells.
    internal class Font
    {
        // Both marks on a panel without colons: there they have one LED to share, so each takes the place of either.
        internal readonly int RivalMarks;

        // Printable ASCII's cells from the space on, for a loop to read without a call. Null where CellOf adds to them.
        internal ushort[] Ascii;

        // The slots are printable ASCII from the space on, the placeholder, and then the characters in _others.
        private protected const int Slots = Placeholder + 1 + MostOthers;
        private const int Placeholder = '~' - ' ' + 1;

        // The degree sign and eight of the user's.
        private const int MostOthers = 9;

        private readonly ushort[] _cells = new ushort[Slots];
        private readonly char[] _others = new char[MostOthers];
        private int _otherCount = 1;

        internal Font(byte[] glyphs, bool hasColons)
        {
            _others[0] = '\u00B0';
            for (int slot = 0; slot < glyphs.Length; slot++)
            {
                _cells[slot] = glyphs[slot];
            }

            _cells[SlotOf(':')] = Cell.Colon;
            Ascii = _cells;
            RivalMarks = hasColons ? 0 : Cell.Marks;
        }

        // Printable ASCII is spared the search.
        internal virtual int CellOf(int character) => character is >= ' ' and <= '~' ? _cells[character - ' '] : _cells[SlotOf(character)];

        internal virtual void Define(char character, int segments) => Store(character, Cell.FromSegments(segments, 7));

        // Keeps the cell's seven-segment shape and its marks.
        private protected void Store(char character, int cell)
        {
            if (SlotOf(character) == Placeholder)
            {
                if (_otherCount == MostOthers)
                {
                    throw Guard.Error("No room for '{0}' (U+{1:X4}): {2} characters beyond ASCII are defined.", character, (int)character, MostOthers - 1);
                }

                _others[_otherCount++] = character;
            }

            _cells[SlotOf(character)] = (ushort)(cell & (Cell.Seven | Cell.Marks));
        }

        private protected int SlotOf(int character)
        {
            for (int other = 0; other < _otherCount; other++)
            {
                if (_others[other] == character)
                {
                    return Placeholder + 1 + other;
                }
            }

            return character is >= ' ' and <= '~' ? character - ' ' : Placeholder;
        }
    }
}
