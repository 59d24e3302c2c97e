using System.Reflection;

[assembly: AssemblyTitle("Samples.Esp32Clock")]
[assembly: AssemblyVersion("1.0.0.0")]
