namespace TmLed
{
    // Gets a last chance to write to a display that is being disposed.
    internal interface ILastWriter
    {
        void FinishWriting();
    }
}
