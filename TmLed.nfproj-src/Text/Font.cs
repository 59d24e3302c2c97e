namespace TmLed
{
    // One display's glyphs, as cells.
    internal sealed class Font
    {
        // Both marks on a panel without colons: there they have one LED to share, so each takes the place of either.
        internal readonly int RivalMarks;

        // The table has printable ASCII from the space on, the placeholder, and then the characters in _others.
        private const int Placeholder = '~' - ' ' + 1;

        // The degree sign and eight of the user's.
        private const int MostOthers = 9;

        private readonly int[] _cells = new int[Placeholder + 1 + MostOthers];
        private readonly char[] _others = new char[MostOthers];
        private readonly int _segmentCount;
        private int _otherCount = 1;

        // A panel with both kinds of digit gets both shapes of each glyph, and defines its own in fourteen segments.
        internal Font(bool hasSeven, bool hasFourteen, bool hasColons)
        {
            _segmentCount = hasFourteen ? 14 : 7;
            _others[0] = '\u00B0';
            byte[] seven = SevenSegmentGlyphs.All();
            ushort[] fourteen = hasFourteen ? FourteenSegmentGlyphs.All() : null;
            for (int slot = 0; slot < seven.Length; slot++)
            {
                int cell = hasFourteen ? Cell.FromSegments(fourteen[slot], 14) : Cell.Blank;
                _cells[slot] = hasSeven || !hasFourteen ? (cell & ~Cell.Seven) | seven[slot] : cell;
            }

            _cells[SlotOf(':')] = Cell.Colon;
            RivalMarks = hasColons ? 0 : Cell.Marks;
        }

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
