using TmLed.Cli;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>The driver's chip table against the model's, through the pins.</summary>
[TestClass]
public class ChipTests
{
    public static IEnumerable<Chip> Chips => Enum.GetValues<Chip>().Where(chip => !Datasheet.Of(chip.ToString()).IsTwoWire);

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void EveryLedOfEveryModeLightsAloneAndNoOtherIsAccepted(Chip chip)
    {
        foreach (Mode mode in Datasheet.Of(chip.ToString()).Modes)
        {
            using var lab = new Lab(chip);
            using LedDisplay display = lab.Display(Wiring.Matrix(chip, mode.Grids));
            Assert.AreEqual(mode.Command, lab.Model.ModeCommand);
            foreach (Led led in from grid in Enumerable.Range(0, 10) from seg in Enumerable.Range(0, 18) select new Led(grid, seg))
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
    public void DefaultWiringsShowEveryDigitCountThatFits(Chip chip, int cathode, int anode)
    {
        const string Cells = "3F 06 5B 4F 66 6D 7D 07 7F 6F 40";
        void Check(int most, Func<Chip, int, Wiring> wiring, Func<Datasheet, int, Panel> panel)
        {
            for (int digits = 1; digits <= most; digits++)
            {
                using var lab = new Lab(chip);
                using LedDisplay display = lab.Display(wiring(chip, digits));
                display.Show("0123456789-");
                Assert.AreEqual(Cells[..((3 * digits) - 1)], Picture.Hex(panel(lab.Model.Sheet, digits).Cells(lab.Model)));
                lab.AssertNoViolation();
            }

            Assert.Throws<ArgumentException>(() => wiring(chip, most + 1));
        }

        Check(cathode, Wiring.CommonCathode, Panel.Cathode);
        Check(anode, Wiring.CommonAnode, Panel.Anode);
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void EveryKeyIsReadAloneAndAllTogether(Chip chip)
    {
        using var lab = new Lab(chip, separateDout: chip == Chip.TM1623);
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

        lab.Hold(buttons, keys);
        Assert.AreEqual(string.Join('+', keys), display.Wiring.NameOf(buttons.HeldKeys));
        lab.AssertNoViolation();
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void RamThatStartsAllOnesIsNeverSeen(Chip chip)
    {
        using var lab = new Lab(chip);
        Array.Fill(lab.Model.Ram, (byte)0xFF);
        lab.Wires.FrameEnded += _ => lab.AssertLit([]);
        using LedDisplay display = lab.Display(Wiring.CommonCathode(chip, 4));
        Assert.IsTrue(lab.Model.IsOn);
        Assert.AreEqual(0, lab.Model.Ram.Max());
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void PeriodicRefreshMendsAResetChip(Chip chip)
    {
        using var lab = new Lab(chip);
        using LedDisplay display = lab.Display(Wiring.CommonCathode(chip, 4));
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
