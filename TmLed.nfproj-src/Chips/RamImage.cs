namespace TmLed
{
    // What the chip's display RAM should hold, and which bytes it has not been sent yet.
    internal sealed class RamImage
    {
        internal readonly byte[] Bytes;

        // A bit for each address.
        internal int Unsent;

        private readonly int _bytesPerGrid;

        internal RamImage(int size, int bytesPerGrid)
        {
            Bytes = new byte[size];
            _bytesPerGrid = bytesPerGrid;
        }

        // An LED's bit, counted from bit 0 of address 0. SEG n is bit n-1 of its grid's bytes, the low byte first.
        internal int PositionOf(int grid, int seg) => ((grid - 1) * _bytesPerGrid * 8) + seg - 1;

        // Sets the bits of one byte that the mask selects.
        internal void Put(int address, int mask, int bits)
        {
            int old = Bytes[address];
            int change = (old ^ bits) & mask;
            if (change != 0)
            {
                Bytes[address] = (byte)(old ^ change);
                Unsent |= 1 << address;
            }
        }

        internal void PutLed(int position, bool on) => Put(position / 8, 1 << (position % 8), on ? 0xFF : 0);

        internal void Clear()
        {
            for (int address = 0; address < Bytes.Length; address++)
            {
                Put(address, 0xFF, 0);
            }
        }

        internal void MarkAllUnsent() => Unsent = Bits.Span(0, Bytes.Length);
    }
}
