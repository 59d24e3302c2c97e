namespace TmLed
{
    // One display's glyphs, turned into its wiring's cells in advance.
    internal sealed class Font
    {
        internal const int Ascii = 95;

        // Printable ASCII from the space on, the placeholder, then the characters in _others.
        internal readonly ushort[] Cells = new ushort[Ascii + 1 + Others];

        // The degree sign and eight of the user's.
        private const int Others = 9;

        private readonly char[] _others = new char[Others];
        private readonly Wiring _wiring;
        private int _otherCount = 1;

        internal Font(Wiring wiring)
        {
            _wiring = wiring;
            _others[0] = '\u00B0';
            bool seven = wiring.Segments.Length == 7;
            byte[] narrow = seven ? Glyphs.Seven() : null;
            ushort[] wide = seven ? null : Glyphs.Fourteen();
            for (int i = 0; i < Ascii + 2; i++)
            {
                Cells[i] = ToCell(seven ? narrow[i] : wide[i]);
            }
        }

        // segments has a bit for each segment in the order of the wiring's list, and the dot after them.
        internal ushort ToCell(int segments)
        {
            byte[] pins = _wiring.Segments;
            int count = pins.Length;
            Guard.Range(Arg.Segments, segments, 0, (2 << count) - 1);
            int cell = segments >> count == 0 ? 0 : Cell.Dot;
            for (int i = 0; i < count; i++, segments >>= 1)
            {
                if ((segments & 1) != 0)
                {
                    // Half a turn moves the outer ring on by three and swaps the middle bar's halves and opposite spokes.
                    int turned = !_wiring.IsFlipped ? i : i < 6 ? (i + 3) % 6 : count == 7 ? i : (i < 8 ? 13 : 21) - i;
                    cell |= 1 << (pins[turned] - 1);
                }
            }

            return (ushort)cell;
        }

        // The index in Cells for any character: the placeholder's where it has no glyph.
        internal int IndexOf(int character)
        {
            if (character >= ' ' && character <= '~')
            {
                return character - ' ';
            }

            int other = _otherCount;
            while (other > 0 && _others[other - 1] != character)
            {
                other--;
            }

            return Ascii + other;
        }

        internal void Define(char character, int segments)
        {
            ushort cell = ToCell(segments);
            if (IndexOf(character) == Ascii)
            {
                if (_otherCount == Others)
                {
                    throw Guard.Error("No room for character {0}: {1} beyond ASCII are defined.", (int)character, Others - 1);
                }

                _others[_otherCount++] = character;
            }

            Cells[IndexOf(character)] = cell;
        }
    }
}
