using TmLed.Cli;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>The driver's chip table against the model's, through the pins.</summary>
[TestClass]
public class ChipTests
{
    public static IEnumerable<Chip> Chips => Enum.GetValues<Chip>();

    /// <summary>Each chip behind pin calls of 10 ns and of 6 µs.</summary>
    public static IEnumerable<(Chip, int)> ChipsAndSpeeds => Chips.SelectMany(chip => new[] { (chip, 10), (chip, 6000) });

    /// <summary>Four digits with a grid each.</summary>
    public static Wiring FourDigits(Chip chip) => Datasheet.Of(chip.ToString()).GridsAreAnodes ? Wiring.CommonAnode(chip, 4) : Wiring.CommonCathode(chip, 4);

    [TestMethod]
    [DynamicData(nameof(ChipsAndSpeeds))]
    public void EveryLedOfEveryModeLightsAloneAndNoOtherIsAccepted(Chip chip, int pinNanoseconds)
    {
        foreach (Mode mode in Datasheet.Of(chip.ToString()).Modes)
        {
            using var lab = new Lab(chip, pinNanoseconds);
            using LedDisplay display = lab.Display(Wiring.Matrix(chip, mode.Grids));
            Assert.AreEqual(mode.Command, lab.Model.ModeCommand);
            foreach (Led led in from grid in Enumerable.Range(0, 18) from seg in Enumerable.Range(0, 18) select new Led(grid, seg))
            {
                if (led.Grid >= 1 && led.Grid <= mode.Grids && mode.Segs.Contains(led.Seg))
                {
                    display.SetLed(led.Grid, led.Seg, true);
                    lab.AssertLit([led]);
                    display.SetLed(led.Grid, led.Seg, false);
                }
                else
                {
                    Assert.ThrowsExactly<ArgumentException>(() => display.SetLed(led.Grid, led.Seg, true));
                }
            }

            lab.AssertNoViolation();
        }
    }

    [TestMethod]
    [DataRow(Chip.TM1616, 4, 0)]
    [DataRow(Chip.TM1618, 5, 5)]
    [DataRow(Chip.TM1620, 6, 0)]
    [DataRow(Chip.TM1620B, 6, 6)]
    [DataRow(Chip.TM1623, 7, 11)]
    [DataRow(Chip.TM1624, 7, 11)]
    [DataRow(Chip.TM1628, 7, 10)]
    [DataRow(Chip.TM1630, 5, 0)]
    [DataRow(Chip.TM1638, 8, 10)]
    [DataRow(Chip.TM1668, 7, 10)]
    [DataRow(Chip.TM1636, 0, 4)]
    [DataRow(Chip.TM1637, 0, 6)]
    [DataRow(Chip.TM1640, 16, 8)]
    [DataRow(Chip.TM1650, 4, 0)]
    [DataRow(Chip.TM1629A, 8, 16)]
    [DataRow(Chip.TM1639, 8, 8)]
    [DataRow(Chip.PT6961, 7, 11)]
    [DataRow(Chip.FD620, 5, 0)]
    [DataRow(Chip.TM1651, 0, 4)]
    [DataRow(Chip.FD6551, 5, 0)]
    [DataRow(Chip.TM1629B, 8, 14)]
    [DataRow(Chip.TM1629C, 8, 15)]
    public void DefaultWiringsShowEveryDigitCountThatFits(Chip chip, int cathode, int anode)
    {
        const string Cells = "3F 06 5B 4F 66 6D 7D 07 7F 6F 40 77 7C 39 5E 79";
        void Check(int most, Func<Chip, int, Wiring> wiring, Func<Datasheet, int, Panel> panel)
        {
            for (int digits = 1; digits <= most; digits++)
            {
                using var lab = new Lab(chip);
                using LedDisplay display = lab.Display(wiring(chip, digits));
                display.Show("0123456789-ABCDE");
                Assert.AreEqual(Cells[..((3 * digits) - 1)], Picture.Hex(panel(lab.Model.Sheet, digits).Cells(lab.Model)));
                lab.AssertNoViolation();
            }

            Assert.Throws<ArgumentException>(() => wiring(chip, most + 1));
        }

        Check(cathode, Wiring.CommonCathode, Panel.Cathode);
        Check(anode, Wiring.CommonAnode, Panel.Anode);
    }

    [TestMethod]
    [DynamicData(nameof(ChipsAndSpeeds))]
    public void EveryKeyIsReadAloneAndTogetherAndAMissingChipIsAFault(Chip chip, int pinNanoseconds)
    {
        using var lab = new Lab(chip, pinNanoseconds, separateDout: chip == Chip.TM1623);
        using LedDisplay display = lab.Display(Wiring.Matrix(chip));
        Key[] keys = [.. lab.Model.Sheet.Keys];
        Assert.AreEqual(keys.Length, display.Wiring.KeyCount);
        if (keys.Length == 0)
        {
            Assert.ThrowsExactly<ArgumentException>(() => new ButtonService(display));
            return;
        }

        using ButtonService buttons = lab.Buttons(display);
        foreach ((int index, Key key) in keys.Index())
        {
            lab.Hold(buttons, key);
            lab.Hold(buttons);
            Assert.AreEqual($"down S{index + 1}; up S{index + 1}", lab.TakeEvents());
        }

        // The two-wire chips report one key at a time, and TM1650 a pair on KI1 and KI2 as well.
        Key[] together = !lab.Model.Sheet.IsTwoWire ? keys : chip == Chip.TM1650 ? [new(1, 3), new(2, 3)] : [keys[^1]];
        lab.Hold(buttons, together);
        Assert.AreEqual(string.Join('+', together), display.Wiring.NameOf(buttons.HeldKeys));

        lab.Wires.Fault = WireFault.Unplugged;
        lab.Hold(buttons);
        Assert.AreEqual((true, Keys.None), (buttons.IsFaulted, buttons.HeldKeys));
        lab.AssertNoViolation();
    }

    [TestMethod]
    [DynamicData(nameof(ChipsAndSpeeds))]
    public void RamThatStartsAllOnesIsNeverSeen(Chip chip, int pinNanoseconds)
    {
        using var lab = new Lab(chip, pinNanoseconds);
        Array.Fill(lab.Model.Ram, (byte)0xFF);
        lab.Wires.FrameEnded += _ => lab.AssertLit([]);
        using LedDisplay display = lab.Display(FourDigits(chip));
        Assert.IsTrue(lab.Model.IsOn);
        Assert.AreEqual(0, lab.Model.Ram.Max());
    }

    [TestMethod]
    [DynamicData(nameof(ChipsAndSpeeds))]
    public void BrightnessRisesAndResumingNeitherBlanksNorChangesIt(Chip chip, int pinNanoseconds)
    {
        using var lab = new Lab(chip, pinNanoseconds);
        using (LedDisplay before = lab.Display(FourDigits(chip)))
        {
            before.Show("1234");
            foreach (int level in new[] { 0, 2, 3, 4, 5, 6, 7, 1 })
            {
                before.Brightness = level;
                Assert.AreEqual(level, lab.Model.Brightness);
            }
        }

        lab.Wires.Now += 60_000_000_000;

        // A mode command switches some chips off until the next byte.
        lab.Wires.FrameEnded += frame => lab.Events.Add($"{lab.Model.Brightness} {(frame[0] < 0x40 && !lab.Model.IsOn) || lab.Cells().StartsWith("06 5B 4F", StringComparison.Ordinal)}");
        using var after = LedDisplay.Resume(lab.AnyBus(), FourDigits(chip), 1);
        after.Show("1235");
        Assert.AreEqual(("06 5B 4F 6D", "1 True"), (lab.Cells(), lab.Events.Distinct().Single()));
        lab.AssertNoViolation();
    }

    [TestMethod]
    [DynamicData(nameof(ChipsAndSpeeds))]
    public void PeriodicRefreshMendsAResetChip(Chip chip, int pinNanoseconds)
    {
        using var lab = new Lab(chip, pinNanoseconds);
        using LedDisplay display = lab.Display(FourDigits(chip));
        using var service = new DisplayService(display) { RefreshMilliseconds = 80 };
        display.Show("2345");
        display.Brightness = 3;
        lab.Model.Reset();
        display.Show("2345");
        lab.Hold(service);
        lab.AssertLit([]);
        lab.Hold(service);
        Assert.AreEqual(("5B 4F 66 6D", 3), (lab.Cells(), lab.Model.Brightness));
        Assert.AreSame(lab.Model.Sheet.Modes[0], lab.Model.Mode);
        lab.AssertNoViolation();
    }
}
