using System.Reflection;

[assembly: AssemblyTitle("Samples.Benchmark")]
[assembly: AssemblyVersion("1.0.0.0")]
