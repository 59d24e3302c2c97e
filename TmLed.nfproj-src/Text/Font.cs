namespace TmLed
{
    // One display's glyphs, as cells.
    internal sealed class Font
    {
        // The table has printable ASCII from the space on, the placeholder, and then the characters in _others.
        private const int Placeholder = '~' - ' ' + 1;

        // The degree sign and eight of the user's.
        private const int MostOthers = 9;

        private readonly int[] _cells = new int[Placeholder + 1 + MostOthers];
        private readonly char[] _others = new char[MostOthers];
        private readonly int _segmentCount;
        private int _otherCount = 1;

        internal Font(int segmentCount, bool hasColons)
        {
            _segmentCount = segmentCount;
            _others[0] = '\u00B0';
            byte[] seven = segmentCount == 7 ? SevenSegmentGlyphs.All() : null;
            ushort[] fourteen = segmentCount == 14 ? FourteenSegmentGlyphs.All() : null;
            for (int slot = 0; slot <= Placeholder + 1; slot++)
            {
                _cells[slot] = seven != null ? seven[slot] : Cell.FromSegments(fourteen[slot], 14);
            }

            if (hasColons)
            {
                _cells[SlotOf(':')] = Cell.Colon;
            }
        }

        // Printable ASCII is spared the call.
        internal int CellOf(int character) => _cells[character is >= ' ' and <= '~' ? character - ' ' : SlotOf(character)];

        internal void Define(char character, int segments)
        {
            int cell = Cell.FromSegments(segments, _segmentCount);
            if (SlotOf(character) == Placeholder)
            {
                if (_otherCount == MostOthers)
                {
                    throw Guard.Error("No room for character {0}: {1} beyond ASCII are defined.", (int)character, MostOthers - 1);
                }

                _others[_otherCount++] = character;
            }

            _cells[SlotOf(character)] = cell;
        }

        private int SlotOf(int character)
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
