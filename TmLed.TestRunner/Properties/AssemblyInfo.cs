using System.Reflection;

[assembly: AssemblyTitle("TmLed.TestRunner")]
[assembly: AssemblyVersion("1.0.0.0")]
