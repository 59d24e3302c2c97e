using System.Device.Gpio;
using TmLed.Cli;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>The model alone, fed waveforms by hand: a checker that cannot object proves nothing.</summary>
[TestClass]
public class ModelTests
{
    private const string StartUp = "00|40|C0 3F 00 00 00 00 00 00 00 00 00 00 00 00 00|8A";

    [TestMethod]
    public void AWaveformAtTheVeryLimitsIsAccepted()
    {
        var host = new Host("TM1623");
        host.Chip.HeldKeys.UnionWith([new(2, 1), new(3, 10)]);
        host.Play(StartUp + "|42 ? ? ? ? ?");
        Assert.IsEmpty(host.Wires.Violations);
        Assert.AreEqual("02 00 00 00 20", Picture.Hex(host.Answer));
        Assert.AreEqual((6, 2), (host.Chip.LitLeds.Count(), host.Chip.Brightness));
    }

    [TestMethod]
    [DataRow("PWCLK low")]
    [DataRow("PWCLK high")]
    [DataRow("tSETUP")]
    [DataRow("tHOLD")]
    [DataRow("PWSTB")]
    [DataRow("tCLK-STB")]
    [DataRow("tWAIT")]
    public void OneNanosecondTooLittleIsReported(string time)
    {
        var host = new Host("TM1618") { Short = time };
        host.Play(StartUp + "|42 ?");
        Assert.IsNotEmpty(host.Wires.Violations);
        host.Wires.Violations.ForEach(violation => Assert.Contains(time + " is ", violation));
    }

    [TestMethod]
    [DataRow("TM1618", "48", "forbidden command 48")]
    [DataRow("TM1618", "41", "forbidden command 41")]
    [DataRow("TM1618", "43", "forbidden command 43")]
    [DataRow("TM1618", "9F", "forbidden command 9F")]
    [DataRow("TM1616", "42", "forbidden command 42")]
    [DataRow("TM1620", "03", "forbidden command 03")]
    [DataRow("TM1630", "01", "forbidden command 01")]
    [DataRow("TM1638", "00", "forbidden command 00")]
    [DataRow("TM1629A", "42", "forbidden command 42")]
    [DataRow("PT6961", "01", "forbidden command 01")]
    [DataRow("FD620", "44", "forbidden command 44")]
    [DataRow("FD620", "CA", "no such address")]
    [DataRow("TM1639", "42 ? ? ?", "over-long read")]
    [DataRow("TM1620", "CC", "no such address")]
    [DataRow("TM1620", "40|CB 00 00", "beyond the end")]
    [DataRow("TM1618", "44|C0 00 00", "second data byte")]
    [DataRow("TM1618", "40 00", "data after command 40")]
    [DataRow("TM1618", "40|42 ?|C0 00", "without a write command")]
    [DataRow("TM1618", "42 ? ? ? ?", "over-long read")]
    [DataRow("TM1618", "42 00", "both sides drive")]
    [DataRow("TM1618", "00|40|C0 00|88", "before the mode and all RAM")]
    [DataRow("TM1630", "40|C0 00 00 00 00 00 00 00 00 00 00|88", "before the mode and all RAM")]
    public void ABrokenRuleIsReported(string chip, string frames, string violation)
    {
        var host = new Host(chip);
        host.Play(frames);
        Assert.Contains(violation, Assert.ContainsSingle(host.Wires.Violations));
    }

    [TestMethod]
    [DataRow("TM1639", 0, 1, "08 00")]
    [DataRow("TM1639", 0, 4, "00 80")]
    [DataRow("TM1639", 1, 2, "40 00")]
    [DataRow("PT6961", 3, 9, "00 00 00 00 04")]
    [DataRow("FD620", 1, 6, "00 00 08 00")]
    [DataRow("FD620", 1, 7, "00 00 00 01")]
    public void AKeyIsWhereItsDatasheetPutsIt(string chip, int k, int ks, string answer)
    {
        var host = new Host(chip);
        host.Chip.Hold([new(k, ks)]);
        host.Play("42" + string.Concat(answer.Split(' ').Select(_ => " ?")));
        Assert.IsEmpty(host.Wires.Violations);
        Assert.AreEqual(answer, Picture.Hex(host.Answer));
    }

    [TestMethod]
    public void ReadingTooEarlyAndSelectingTwoChipsAreReported()
    {
        var early = new Host("TM1618") { Short = "read" };
        early.Play("42 ?");
        Assert.Contains("while CLK is low", early.Wires.Violations[0]);

        var two = new Host("TM1618");
        two.Wires.Attach(new ChipModel(Datasheet.Of("TM1618")), stb: 22);
        two.Wires.Drive(22, false);
        two.Play("40");
        Assert.Contains("two chips", two.Wires.Violations[0]);
    }

    [TestMethod]
    [DataRow("TM1618", "00", true)]
    [DataRow("TM1618", "01", false)]
    [DataRow("TM1623", "00", false)]
    [DataRow("TM1618", "80:7", true)]
    [DataRow("TM1618", "80", false)]
    public void ModeCommandsBlankAndPartBytesAreDropped(string chip, string frame, bool on)
    {
        var host = new Host(chip);
        host.Play(StartUp + "|" + frame);
        Assert.AreEqual(on, host.Chip.IsOn);
    }

    [TestMethod]
    public void RamStartsRandom() => Assert.IsGreaterThan(8, new ChipModel(Datasheet.Of("TM1638")).Ram.Distinct().Count());

    [TestMethod]
    public void TheBoardHasTheEsp32sTraps()
    {
        using var lab = new Lab(Chip.TM1618);
        GpioPin pin = lab.Gpio.OpenPin(Wires.Dio, PinMode.Output);
        Assert.IsFalse(lab.Wires.Level(Wires.Dio));
        pin.Write(PinValue.High);
        Assert.AreEqual(PinValue.Low, pin.Read());
        pin.SetPinMode(PinMode.InputPullUp);
        pin.Toggle();
        Assert.AreEqual(PinValue.High, pin.Read());
        pin.SetPinMode(PinMode.Output);
        Assert.IsFalse(lab.Wires.Level(Wires.Dio));
    }

    // Plays frames with every time at its minimum, and the one named by Short a nanosecond below it.
    // "?" reads a byte, and "80:7" sends only seven bits.
    private sealed class Host
    {
        public Host(string chip)
        {
            Chip = new ChipModel(Datasheet.Of(chip));
            Wires.Attach(Chip);
        }

        public Wires Wires { get; } = new();

        public ChipModel Chip { get; }

        public List<byte> Answer { get; } = [];

        public string Short { get; init; }

        public void Play(string frames)
        {
            foreach (string frame in frames.Split('|'))
            {
                After(Time("PWSTB", 1000), Wires.Stb, false);
                foreach ((int index, string item) in frame.Split(' ').Index())
                {
                    Wires.Now += index == 1 && frame.StartsWith("42", StringComparison.Ordinal) ? Time("tWAIT", 2000) - Time("PWCLK high", 500) : 0;
                    Clock(item);
                }

                After(Time("tCLK-STB", 1000), Wires.Stb, true);
            }
        }

        private void Clock(string item)
        {
            int read = 0;
            for (int bit = 0; bit < (item.Length > 2 ? item[3] - '0' : 8); bit++)
            {
                // DIO goes to the wrong level just after the hold time, and to the right one just before the setup time.
                bool? level = item == "?" ? null : (Convert.ToByte(item[..2], 16) >> bit & 1) != 0;
                After(Time("tHOLD", 100), Wires.Dio, !level);
                After(Time("PWCLK high", 500) - Time("tHOLD", 100), Wires.Clk, false);
                _ = Short == "read" && Wires.Read(Wires.Dio);
                After(Time("PWCLK low", 500) - Time("tSETUP", 100), Wires.Dio, level);
                After(Time("tSETUP", 100), Wires.Clk, true);
                read |= Wires.Read(Wires.Dio) ? 1 << bit : 0;
            }

            Answer.AddRange(item == "?" ? [(byte)read] : []);
        }

        private int Time(string name, int minimum) => name == Short ? minimum - 1 : minimum;

        private void After(int nanoseconds, int pin, bool? level)
        {
            Wires.Now += nanoseconds;
            Wires.Drive(pin, level);
        }
    }
}
