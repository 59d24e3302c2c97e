using TmLed.Testing;

namespace TmLed.Desktop.Tests.Programs;

[TestClass]
public class TestPanelTests
{
    public static IEnumerable<Chip> Chips => Enum.GetValues<Chip>();

    private static Wiring Dotted => Wiring.CommonCathode(Chip.TM1628, 4);

    private static Wiring Clock => Wiring.CommonCathode(Chip.TM1628, [1, 2, 3, 4], [1, 2, 3, 4, 5, 6, 7]).WithColon(1, 2, 8);

    /// <summary>Breaks the shortest time for which STB may be high.</summary>
    internal static void PulseStrobeTooFast(Wires wires)
    {
        wires.Now += 10_000;
        foreach (bool level in new[] { false, true, false, true })
        {
            wires.Drive(Wires.Stb, level);
        }

        wires.Now += 10_000;
    }

    [TestMethod]
    [DynamicData(nameof(Chips))]
    public void EveryChipShowsTextAndAnswersEachKey(Chip chip)
    {
        using var panel = new TestPanel(Datasheet.Of($"{chip}").GridsAreAnodes ? Wiring.CommonAnode(chip, 4) : Wiring.CommonCathode(chip, 4));
        Assert.AreEqual("    ", panel.Text);
        panel.Display.Show("-1A8");
        panel.Display.Brightness = 2;
        Assert.AreEqual(("-1A8", 2), (panel.Text, panel.Brightness));
        Keys[] all = [.. Enumerable.Range(0, panel.Display.Wiring.KeyCount).Select(bit => (Keys)(1 << bit))];
        if (all.Length > 0)
        {
            CollectionAssert.AreEqual(all, Presses(panel, all));
        }
    }

    [TestMethod]
    [DataRow("12.34", "12.34")]
    [DataRow("7", "7   ")]
    [DataRow(".5", " .5  ")]
    [DataRow("12:34", "12.34")]
    [DataRow("Err", "Err ")]
    [DataRow("BOLD", "b0Ld")]
    [DataRow("SET", "5Et ")]
    [DataRow("[x]", "CH) ")]
    [DataRow("-3\u00B0C", "-3\u00B0C")]
    [DataRow("Hi!", "Hi! ")]
    [DataRow("5\u00B5", "5\uFFFD  ")]
    public void SevenSegmentsReadAsTheyLook(string shown, string read) => Assert.AreEqual(read, Shown(Dotted, shown));

    [TestMethod]
    [DataRow("BOSS", "BOSS")]
    [DataRow("W1k0", "W1k0")]
    [DataRow("fx", "FX  ")]
    public void FourteenSegmentsTellMoreApart(string shown, string read) => Assert.AreEqual(read, Shown(Wiring.FourteenSegment(Chip.TM1623, 4), shown));

    [TestMethod]
    [DataRow(7)]
    [DataRow(14)]
    public void WhatIsReadLightsTheSameSegments(int segments)
    {
        using var panel = new TestPanel(segments == 7 ? Wiring.CommonCathode(Chip.TM1623, 1) : Wiring.FourteenSegment(Chip.TM1623, 1));
        foreach (char character in Enumerable.Range(' ', 95).Select(code => (char)code))
        {
            panel.Display.Show($"{character}");
            int lit = panel.Segments[0];
            Assert.DoesNotContain('\uFFFD', panel.Text);
            Assert.IsTrue(panel.Display.Show(panel.Text));
            Assert.AreEqual(lit, panel.Segments[0], $"{character}");
        }
    }

    [TestMethod]
    [DataRow(false, false)]
    [DataRow(false, true)]
    [DataRow(true, false)]
    [DataRow(true, true)]
    public void AReversedOrFlippedPanelReadsAsItIsMounted(bool reversed, bool flipped)
    {
        Wiring Mounted(Wiring wiring) => (reversed, flipped) switch
        {
            (true, true) => wiring.Reversed().Flipped(),
            (true, false) => wiring.Reversed(),
            (false, true) => wiring.Flipped(),
            _ => wiring,
        };
        Assert.AreEqual("1.234", Shown(Mounted(Dotted), "1.234"));
        Assert.AreEqual("12:34", Shown(Mounted(Clock), "12:34"));
        Assert.AreEqual("RK7y", Shown(Mounted(Wiring.FourteenSegment(Chip.TM1623, 4)), "RK7y"));
        Assert.AreEqual("1234.5678", Shown(Mounted(Boards.QyfV1), "1234.5678"));
    }

    [TestMethod]
    public void TheViewerTurnsWithTheDisplay()
    {
        using var panel = new TestPanel(Boards.Tm1637Clock);
        panel.Display.ShowTime(12, 34);
        panel.Display.IsFlipped = true;
        Assert.AreEqual(("12:34", 0x74), (panel.Text, (int)panel.Model.Ram[0]));
    }

    [TestMethod]
    public void EachDigitIsReadByItsOwnWiring()
    {
        // A half digit, two in different orders, and fourteen segments with one middle bar.
        Wiring wiring = Wiring.Matrix(Chip.TM1668, 4)
            .WithDigit(3, 0, 1, 2, 0, 0, 0, 0)
            .WithDigit(1, 1, 5, 7, 4, 3, 2, 6, 8)
            .WithDigit(4, 8, 3, 1, 5, 6, 7, 2, 4)
            .WithDigit(2, 1, 2, 3, 4, 5, 6, 7, 7, 8, 9, 10, 12, 13, 14);
        Assert.AreEqual("12.3K", Shown(wiring, "12.3K"));
        Assert.AreEqual("1  F", Shown(wiring, "7  F"));
        Assert.AreEqual("R4.51", Shown(wiring.Reversed(), "R4.51"));
        Assert.AreEqual("R4.5I", Shown(wiring.Flipped(), "R4.5I"));
    }

    [TestMethod]
    public void AColonOfTwoLedsNeedsBoth()
    {
        using var panel = new TestPanel(Clock.WithColon(1, 3, 8));
        panel.Display.ShowTime(9, 5, zeroPad: false);
        Assert.AreEqual(" 9:05", panel.Text);
        panel.Display.SetLed(3, 8, false);
        Assert.AreEqual(" 9\uFFFD05", panel.Text);
    }

    [TestMethod]
    public void ItReadsTheLedsAndNotWhatTheDriverWasGiven()
    {
        using var panel = new TestPanel(Dotted);
        panel.Display.Show("1234");
        panel.Model.Ram[0] = 0x87;
        panel.Model.Ram[2] = 0x09;
        Assert.AreEqual("7.\uFFFD34", panel.Text);
        CollectionAssert.AreEqual((int[])[0x87, 0x09, 0x4F, 0x66], panel.Segments.ToArray());
        panel.Display.IsOn = false;
        Assert.AreEqual("    ", panel.Text);
    }

    [TestMethod]
    public void UpsideDownTheLastGridIsTheFirstDigitAndItsDotLeads()
    {
        using var panel = new TestPanel(Dotted.Flipped());
        Array.ForEach([5, 6, 8], seg => panel.Display.SetLed(4, seg, true));
        Assert.AreEqual(".1   ", panel.Text);
    }

    [TestMethod]
    public void IndicatorsAndAMatrixAreReadApartFromText()
    {
        using var board = new TestPanel(Boards.LedAndKey);
        board.Display.SetIndicator(2, true);
        Assert.AreEqual(("        ", "00100000"), (board.Text, string.Concat(board.Indicators.Select(lit => lit ? 1 : 0))));

        using var matrix = new TestPanel(Wiring.Matrix(Chip.TM1638));
        matrix.Display.SetLed(8, 10, true);
        Assert.AreEqual(("", true, false), (matrix.Text, matrix.IsLit(8, 10), matrix.IsLit(8, 9)));
        Assert.Contains("no LED at GRID9, SEG1; this wiring has GRID1 to GRID8", Assert.Throws<ArgumentException>(() => matrix.IsLit(9, 1)).Message);
    }

    [TestMethod]
    public void HoldTakesTheWiringsKeysAndNoOthers()
    {
        using var panel = new TestPanel(Boards.LedAndKey);
        CollectionAssert.AreEqual(new[] { Keys.S2 | Keys.S5 }, Presses(panel, Keys.S2 | Keys.S5));
        panel.Hold(Keys.S2);
        Assert.Contains("keys is S1, S9; the wiring has S1 to S8.", Assert.Throws<ArgumentException>(() => panel.Hold(Keys.S1 | Keys.S9)).Message);
        Assert.AreEqual(new Key(3, 3), panel.Model.HeldKeys.Single());
    }

    [TestMethod]
    public void AViolationFailsEveryReadingFromThenOn()
    {
        using var panel = new TestPanel(Dotted);
        PulseStrobeTooFast(panel.Wires);
        panel.Display.Show("1");
        Func<object>[] readings = [() => panel.Text, () => panel.Segments, () => panel.Indicators, () => panel.Brightness, () => panel.IsLit(1, 1)];
        Array.ForEach(readings, reading => Assert.Contains("PWSTB", Assert.Throws<InvalidOperationException>(reading).Message));
    }

    [TestMethod]
    public void AViolationThatNothingReadFailsDispose()
    {
        var panel = new TestPanel(Dotted);
        PulseStrobeTooFast(panel.Wires);
        Assert.Contains("PWSTB", Assert.Throws<InvalidOperationException>(panel.Dispose).Message);
    }

    [TestMethod]
    public void AnotherThreadsUpdateIsSeenWholeOrNotAtAll()
    {
        using var panel = new TestPanel(Dotted);
        panel.Display.Show("1111");
        var writer = Task.Run(() => Enumerable.Range(0, 500).ToList().ForEach(count => panel.Display.Show(count % 2 == 0 ? "8888" : "1111")));
        do
        {
            Assert.IsTrue(panel.Text is "1111" or "8888");
        }
        while (!writer.IsCompleted);
        Assert.IsNull(writer.Exception);
    }

    private static string Shown(Wiring wiring, string text)
    {
        using var panel = new TestPanel(wiring);
        panel.Display.Show(text);
        return panel.Text;
    }

    private static List<Keys> Presses(TestPanel panel, params Keys[] taps)
    {
        List<Keys> presses = [];
        using var buttons = new ButtonService(panel.Display);
        buttons.Press += presses.Add;
        Array.ForEach(taps, keys => panel.Tap(buttons, keys));
        return presses;
    }
}
