[assembly: Parallelize(Scope = ExecutionScope.ClassLevel)]

// The on-device tests import this namespace. Here their attributes and asserts are MSTest's, which have the same names.
namespace nanoFramework.TestFramework;

public sealed class SkipTestException(string message) : Exception(message);
