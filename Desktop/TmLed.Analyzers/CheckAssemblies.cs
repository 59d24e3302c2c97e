using Microsoft.Build.Framework;

namespace TmLed.Analyzers;

// An analyzer may not read files, but this class runs in MSBuild and not in the compiler.
#pragma warning disable RS1035

/// <summary>The build's task that refuses what a device cannot run. No setting turns it off, as one can an analyzer.</summary>
public sealed class CheckAssemblies : Microsoft.Build.Utilities.Task
{
    [Required]
    public string Project { get; set; } = "";

    [Required]
    public string Compiled { get; set; } = "";

    public string[] References { get; set; } = [];

    public override bool Execute()
    {
        foreach ((string code, string message) in AssemblyFaults.Find(File.ReadAllBytes(Compiled), References.Select(File.ReadAllBytes)))
        {
            Log.LogError(subcategory: null, code, helpKeyword: null, Project, 0, 0, 0, 0, message);
        }

        return !Log.HasLoggedErrors;
    }
}
