using System.Text;
using TmLed.Cli;

namespace TmLed.Desktop.Tests.Decode;

/// <summary>When a firmware pulses STB.</summary>
public enum Strobe
{
    IdlesHigh,
    BeforeEachFrame,
    AfterEachFrame,
}

/// <summary>
/// A three-wire firmware's edges to the nanosecond, and what an analyser of any speed makes of them. Frames are written
/// as "40|C0 3F", where "20ms" is a pause and "3F:7" only a byte's first seven bits. The bytes after a 42 are the chip's.
/// </summary>
internal sealed record Waveform(string Frames)
{
    public const int Stb = 0;
    public const int Clk = 1;
    public const int Dio = 2;
    private const int Dout = 3;

    // How long the chip takes to put out a key bit.
    private const int OutputDelay = 300;

    /// <summary>The times are in nanoseconds.</summary>
    public int Low { get; init; } = 5000;

    public int High { get; init; } = 5000;

    /// <summary>From a change of DIO to CLK's rise. If it is longer than <see cref="Low"/>, DIO changes while CLK is high.</summary>
    public int Setup { get; init; } = 3000;

    /// <summary>STB's pulse between two frames.</summary>
    public int Gap { get; init; } = 10_000;

    /// <summary>For which CLK idles after each byte, once it has been high.</summary>
    public int Rest { get; init; }

    /// <summary>From CLK's return to its idle level to the end of the frame.</summary>
    public int Tail { get; init; } = 2000;

    public bool ClkIdlesLow { get; init; }

    public Strobe Strobe { get; init; }

    /// <summary>Whether the chip answers on a fourth channel.</summary>
    public bool HasDout { get; init; }

    /// <summary>The CSV's first line.</summary>
    public string Labels { get; init; } = "Time [ns],STB,CLK,DIO";

    /// <summary>The frames that write this RAM a byte at a time. In the pattern, A stands for the address command and D for the byte.</summary>
    public static string ByteByByte(string pattern, IEnumerable<byte> ram, int step = 1) => string.Join('|', ram.Index().Where(entry => entry.Index % step == 0).Select(entry =>
        string.Concat(pattern.Select(letter => letter switch { 'A' => $"{0xC0 + entry.Index:X2}", 'D' => Picture.Hex([entry.Item]), _ => $"{letter}" }))));

    /// <summary>A row for each sample that differs from the one before, and for the last.</summary>
    public CaptureFile Sampled(int period = 100, int phase = 0)
    {
        var text = new StringBuilder(Labels + "\n");
        bool[] levels = new bool[HasDout ? 4 : 3];
        foreach (IGrouping<long, Edge> sample in Edges().GroupBy(edge => (edge.Time + phase + period - 1) / period))
        {
            sample.ToList().ForEach(edge => levels[edge.Pin] = edge.Level);
            text.Append(sample.Key * period).Append(',').AppendJoin(',', levels.Select(level => level ? 1 : 0)).Append('\n');
        }

        return new(text.ToString());
    }

    /// <summary>Plays the firmware's side into a live model.</summary>
    public void Drive(Wires wires)
    {
        long start = wires.Now + Gap;
        foreach (Edge edge in Edges())
        {
            wires.Now = start + edge.Time;
            wires.Drive(edge.Pin switch { Stb => Wires.Stb, Clk => Wires.Clk, _ => Wires.Dio }, edge.IsChips ? null : edge.Level);
        }
    }

    public IEnumerable<Edge> Edges()
    {
        int output = HasDout ? Dout : Dio;
        List<Edge> edges = [new(0, Stb, Strobe != Strobe.AfterEachFrame), new(0, Clk, !ClkIdlesLow), new(0, Dio, true), new(0, output, true)];
        long now = 0;
        void After(long delay, int pin, bool level) => edges.Add(new(now += delay, pin, level));
        foreach (string frame in Frames.Split('|'))
        {
            if (frame.EndsWith("ms", StringComparison.Ordinal))
            {
                now += 1_000_000 * long.Parse(frame[..^2], null);
                continue;
            }

            if (Strobe != Strobe.AfterEachFrame)
            {
                After(0, Stb, true);
                After(Gap, Stb, false);
            }

            foreach ((int index, string item) in frame.Split(' ').Index())
            {
                bool isAnswer = index > 0 && frame.StartsWith("42", StringComparison.Ordinal);
                for (int bit = 0; bit < (item.Length > 2 ? item[3] - '0' : 8); bit++)
                {
                    bool isOne = (Convert.ToByte(item[..2], 16) & (1 << bit)) != 0;
                    long fall = now + High;
                    edges.Add(isAnswer ? new(fall + Math.Min(OutputDelay, Low), output, isOne, IsChips: true) : new(fall + Low - Setup, Dio, isOne));
                    After(High, Clk, false);
                    After(Low, Clk, true);
                }

                if (Rest != 0)
                {
                    After(High, Clk, !ClkIdlesLow);
                    now += Rest - High;
                }
            }

            After(High, Clk, !ClkIdlesLow);
            After(Tail, Stb, Strobe != Strobe.BeforeEachFrame);
            if (Strobe == Strobe.AfterEachFrame)
            {
                After(Gap, Stb, false);
            }
        }

        After(Gap, Clk, !ClkIdlesLow);
        return edges.OrderBy(edge => edge.Time);
    }

    public sealed record Edge(long Time, int Pin, bool Level, bool IsChips = false);
}
