using System.Collections.Generic;
using System.IO;
using System.Linq;
using Microsoft.Build.Framework;
using Mono.Cecil;

namespace TmLed.Sdk;

/// <summary>Reports what the compiler and the metadata processor both let through, and a device then fails to start with.</summary>
public sealed class CheckApplication : Microsoft.Build.Utilities.Task
{
    public string Application { get; set; }

    public ITaskItem[] References { get; set; }

    public override bool Execute()
    {
        ModuleDefinition[] libraries = [.. References.Select(reference => Read(reference.ItemSpec))];
        foreach (string error in MissingDeviceFiles(References).Concat(UnboundReferences(libraries)).Concat(UnsupportedCode(Read(Application))))
        {
            Log.LogError(error);
        }

        return !Log.HasLoggedErrors;
    }

    internal static IEnumerable<string> MissingDeviceFiles(ITaskItem[] references) =>
        from reference in references
        let deviceFile = Path.ChangeExtension(reference.ItemSpec, "pe")
        where !File.Exists(deviceFile)
        let package = reference.GetMetadata("NuGetPackageId")
        select $"{(package == "" ? reference.ItemSpec : "The package " + package)} has no {Path.GetFileName(deviceFile)}, so a device cannot load it.";

    // NuGet gives a library any later version of what it needs, but nanoCLR binds only to the same major and minor one.
    internal static IEnumerable<string> UnboundReferences(ModuleDefinition[] libraries) =>
        from library in libraries
        from needed in library.AssemblyReferences
        let found = libraries.Select(other => other.Assembly.Name).FirstOrDefault(other => other.Name == needed.Name)?.Version.ToString(2)
        where found != needed.Version.ToString(2)
        select $"{library.Assembly.Name.Name} needs {needed.Name} {needed.Version.ToString(2)}, but the image would hold {found ?? "none"}. Choose packages whose versions agree.";

    // The name of a generic type ends with ` and the number of its parameters.
    internal static IEnumerable<string> UnsupportedCode(ModuleDefinition application)
    {
        IEnumerable<string> genericTypes = application.GetTypeReferences().Concat(application.GetTypes())
            .Where(type => type.Name.Contains('`')).Select(type => type.FullName.Split('`')[0]);
        IEnumerable<string> genericMethods = application.GetTypes().SelectMany(type => type.Methods)
            .Where(method => method.HasGenericParameters).Select(method => $"{method.DeclaringType}.{method.Name}");
        IEnumerable<string> arrays = application.GetMemberReferences().Select(member => member.DeclaringType).OfType<ArrayType>()
            .Select(array => array.ElementType.FullName).Distinct();
        return genericTypes.Concat(genericMethods).Select(name => $"{name} is generic, which nanoFramework 1.x cannot run.")
            .Concat(arrays.Select(name => $"An array of {name} is multi-dimensional, which nanoFramework cannot run. Use an array of arrays."));
    }

    // From a copy, so that a build node that stays running holds no file open.
    private static ModuleDefinition Read(string path) => ModuleDefinition.ReadModule(new MemoryStream(File.ReadAllBytes(path)));
}
