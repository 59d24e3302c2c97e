using System;

namespace TmLed.Tests
{
    // Stands where the chip would: keeps the frames and the RAM that they write, and answers key reads.
    internal sealed class RecordingBus : ChipBus
    {
        internal readonly byte[] Ram = new byte[16];
        internal long Answer;
        internal long Wanted;
        internal int Disposals;
        internal bool Recording = true;

        // Runs before each frame; it may throw or dawdle.
        internal Action BeforeFrame;

        private string _frames = "";

        internal static string Hex(int value) => new(new[] { "0123456789ABCDEF"[value >> 4], "0123456789ABCDEF"[value & 15] });

        // The frames since the last call, such as "40|C0 3F".
        internal string Take()
        {
            string frames = _frames;
            _frames = "";
            return frames;
        }

        // The bytes at the first even addresses: SEG1 to SEG8 of each grid.
        internal string Grids(int count)
        {
            string text = Hex(Ram[0]);
            for (int grid = 1; grid < count; grid++)
            {
                text += " " + Hex(Ram[2 * grid]);
            }

            return text;
        }

        public override void Dispose() => Disposals++;

        protected override void Write(byte command, byte[] data, int offset, int count)
        {
            BeforeFrame?.Invoke();
            Note(_frames.Length == 0 ? "" : "|", command);
            for (int i = 0; i < count; i++)
            {
                if (command >= 0xC0)
                {
                    Ram[command - 0xC0 + i] = data[offset + i];
                }

                Note(" ", data[offset + i]);
            }
        }

        protected override long Read(byte command, int count, long wanted)
        {
            BeforeFrame?.Invoke();
            Note(_frames.Length == 0 ? "" : "|", command);
            Note(" x", count);
            Wanted = wanted;
            return Answer & wanted;
        }

        private void Note(string separator, int value)
        {
            if (Recording)
            {
                _frames += separator + Hex(value);
            }
        }
    }
}
