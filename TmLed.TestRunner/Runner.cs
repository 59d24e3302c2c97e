using System;
using System.Collections;
using System.Reflection;
using nanoFramework.TestFramework;

namespace TmLed.TestRunner
{
    // Finds tests by their attributes, and calls them without an instance, as nanoFramework's launcher does.
    internal static class Runner
    {
        internal static ArrayList TestClasses(Type[] types)
        {
            var classes = new ArrayList();
            foreach (Type type in types)
            {
                if (type.IsClass && Has(type.GetCustomAttributes(true), typeof(TestClassAttribute)))
                {
                    classes.Add(type);
                }
            }

            return classes;
        }

        internal static void Run(ArrayList classes)
        {
            var report = Report.Begin();
            foreach (Type type in classes)
            {
                RunClass(type, report);
            }

            report.End();
        }

        // What a setup throws is the result of each test in its class. A cleanup counts only if it throws.
        private static void RunClass(Type type, Report report)
        {
            MethodInfo[] methods = type.GetMethods();
            Exception fromSetup = CallEach(methods, typeof(SetupAttribute));
            foreach (MethodInfo method in methods)
            {
                object[] attributes = method.GetCustomAttributes(true);
                Type marksATest = Has(attributes, typeof(DataRowAttribute)) ? typeof(DataRowAttribute) : typeof(TestMethodAttribute);
                int row = 0;
                foreach (object attribute in attributes)
                {
                    if (attribute.GetType() == marksATest)
                    {
                        // A test that starts amid garbage scatters its objects, and a small heap may then have no gap for its threads.
                        nanoFramework.Runtime.Native.GC.Run(compactHeap: false);
                        long start = DateTime.UtcNow.Ticks;
                        Exception thrown = fromSetup ?? Call(method, (attribute as DataRowAttribute)?.MethodParameters);
                        report.Add(type.FullName + "." + method.Name + "." + row++, thrown, DateTime.UtcNow.Ticks - start);
                    }
                }
            }

            if (fromSetup is not SkipTestException && CallEach(methods, typeof(CleanupAttribute)) is { } fromCleanup)
            {
                report.Add(type.FullName + ".Cleanup", fromCleanup, ticks: 0);
            }
        }

        private static Exception CallEach(MethodInfo[] methods, Type attribute)
        {
            foreach (MethodInfo method in methods)
            {
                if (Has(method.GetCustomAttributes(true), attribute) && Call(method, null) is { } thrown)
                {
                    return thrown;
                }
            }

            return null;
        }

        // Returns what the method throws, or null.
        private static Exception Call(MethodInfo method, object[] arguments)
        {
            try
            {
                method.Invoke(null, arguments);
                return null;
            }
            catch (Exception thrown)
            {
                return thrown;
            }
        }

        private static bool Has(object[] attributes, Type wanted)
        {
            foreach (object attribute in attributes)
            {
                if (attribute.GetType() == wanted)
                {
                    return true;
                }
            }

            return false;
        }
    }
}
