using System.Reflection;

[assembly: AssemblyTitle("TmLed")]

// Not the package's version. nanoCLR binds only to the same major and minor version, and released binaries ask for 1.0.
[assembly: AssemblyVersion("1.0.0.0")]
