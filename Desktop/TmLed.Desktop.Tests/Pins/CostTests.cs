namespace TmLed.Desktop.Tests.Pins;

/// <summary>
/// Exact costs. A frame takes 2 calls for STB and 16 a byte for CLK, plus one for each change of DIO;
/// a key read adds 2 mode changes and its samples.
/// </summary>
[TestClass]
public class CostTests
{
    public static IEnumerable<Chip> ChipsWithKeys => ChipTests.Chips.Where(chip => Datasheet.Of(chip.ToString()).Keys.Any());

    [TestMethod]
    [DataRow("654321", "40|C0 7D 00 6D 00 66 00 4F 00 5B 00 06", 4 + (13 * 16) + 28)]
    [DataRow("123457", "40|CA 07", 4 + (3 * 16) + 8)]
    [DataRow("223457", "44|C0 5B|CA 07", 6 + (5 * 16) + 16)]
    [DataRow("123456", "", 0)]
    public void SixDigits(string text, string frames, int pinCalls) =>
        Costs(Chip.TM1620, Wiring.CommonCathode(Chip.TM1620, 6), display => display.Show("123456"), display => display.Show(text), frames, pinCalls);

    [TestMethod]
    public void CommonAnode() => Costs(
        Chip.TM1618,
        Wiring.CommonAnode(Chip.TM1618, 4),
        display => display.Show("    "),
        display => display.Show("1234"),
        "40|C0 06 00 0F 00 0D 00 06 00 02 00 08 00 0E",
        4 + (15 * 16) + 21);

    // A start and a stop take 4 calls, a byte 18, and letting go of DIO after the last bit of C0 another 2.
    [TestMethod]
    public void TwoWire() => Costs(
        Chip.TM1637,
        Wiring.CommonAnode(Chip.TM1637, 6),
        display => display.Show("123456"),
        display => display.Show("654321"),
        "40|C0 7D 6D 66 4F 5B 06",
        (2 * 4) + (8 * 18) + 2 + 29);

    [TestMethod]
    public void SmallOperations()
    {
        void Costs(Action<LedDisplay> act, string frames, int pinCalls) =>
            CostTests.Costs(Chip.TM1620, Wiring.CommonCathode(Chip.TM1620, 4), display => display.Show("1234"), act, frames, pinCalls);

        Costs(display => display.Brightness = 0, "88", 2 + 16 + 3);
        Costs(display => display.SetLed(1, 13, true), "40|C1 10", 4 + (3 * 16) + 8);
        Costs(display => display.ShowTime(12, 34), "40|C2 DB", 4 + (3 * 16) + 9);
        Costs(display => display.ShowNumber(1235), "40|C6 6D", 4 + (3 * 16) + 10);
        Costs(display => display.Refresh(), "40|C0 06 00 5B 00 4F 00 66 00 00 00 00 00|00|8F", 3 + 8 + (16 * 16) + 23);
    }

    [TestMethod]
    public void AnIdlePoll()
    {
        using var lab = new Lab(Chip.TM1618);
        using LedDisplay display = lab.Display(Wiring.CommonCathode(Chip.TM1618, 4));
        using ButtonService buttons = lab.Buttons(display);
        lab.TakeFrames();
        (long calls, long reads) = (lab.Board.PinCalls, lab.Board.Reads);
        buttons.Poll(1000);
        Assert.AreEqual(("42 00 00 00", 2L + (4 * 16) + 4 + 2 + 5, 5L), (lab.TakeFrames(), lab.Board.PinCalls - calls, lab.Board.Reads - reads));
    }

    // A three-wire chip's keys are read one by one, and a two-wire chip shows that it is idle in its acknowledge and two bits.
    [TestMethod]
    [DynamicData(nameof(ChipsWithKeys))]
    public void AnIdlePollReadsOnlyWhatCouldChangeItsOutcome(Chip chip)
    {
        using var lab = new Lab(chip);
        using LedDisplay display = lab.Display(Wiring.Matrix(chip));
        using ButtonService buttons = lab.Buttons(display);
        long before = lab.Board.Reads;
        buttons.Poll(1000);
        Assert.AreEqual(lab.Model.Sheet.IsTwoWire ? 3 : lab.Model.Sheet.Keys.Count(), lab.Board.Reads - before);
    }

    [TestMethod]
    [DynamicData(nameof(ChipsWithKeys))]
    public void EveryKeyAndEveryFaultIsSeenByThePollAfterAnIdleOne(Chip chip)
    {
        foreach (Key key in Datasheet.Of(chip.ToString()).Keys)
        {
            using var lab = new Lab(chip);
            using LedDisplay display = lab.Display(Wiring.Matrix(chip).WithKeys(key.K, key.Ks));
            using var buttons = new ButtonService(display) { DebounceMilliseconds = 0 };
            (Keys Held, bool IsFaulted) AfterAnIdlePoll(Key[] held, WireFault fault)
            {
                lab.Wires.Fault = WireFault.None;
                lab.Hold(buttons);
                lab.Model.Hold(held);
                lab.Wires.Fault = fault;
                lab.Poll(buttons);
                return (buttons.HeldKeys, buttons.IsFaulted);
            }

            Assert.AreEqual((Keys.S1, false), AfterAnIdlePoll([key], WireFault.None), $"{key}");
            Assert.AreEqual((Keys.None, true), AfterAnIdlePoll([], WireFault.DataStuckHigh), $"{key}");
            Assert.AreEqual((Keys.None, true), AfterAnIdlePoll([], WireFault.Unplugged), $"{key}");
            lab.AssertNoViolation();
        }
    }

    [TestMethod]
    public void BytesAfterTheLastListedKeyAreNotClocked()
    {
        using var lab = new Lab(Chip.TM1628);
        using LedDisplay display = lab.Display(Wiring.Matrix(Chip.TM1628).WithKeys(k: 1, 3, 1, 2));
        using ButtonService buttons = lab.Buttons(display);
        Assert.EndsWith("|42 00 00|42 00 00", lab.TakeFrames());
    }

    private static void Costs(Chip chip, Wiring wiring, Action<LedDisplay> prepare, Action<LedDisplay> act, string frames, int pinCalls)
    {
        using var lab = new Lab(chip);
        using LedDisplay display = lab.Display(wiring);
        prepare(display);
        lab.TakeFrames();
        long before = lab.Board.PinCalls;
        act(display);
        Assert.AreEqual((frames, (long)pinCalls), (lab.TakeFrames(), lab.Board.PinCalls - before));
    }
}
