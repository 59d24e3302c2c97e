using TmLed;

namespace Samples.Benchmark
{
    // A TM1618 without pins, whose first key changes with every read.
    internal sealed class TappingBus : ChipBus
    {
        private long _answer;

        public override void Dispose()
        {
        }

        protected override void Write(byte command, byte[] data, int offset, int count)
        {
        }

        protected override long Read(byte command, int count, long wanted) => _answer ^= 0x02;
    }
}
