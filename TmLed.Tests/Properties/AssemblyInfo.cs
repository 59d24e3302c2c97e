using System.Reflection;

[assembly: AssemblyTitle("TmLed.Tests")]
[assembly: AssemblyVersion("1.0.0.0")]
