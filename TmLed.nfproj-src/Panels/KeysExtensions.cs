namespace TmLed
{
    /// <summary>Helpers for <see cref="Keys"/>.</summary>
    public static class KeysExtensions
    {
        /// <summary>Gives a key's number: 5 for <see cref="Keys.S5"/>.</summary>
        /// <param name="keys">A key. Of several, the lowest counts.</param>
        /// <returns>The number, or 0 for <see cref="Keys.None"/>.</returns>
        public static int Number(this Keys keys) => keys == Keys.None ? 0 : Bits.Lowest((int)keys) + 1;
    }
}
