using System;
using nanoFramework.TestFramework;

namespace TmLed.Tests
{
    internal static class Test
    {
        // Every test runs through this. The test adapter splits a result at its commas and drops one that has too many,
        // so a failure whose message had a comma would be lost, whether an assertion or the library threw it.
        internal static void Run(Action test)
        {
            try
            {
                Call(test);
            }
            catch (SkipTestException)
            {
                throw;
            }
            catch (Exception failure)
            {
                char[] message = (failure.GetType().Name + ": " + failure.Message).ToCharArray();
                for (int i = 0; i < message.Length; i++)
                {
                    message[i] = message[i] == ',' ? ';' : message[i];
                }

                throw new InvalidOperationException(new string(message), failure);
            }
        }

        // nanoCLR inlines a small delegate, and then leaves one stale slot on its caller's stack. If a collection comes
        // meanwhile, it follows that slot and may crash the firmware. A list of two delegates is never inlined.
        internal static void Call(Action action)
        {
            action += () => { };
            action();
        }
    }
}
