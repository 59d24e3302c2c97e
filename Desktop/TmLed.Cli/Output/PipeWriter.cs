using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace TmLed.Cli;

/// <summary>Writes to a pipe and notices when its reader has gone, which <see cref="Console.Out"/> hides.</summary>
internal sealed class PipeWriter(Stream pipe, Encoding encoding) : TextWriter
{
    private const int UnixStandardOutput = 1;
    private const int WindowsStandardOutput = -11;

    /// <summary>Whether the reader has gone. What is written from then on is dropped.</summary>
    public bool IsClosed { get; private set; }

    public override Encoding Encoding => encoding;

    /// <summary>Redirected standard output: a <see cref="PipeWriter"/>, unless it is a file.</summary>
    public static TextWriter OpenStandardOutput()
    {
        nint handle = OperatingSystem.IsWindows() ? GetStdHandle(WindowsStandardOutput) : UnixStandardOutput;
        var stream = new FileStream(new SafeFileHandle(handle, ownsHandle: false), FileAccess.Write, bufferSize: 0);

        // In a file, a FileStream would keep a position of its own and write over other programs' output.
        return stream.CanSeek ? Console.Out : new PipeWriter(stream, Console.OutputEncoding);
    }

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        try
        {
            pipe.Write(encoding.GetBytes(value ?? ""));
        }
        catch (IOException)
        {
            IsClosed = true;
        }
    }

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int which);
}
