using System.CommandLine;

namespace TmLed.Cli;

/// <summary>Checks the files to be written before anything runs, so that an hour of the clock does not end in a mistyped folder.</summary>
internal static class OutputFiles
{
    /// <summary>The path that an option gives, or null without it.</summary>
    public static string? PathOf(ParseResult given, Option<string> option)
    {
        string? path = given.GetValue(option);
        return path == null || (path.Length > 0 && !Directory.Exists(path) && Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            ? path
            : throw new ArgumentException($"{option.Name} is '{path}'; it must name a file in a folder that exists.");
    }

    /// <summary>Tells whether writing to one path would replace what was written to the other.</summary>
    public static bool AreOneFile(string first, string second)
    {
        bool isDevice = Path.GetDirectoryName(first) == "/dev";
        StringComparison names = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return !isDevice && (WithoutLinks(first).Equals(WithoutLinks(second), names) || AreHardLinked(first, second));
    }

    private static string WithoutLinks(string path)
    {
        var file = new FileInfo(Path.TrimEndingDirectorySeparator(path));
        if (file.DirectoryName == null)
        {
            return file.FullName;
        }

        file = new FileInfo(Path.Combine(WithoutLinks(file.DirectoryName), file.Name));
        return file.LinkTarget == null ? file.FullName : WithoutLinks(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    // Only a lock shows it. What has no length is left alone: it may be a pipe, which opening would disturb.
    private static bool AreHardLinked(string first, string second)
    {
        if (!new[] { first, second }.All(path => new FileInfo(WithoutLinks(path)) is { Exists: true, Length: > 0 }))
        {
            return false;
        }

        using FileStream held = File.Open(first, FileMode.Open, FileAccess.Write, FileShare.None);
        try
        {
            File.Open(second, FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }
}
