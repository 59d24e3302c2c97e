namespace TmLed
{
    // One of a chip's display modes: how many grids it scans, and which pins that leaves as SEG pins.
    internal sealed class Mode
    {
        internal const int NoCommand = -1;

        internal readonly int Command;
        internal readonly int Grids;
        private readonly string _segs;

        internal Mode(int command, int grids, string segs)
        {
            Command = command;
            Grids = grids;
            _segs = segs;
        }

        internal int[] Segs => PinList.Parse(_segs);
    }
}
