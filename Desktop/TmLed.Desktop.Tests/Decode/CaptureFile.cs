using System.Text;
using System.Text.RegularExpressions;
using TmLed.Desktop.Tests.Programs;

namespace TmLed.Desktop.Tests.Decode;

/// <summary>A temporary file to run <c>tmled decode</c> on.</summary>
internal sealed partial class CaptureFile : IDisposable
{
    public CaptureFile(byte[] content) => File.WriteAllBytes(Path, content);

    public CaptureFile(string content)
        : this(Encoding.UTF8.GetBytes(content))
    {
    }

    public string Path { get; } = System.IO.Path.GetTempFileName();

    /// <summary>The lines that have a time, without it and joined by "|".</summary>
    public static string Events(string output) => string.Join('|', TimedLine().Matches(output).Select(line => line.Groups[1].Value));

    public string Output(string chip, params string[] options) => Tool.Output(["decode", Path, "--chip", chip, .. options]);

    public string Error(string chip, params string[] options) => Tool.Error(["decode", Path, "--chip", chip, .. options]);

    public (int Status, string Output, string Error) Run(string chip, params string[] options) => Tool.Run(["decode", Path, "--chip", chip, .. options]);

    public void Dispose() => File.Delete(Path);

    [GeneratedRegex(@"^ *-?[0-9.]+ s +(?:#[0-9]+ +)?(.*)$", RegexOptions.Multiline)]
    private static partial Regex TimedLine();
}
