using System.Text.RegularExpressions;
using System.Xml.Linq;
using Spectre.Console;
using TmLed.Cli;
using static TmLed.Desktop.Tests.Programs.Tool;

namespace TmLed.Desktop.Tests.Programs;

/// <summary>What tmled draws, in characters and as SVG.</summary>
[TestClass]
public sealed partial class CliDrawingTests : IDisposable
{
    private readonly string _file = Path.GetTempFileName();

    public void Dispose() => File.Delete(_file);

    [TestMethod]
    public void AColonStandsBetweenItsDigits() => Assert.StartsWith(
        """
             _    _
          |  _| . _| |_|
          | |_  . _|   |
        cells
        """,
        Output("show", "12:34", "--colon"));

    [TestMethod]
    public void FourteenSegmentsHaveTheirDiagonals() => Assert.StartsWith(
        """
                           ---
        |\  | |  /   \|/  |  /|
               -     - -
        |  \| |  \   /|\  |/  |
                           ---
        cells
        """,
        Output("show", "NK*0", "--fourteen", "--chip", "TM1623"));

    [TestMethod]
    [DataRow(48, 24, "··      ██  ··      ██  ··      ██  ██      ██")]
    [DataRow(47, 24, "  |  _|  _| |_|")]
    [DataRow(80, 9, "  |  _|  _| |_|")]
    [DataRow(16, 24, "  |  _|  _| |_|")]
    [DataRow(15, 24, "  |  _|  _|")]
    public void TheDigitsAreAsLargeAsTheTerminalAllows(int width, int height, string second) =>
        Assert.AreEqual(second, OnScreen(width, height, "show", "1234")[1].TrimEnd());

    [TestMethod]
    public void DigitsThatDoNotFitGoOnInAnotherRowWithTheirLamps() => Assert.AreEqual(
        """
         o   o   o   o   o
             _   _       _
          |  _|  _| |_| |_
          | |_   _|   |. _|
         o   o   o
         _   _   _
        |_    | |_|
        |_|   | |_|
        """,
        string.Join('\n', OnScreen(22, 24, "show", "1234.5678", "--board", "led-and-key")[..8].Select(line => line.TrimEnd())));

    [TestMethod]
    [DataRow("show 12:34:56 --colon --chip TM1620 --digits 6")]
    [DataRow("show WIDE --fourteen --chip TM1623")]
    [DataRow("show 8 --board lkm1638")]
    [DataRow("show 8 --board lm1640")]
    public void NoLineOfADrawingIsWiderThanTheTerminal(string arguments)
    {
        for (int width = 1; width <= 100; width += 1 + (width / 8))
        {
            IEnumerable<string> drawing = OnScreen(width, 24, arguments.Split(' ')).TakeWhile(line => !line.StartsWith("cells", StringComparison.Ordinal));
            Assert.IsInRange(1, width, drawing.Max(line => line.Length));
        }
    }

    [TestMethod]
    public void ANarrowTerminalGetsListsForTables()
    {
        Assert.Contains(line => line.StartsWith("| TM1616  | 00: 4 grids, SEG1-7 ", StringComparison.Ordinal), OnScreen(80, 24, "chips"));
        Assert.Contains("\nTM1630\n  Modes:\n    00: 4 grids, SEG2-8,14\n    03: 5 grids, SEG2-8\n  RAM: 10\n", string.Join('\n', OnScreen(40, 24, "chips")));
    }

    [TestMethod]
    public void TheSvgShowsTheLitSegmentsAndTextStaysText()
    {
        Assert.AreEqual("1110000100011010", LitShapes("show", "7.", "</title><script>&\u001b", "--digits", "1"));
        Assert.AreEqual("7., </title><script>&\uFFFD", Elements("title").Single().Value);
    }

    [TestMethod]
    [DataRow("1:11 --colon --digits 3", "0110000 11 0110000 0110000")]
    [DataRow("111 --colon --digits 3", "0110000 00 0110000 0110000")]
    [DataRow("K --fourteen --chip TM1623 --digits 1", "000011 10 001 001")]
    public void TheSvgHasColonsAndFourteenSegments(string arguments, string lit) =>
        Assert.AreEqual(lit.Replace(" ", "", StringComparison.Ordinal), LitShapes(["show", .. arguments.Split(' ')]));

    [TestMethod]
    public void EachGlyphOfTheFontHasItsCharacter()
    {
        string lit = LitShapes("font");
        string[] labels = [.. Elements("text").Select(label => label.Value)];
        Assert.HasCount(97, labels.Distinct());
        (string, string)[] glyphs = [("SP", "00000000"), ("7", "11100000"), ("L", "00011100"), ("<", "00011010"), ("\u00B0", "11000110"), ("else", "10010010")];
        foreach ((string label, string shapes) in glyphs)
        {
            Assert.AreEqual(shapes, lit.Substring(8 * Array.IndexOf(labels, label), 8), label);
        }
    }

    [TestMethod]
    [DataRow("panel.svg", "show \"TmLed 1.0\" \"-12.5°C\" --board led-and-key")]
    [DataRow("font-seven.svg", "font")]
    [DataRow("font-fourteen.svg", "font --fourteen")]
    public void TheManualsPicturesAreWhatTmledDraws(string name, string command)
    {
        Output([.. ShellWord().Matches(command).Select(word => word.Value.Trim('"')), "--svg", _file]);
        bool isCurrent = File.ReadLines(_file).SequenceEqual(File.ReadLines(Path.Combine(Shell.Root, "docs", name)));
        Assert.IsTrue(isCurrent, $"Draw it again with: tmled {command} --svg docs/{name}");
    }

    private static string[] OnScreen(int width, int height, params string[] arguments)
    {
        using var output = new StringWriter();
        IAnsiConsole screen = AnsiConsole.Create(
            new() { Out = new AnsiConsoleOutput(output), Ansi = AnsiSupport.No, Enrichment = new() { UseDefaultEnrichers = false } });
        (screen.Profile.Width, screen.Profile.Height) = (width, height);
        Assert.AreEqual(0, new CommandLine(new Terminal(output, output, screen)).Run(arguments));
        return output.ToString().ReplaceLineEndings("\n").Split('\n');
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex ShellWord();

    private string LitShapes(params string[] arguments)
    {
        Output([.. arguments, "--svg", _file]);
        return string.Concat(Elements("path", "circle").Select(shape => shape.Attribute("fill").Value == "#281c1c" ? 0 : 1));
    }

    private IEnumerable<XElement> Elements(params string[] names) =>
        XDocument.Load(_file).Descendants().Where(element => names.Contains(element.Name.LocalName));
}
