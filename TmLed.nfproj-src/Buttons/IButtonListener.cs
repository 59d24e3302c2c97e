namespace TmLed
{
    internal enum ButtonEvent
    {
        Down,
        Up,
        Press,
        DoublePress,
        Holding,
        Repeat,
    }

    // Where the button logic's events go. Keys are sets, with a bit for each.
    internal interface IButtonListener
    {
        bool Wants(ButtonEvent kind);

        void Raise(ButtonEvent kind, int keys);
    }
}
