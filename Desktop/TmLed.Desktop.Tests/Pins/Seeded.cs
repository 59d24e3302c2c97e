using CsCheck;

namespace TmLed.Desktop.Tests.Pins;

internal static class Seeded
{
    /// <summary>CsCheck's own seed fixes only the first case, so each case gets one. A failure prints it.</summary>
    public static void Check<T>(this Gen<T> cases, int seed, int count, Action<T> property)
    {
        for (uint i = 1; i <= count; i++)
        {
            cases.Sample(property, seed: new PCG(i, 0x9E3779B97F4A7C15 * (ulong)((seed * count) + i)).ToString(), iter: 1, threads: 1);
        }
    }
}
