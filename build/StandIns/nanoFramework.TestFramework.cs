using System;
using System.Runtime.CompilerServices;

namespace nanoFramework.TestFramework
{
    [AttributeUsage(AttributeTargets.Class)]
    public class TestClassAttribute : Attribute
    {
    }

    [AttributeUsage(AttributeTargets.Method)]
    public class TestMethodAttribute : Attribute
    {
    }

    [AttributeUsage(AttributeTargets.Method)]
    public class SetupAttribute : Attribute
    {
    }

    [AttributeUsage(AttributeTargets.Method)]
    public class CleanupAttribute : Attribute
    {
    }

    [AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
    public class DataRowAttribute : Attribute
    {
        public object[] MethodParameters => throw new NotSupportedException();
    }

    public class SkipTestException : Exception
    {
        public SkipTestException(string message = null, Exception innerException = null) => throw new NotSupportedException();
    }

    public sealed class Assert
    {
        // Unused, but it makes the same calls ambiguous here as they are against the real assembly.
        public static void AreEqual(byte expected, byte actual, [CallerArgumentExpression("actual")] string message = "") => throw new NotSupportedException();

        public static void AreEqual(bool expected, bool actual, [CallerArgumentExpression("actual")] string message = "") => throw new NotSupportedException();

        public static void AreEqual(int expected, int actual, [CallerArgumentExpression("actual")] string message = "") => throw new NotSupportedException();

        public static void AreEqual(string expected, string actual, [CallerArgumentExpression("actual")] string message = "") => throw new NotSupportedException();

        public static void IsFalse(bool condition, [CallerArgumentExpression("condition")] string message = "") => throw new NotSupportedException();

        public static void IsTrue(bool condition, [CallerArgumentExpression("condition")] string message = "") => throw new NotSupportedException();
    }
}
