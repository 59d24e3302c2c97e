using TmLed.Cli;
using TmLed.Desktop.Tests.Pins;

namespace TmLed.Desktop.Tests.Decode;

/// <summary>Random panels, driven with random habits and times, and sampled at random rates.</summary>
[TestClass]
[TestCategory("Slow")]
public class HabitPropertyTests
{
    private const int Cases = 120;

    private static readonly Chip[] Chips = [Chip.TM1616, Chip.TM1618, Chip.TM1620, Chip.TM1620B, Chip.TM1623, Chip.TM1628];
    private static readonly string[] Texts = ["1234", "5607", "8912"];

    private static readonly Func<byte[], string>[] Framings =
    [
        ram => $"40|C0 {Picture.Hex(ram)}",
        ram => $"40|C0 {Picture.Hex([.. ram, .. new byte[16 - ram.Length]])}",
        ram => $"C0|40 {Picture.Hex(ram)}",
        ram => $"40 C0 {Picture.Hex(ram)}",
        ram => Waveform.ByteByByte("44|A D", ram),
        ram => Waveform.ByteByByte("44 A D", ram),
        ram => Waveform.ByteByByte("A|44 D", ram),
        ram => "44|" + Waveform.ByteByByte("A D", ram).Replace('|', ' '),
        ram => string.Join('|', Enumerable.Repeat(Waveform.ByteByByte("44|A D|12ms", ram), 3)),
    ];

    [TestMethod]
    public void TheRamIsRightOrADoubtIsPrinted()
    {
        var random = new Random(18);
        (int doubted, int doubtedButRight) = (0, 0);
        for (int round = 0; round < Cases; round++)
        {
            (Chip chip, byte[][] pictures, string call) = RandomPanel(random);
            Waveform firmware = RandomFirmware(random, Datasheet.Of($"{chip}"), pictures);
            int period = random.GetItems([50, 500, 1000, 2000, 5000], 1)[0];
            using CaptureFile file = firmware.Sampled(period, random.Next(period));
            (int status, string output, string error) = file.Run($"{chip}", round % 3 == 0 ? [.. Texts.Select(text => "--shows=" + text)] : []);

            string context = $"round {round}, {period} ns: {firmware}\n{output}{error}";
            bool isRight = CaptureFile.Events(output).Split('|').Where(line => line.StartsWith("ram", StringComparison.Ordinal)).SequenceEqual(pictures.Select(ram => "ram " + Picture.Hex(ram)));
            bool isDoubted = output.Contains("sample faster", StringComparison.Ordinal) || (output + error).Contains("sample at", StringComparison.Ordinal);
            Assert.IsTrue(isDoubted ? period > 50 : isRight && status < 2 && output.Contains(" 0 violations", StringComparison.Ordinal), context);
            Assert.IsTrue(!output.Contains("only wiring", StringComparison.Ordinal) || output.EndsWith(call, StringComparison.Ordinal), context);
            doubted += isDoubted ? 1 : 0;
            doubtedButRight += isDoubted && isRight ? 1 : 0;
        }

        // The test must not pass for a tool that doubts everything, or that gives up whenever it doubts.
        Assert.IsInRange(Cases / 5, Cases * 3 / 5, doubted);
        Assert.IsGreaterThan(doubted / 2, doubtedButRight);
    }

    private static (Chip Chip, byte[][] Pictures, string Call) RandomPanel(Random random)
    {
        Chip chip = random.GetItems(Chips, 1)[0];
        var pins = ShuffledPins.Of(chip, random);
        (int[] digits, int[] segments) = (pins.Commons[..4], pins.Lines[..7]);
        using var lab = new Lab(chip);
        using LedDisplay display = lab.Display(pins.WiringOf(digits, segments));
        byte[] RamFor(string text) => display.Show(text) ? [.. lab.Model.Ram] : null;
        return (chip, Array.ConvertAll(Texts, RamFor), $"new[] {{ {string.Join(", ", digits)} }}, new[] {{ {string.Join(", ", segments)} }});\n");
    }

    private static Waveform RandomFirmware(Random random, Datasheet sheet, byte[][] pictures)
    {
        Func<byte[], string> framing = random.GetItems(Framings, 1)[0];
        string read = sheet.KeyBytes.Count > 0 ? random.GetItems(["", "42 00 00 00|", "42 00 00:5|", "42 00 00 00 00 00 00|"], 1)[0] : "";
        (int low, int high) = (random.Next(1500, 9000), random.Next(1500, 9000));
        return new("20ms|" + string.Join('|', pictures.Select(ram => $"{framing(ram)}|8F|{read}30ms")))
        {
            Low = low,
            High = high,
            Setup = random.GetItems([random.Next(150, 1000), low + high - random.Next(150, 1000), low - 100], 1)[0],
            Gap = random.Next(1100, 12_000),
            ClkIdlesLow = random.Next(2) == 0,
            Strobe = (Strobe)random.Next(3),
            Labels = random.Next(2) == 0 ? "Time [ns],STB,CLK,DIO" : "Time [ns],A,B,C",
        };
    }
}
