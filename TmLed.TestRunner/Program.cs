using System.Reflection;

namespace TmLed.TestRunner
{
    // Starts the tests in NFUnitTest.bin. Test Explorer and nanoclr use nanoFramework's launcher instead, which prints no totals.
    internal static class Program
    {
        // The list of all types is no local, so that it does not take up a board's small heap while the tests run.
        private static void Main() => Runner.Run(Runner.TestClasses(Assembly.Load("NFUnitTest").GetTypes()));
    }
}
