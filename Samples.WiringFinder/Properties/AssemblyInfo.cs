using System.Reflection;

[assembly: AssemblyTitle("Samples.WiringFinder")]
[assembly: AssemblyVersion("1.0.0.0")]
