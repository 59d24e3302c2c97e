namespace TmLed
{
    /// <summary>Where text that is shorter than the display goes.</summary>
    public enum Alignment
    {
        /// <summary>Against the left edge.</summary>
        Left,

        /// <summary>Against the right edge.</summary>
        Right,
    }
}
