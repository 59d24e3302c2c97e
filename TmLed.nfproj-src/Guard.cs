using System;

namespace TmLed
{
    // Names an argument without a string: on nanoCLR, evaluating a string literal allocates.
    internal enum Arg
    {
        Alignment,
        Brightness,
        Chip,
        Decimals,
        Digit,
        Digits,
        Grids,
        Indicator,
        Key,
        Length,
        Major,
        Milliseconds,
        Minor,
        Segments,
        Start,
    }

    internal static class Guard
    {
        // In the order of Arg.
        private const string Names =
            "alignment Brightness chip decimals digit digits grids indicator key length major milliseconds minor segments start";

        internal static int Range(Arg name, int value, int min, int max) =>
            value >= min && value <= max ? value : throw OutOfRange(Names.Split(' ')[(int)name], value, min, max);

        // Every adjustable time may be up to a day.
        internal static int Time(int milliseconds, int min) => Range(Arg.Milliseconds, milliseconds, min, 86_400_000);

        internal static ArgumentException Error(string format, object first, object second = null, object third = null) =>
            new(string.Format(format, first, second, third));

        internal static ObjectDisposedException Disposed(object owner) => new(owner.GetType().Name);

        internal static ArgumentOutOfRangeException OutOfRange(string name, object value, object min, object max) =>
            new(name, string.Format("{0} is {1}; it must be {2} to {3}.", name, value, min, max));
    }
}
