using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace TmLed.Cli;

/// <summary>Finds ASP.NET Core beside the runtime. Only the preview needs it, so tmled does not ask for it in order to start.</summary>
internal static class WebFramework
{
    /// <summary>Lets this process load the framework's assemblies.</summary>
    public static void Load()
    {
        var frameworks = new DirectoryInfo(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "Microsoft.AspNetCore.App"));
        string version = Environment.Version.ToString(2);
        DirectoryInfo newest = (frameworks.Exists ? frameworks.GetDirectories($"{version}.*") : []).MaxBy(folder => Version.Parse(folder.Name.Split('-')[0]))
            ?? throw new IOException($"--web needs the ASP.NET Core {version} runtime, which comes with the .NET SDK; it is not in {frameworks.FullName}.");
        AssemblyLoadContext.Default.Resolving += (context, assembly) =>
            newest.GetFiles($"{assembly.Name}.dll") is [FileInfo file] ? context.LoadFromAssemblyPath(file.FullName) : null;
    }
}
