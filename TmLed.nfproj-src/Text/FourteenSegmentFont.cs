namespace TmLed
{
    // The font of a panel with fourteen-segment digits. It adds their shapes to the seven-segment ones, which only a
    // panel with both kinds of digit has. The user's glyphs are given in fourteen segments.
    internal sealed class FourteenSegmentFont : Font
    {
        private readonly int[] _cells = new int[Slots];

        internal FourteenSegmentFont(bool hasSeven, bool hasColons)
            : base(hasSeven ? SevenSegmentGlyphs.All() : new byte[0], hasColons)
        {
            ushort[] glyphs = FourteenSegmentGlyphs.All();
            for (int slot = 0; slot < glyphs.Length; slot++)
            {
                _cells[slot] = Cell.FromSegments(glyphs[slot], 14) & ~Cell.Seven;
            }

            Ascii = null;

            // The base has made that a colon.
            _cells[SlotOf(':')] = Cell.Blank;
        }

        internal override int CellOf(int character) => base.CellOf(character) | _cells[SlotOf(character)];

        internal override void Define(char character, int segments)
        {
            int cell = Cell.FromSegments(segments, 14);
            Store(character, cell);
            _cells[SlotOf(character)] = cell;
        }
    }
}
