using System.Xml.Linq;
using TmLed.Cli;
using TmLed.Testing;

namespace TmLed.Desktop.Tests.Preview;

/// <summary>The picture and the words that the page is sent for each kind of wiring.</summary>
[TestClass]
public class PanelViewTests
{
    public static IEnumerable<string> BoardNames => WiredPanel.ReadyMade.Select(board => board.Name);

    // tmled knows where each board's LEDs are without asking its wiring.
    [TestMethod]
    [DynamicData(nameof(BoardNames))]
    public void EachBoardLooksAsItDoesInTmled(string name)
    {
        WiredPanel board = SharedOptions.BoardNamed(name);
        using var panel = new TestPanel(board.Wiring);
        panel.Display.Show("1.2:3456789AbCdEF0");
        panel.Display.SetIndicators(0b1100_0000_0100_0101 & ((1 << board.Wiring.IndicatorCount) - 1));
        (Picture expected, Picture actual) = (board.PictureOn(panel.Model), new PanelView(panel).Look().Picture);
        Assert.AreEqual(Leds(expected), Leds(actual with { LampStyle = LampStyle.Round }));
        Assert.AreEqual(name switch { "lkm1638" => LampStyle.TwoColours, "tm1651-battery" => LampStyle.Battery, _ => LampStyle.Round }, actual.LampStyle);
        Assert.Contains("1", Leds(actual));
    }

    [TestMethod]
    public void ACustomPanelHasOnlyItsOwnLeds()
    {
        using var panel = new TestPanel(Wiring.Matrix(Chip.TM1629B)
            .WithDigit(1, 0, 2, 3, 0, 0, 0, 0).WithDigit(2, [.. Enumerable.Range(1, 14)]).WithColon(0, 3, 1).WithColon(0, 3, 2).WithIndicator(4, 1));
        panel.Display.Show("1K");
        panel.Display.SetLed(3, 2, true);
        panel.Display.SetIndicator(0, true);
        (Picture picture, string label) = new PanelView(panel).Look();
        Assert.AreEqual("1" + "11" + "01" + "00001110001001", Leds(picture));
        Assert.AreEqual("Display: 1\uFFFDK; Lit indicators: 0", label);
    }

    [TestMethod]
    public void AFlippedPanelIsTheUprightOneTurnedRound()
    {
        using var panel = new TestPanel(Wiring.CommonCathode(Chip.TM1618, 2));
        panel.Display.IsFlipped = true;
        panel.Display.Show("1.7");
        (Picture picture, string label) = new PanelView(panel).Look();
        Assert.AreEqual(("00011101" + "00001100", "Display: 1.7"), (Leds(picture), label));
        Assert.Contains("rotate(180 ", SvgDrawing.ForPage(picture));
    }

    [TestMethod]
    public void AMatrixHasARowForEachGridAndKeepsThemWhenUnplugged()
    {
        using var panel = new TestPanel(Wiring.Matrix(Chip.TM1618, grids: 4));
        var view = new PanelView(panel);
        panel.Display.SetLed(2, 14, true);
        Assert.AreEqual(("00000000" + "00000001" + new string('0', 16), "Lit LEDs: GRID2 SEG14"), (Leds(view.Look().Picture), view.Look().Label));
        panel.IsUnplugged = true;
        Assert.AreEqual((new string('0', 32), "Lit LEDs: none"), (Leds(view.Look().Picture), view.Look().Label));
    }

    [TestMethod]
    public void AnLedOutsideTheDigitsBringsUpTheMatrix()
    {
        using var panel = new TestPanel(Wiring.CommonCathode(Chip.TM1638, 1));
        var view = new PanelView(panel);
        panel.Display.Show("8");
        Assert.IsNull(view.Look().Picture.Matrix);
        panel.Display.SetLed(5, 9, true);
        Assert.AreEqual("Display: 8; Lit LEDs: GRID5 SEG9", view.Look().Label);
        panel.Display.SetLed(5, 9, false);
        Assert.IsNotNull(view.Look().Picture.Matrix);
    }

    private static string Leds(Picture picture) => string.Concat(
        from shape in XElement.Parse(SvgDrawing.ForPage(picture)).Descendants()
        where shape.Name.LocalName is "path" or "circle"
        select shape.Attribute("fill").Value == Svg.Dark ? 0 : 1);
}
