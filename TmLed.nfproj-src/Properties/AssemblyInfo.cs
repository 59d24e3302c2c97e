using System.Reflection;

[assembly: AssemblyTitle("TmLed")]
[assembly: AssemblyVersion("1.0.0.0")]
[assembly: AssemblyFileVersion("1.0.0.0")]
