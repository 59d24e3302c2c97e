using System;

namespace TmLed
{
    // Builds the exceptions for bad input. Callers test first and name the argument only as they throw,
    // because on nanoCLR evaluating a string literal allocates.
    internal static class Guard
    {
        private const int OneDay = 86_400_000;

        // Every adjustable time may be up to a day.
        internal static int Time(int milliseconds, int min) =>
            milliseconds >= min && milliseconds <= OneDay ? milliseconds : throw OutOfRange(nameof(milliseconds), milliseconds, min, OneDay);

        // For setting up, where the name may allocate.
        internal static int Range(string name, int value, int min, int max) => value >= min && value <= max ? value : throw OutOfRange(name, value, min, max);

        internal static int Digit(int digit, int count) => digit >= 0 && digit < count ? digit : throw NoSuch(nameof(digit), digit, count, "digits");

        // Keys count from 1.
        internal static int Key(int key, int count) =>
            key <= count ? key : throw (count == 0 ? NoSuch(nameof(key), key, 0, "keys") : OutOfRange(nameof(key), key, 1, count));

        // For one of a panel's things, which count from 0 and of which it may have none.
        internal static ArgumentOutOfRangeException NoSuch(string name, int value, long count, string things) =>
            count > 0 ? OutOfRange(name, value, 0, count - 1) : new(name, string.Format("{0} is {1}, but the wiring has no {2}.", name, value, things));

        internal static ArgumentOutOfRangeException OutOfRange(string name, object value, object min, object max) =>
            new(name, string.Format("{0} is {1}; it must be {2} to {3}.", name, value, min, max));

        internal static ArgumentException Error(string format, object first, object second = null, object third = null) =>
            new(string.Format(format, first, second, third));

        internal static ObjectDisposedException Disposed(object owner) => new(owner.GetType().Name);
    }
}
