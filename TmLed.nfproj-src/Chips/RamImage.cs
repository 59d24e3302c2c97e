namespace TmLed
{
    // What the chip's display RAM should hold, and which bytes it has not been sent yet.
    internal sealed class RamImage
    {
        internal readonly byte[] Lit;

        // What the chip is sent: Lit itself, except while indicators are blinked off.
        internal byte[] Shown;

        // A bit for each address.
        internal int Unsent;

        private readonly int _bytesPerGrid;

        internal RamImage(int size, int bytesPerGrid)
        {
            Shown = Lit = new byte[size];
            _bytesPerGrid = bytesPerGrid;
        }

        // An LED's bit, counted from bit 0 of address 0. SEG n is bit n-1 of its grid's bytes, the low byte first.
        internal int PositionOf(int grid, int seg) => ((grid - 1) * _bytesPerGrid * 8) + seg - 1;

        // An image for the same chip, with nothing lit.
        internal RamImage Blank() => new(Lit.Length, _bytesPerGrid);

        // Changes at least one bit of a byte.
        private void Invert(int address, int bits)
        {
            Lit[address] ^= (byte)bits;
            Unsent |= 1 << address;
        }

        internal void PutLed(int grid, int seg, bool on)
        {
            int position = PositionOf(grid, seg);
            int address = position / 8;
            int bit = 1 << (position % 8);
            if ((Lit[address] & bit) != 0 != on)
            {
                Invert(address, bit);
            }
        }

        // segs has SEG n in bit n-1.
        internal void PutGrid(int grid, int segs)
        {
            for (int address = (grid - 1) * _bytesPerGrid; address < grid * _bytesPerGrid; address++, segs >>= 8)
            {
                if (Lit[address] != (byte)segs)
                {
                    Invert(address, Lit[address] ^ segs);
                }
            }
        }

        // Takes on a whole picture, and marks only the bytes that change.
        internal void Put(byte[] picture)
        {
            for (int address = 0; address < picture.Length; address++)
            {
                if (Lit[address] != picture[address])
                {
                    Invert(address, Lit[address] ^ picture[address]);
                }
            }
        }

        internal void Clear()
        {
            for (int grid = Lit.Length / _bytesPerGrid; grid > 0; grid--)
            {
                PutGrid(grid, 0);
            }
        }

        internal void MarkAllUnsent() => Unsent = Bits.Span(0, Lit.Length);
    }
}
