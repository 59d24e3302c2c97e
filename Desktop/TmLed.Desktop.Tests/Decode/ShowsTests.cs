using System.Text.RegularExpressions;
using TmLed.Cli;
using TmLed.Cli.Decode;
using TmLed.Desktop.Tests.Pins;

namespace TmLed.Desktop.Tests.Decode;

[TestClass]
[TestCategory("Slow")]
public partial class ShowsTests
{
    private const string Certain = "// This is the only wiring";

    private static readonly Appliance Oven = new(Chip.TM1628, Wiring.CommonCathode(Chip.TM1628, [3, 1, 4, 2], [5, 2, 9, 1, 7, 3, 10]));

    [TestMethod]
    public void RandomWiringsAreRecoveredFromTheirTraces()
    {
        var random = new Random(15);
        List<(Appliance Appliance, string Output)> found = [];
        foreach (Chip chip in Enum.GetValues<Chip>().SelectMany(chip => Enumerable.Repeat(chip, 4)))
        {
            (Appliance appliance, string call, bool hasDots) = RandomPanel(chip, random);
            string output = appliance.Decode(Counting(appliance.Wiring.DigitCount, hasDots));
            Assert.Contains(Certain, output);
            Assert.Contains(call, output);
            found.Add((appliance, output));
        }

        foreach (((Appliance appliance, _), Wiring pasted) in found.Zip(Appliance.Paste(found.Select(one => one.Output))))
        {
            Assert.AreEqual(appliance.Wiring.IndicatorCount, pasted.IndicatorCount);
            appliance.AssertDrawnAlikeBy(pasted, "H.E.L.P.", "2.5-7 9AbCdEF-31");
        }
    }

    [TestMethod]
    public void WhateverIsCalledTheOnlyWiringIsTheTrueOne()
    {
        var random = new Random(17);
        MarkedPanel[] panels = [.. Enum.GetValues<Chip>().SelectMany(chip => Enumerable.Range(0, 6).Select(_ => new MarkedPanel(chip, random)))];
        string[] outputs = [.. panels.Select(panel => panel.Appliance.Decode(panel.Texts))];
        foreach ((MarkedPanel panel, string output, Wiring pasted) in panels.Zip(outputs, Appliance.Paste(outputs)))
        {
            if (output.Contains(Certain, StringComparison.Ordinal))
            {
                panel.Appliance.AssertDrawnAlikeBy(pasted, [.. panel.EachMarkAlone]);
                Assert.AreEqual(panel.Icons, string.Concat(output.Split('\n').Where(line => line.Contains("WithIndicator", StringComparison.Ordinal))).TrimEnd(';'), output);
            }
            else
            {
                Assert.Contains("// A guess", output);
                Assert.DoesNotContain(Advice().Match(output).Groups[1].Value, panel.Texts, output);
            }
        }

        // Neither answer may be rare, or the test would pass for a tool that always gives the other.
        Assert.IsInRange(panels.Length / 6, panels.Length * 5 / 6, outputs.Count(output => output.Contains(Certain, StringComparison.Ordinal)));
    }

    [TestMethod]
    public void AGuessIsNeverCertainAndTheAdviceLeadsToTheWiring()
    {
        var random = new Random(16);
        foreach (Chip chip in Enum.GetValues<Chip>())
        {
            (Appliance appliance, string call, _) = RandomPanel(chip, random, plain: true);
            List<string> texts = [string.Concat(random.GetItems<char>("0123456789-E", appliance.Wiring.DigitCount))];
            string output;
            while (!(output = appliance.Decode([.. texts])).Contains(Certain, StringComparison.Ordinal))
            {
                Assert.Contains("// A guess", output);
                Assert.IsLessThan(6, texts.Count, output);
                texts.Add(Advice().Match(output).Groups[1].Value);
            }

            Assert.Contains(call, output);
        }
    }

    [TestMethod]
    public void TheAdviceLeadsToTheWiringOfTwoRowsInDifferentOrders()
    {
        int[] top = [1, 5, 7, 4, 3, 2, 6, 8];
        int[] bottom = [8, 3, 1, 5, 6, 7, 2, 4];
        var meter = new Appliance(Chip.TM1638, Wiring.Matrix(Chip.TM1638)
            .WithDigit(1, top).WithDigit(2, top).WithDigit(3, top).WithDigit(4, top).WithDigit(8, bottom).WithDigit(7, bottom).WithDigit(6, bottom).WithDigit(5, bottom));
        List<string> texts = ["230.11.234", "229.75.678", "231.49.012", "228.63.457"];
        string output;
        while (!(output = meter.Decode([.. texts])).Contains(Certain, StringComparison.Ordinal))
        {
            Assert.IsLessThan(13, texts.Count, output);
            texts.Add(Advice().Match(output).Groups[1].Value);
        }

        meter.AssertDrawnAlikeBy(Appliance.Paste(output)[0], "888.88888", "AbCdE.F-H");
    }

    [TestMethod]
    public void OneTextForTwoPicturesIsNeverCertain()
    {
        Appliance clock = Oven with { Wiring = Oven.Wiring.WithColon(1, 1, 8).WithIndicator(5, 1), Prepare = (display, _) => display.SetIndicator(0, true) };
        string[] shown = ["12:34", "1234", "56:07"];
        string output = clock.Decode(shown, ["12:34", "12:34", "56:07"]).Output;
        Assert.DoesNotContain(Certain, output);
        Assert.Contains("picture #1 ('12:34') and picture #2 ('12:34') have one text, yet differ: GRID1/SEG8 may be a dot or colon\n// Write a blinking", output);
        Assert.Contains(Certain, clock.Decode(shown));
        Assert.Contains("Write a blinking", (clock with { Prepare = null }).Decode(shown, ["12:34", "12:34", "56:07"]).Error);
    }

    [TestMethod]
    public void ADotThatIsAlwaysLitIsNotToldFromAnIconThatIs()
    {
        Appliance meter = Oven with { Wiring = Oven.Wiring.WithDot(1, 5, 4).WithIndicator(1, 8), Prepare = (display, _) => display.SetIndicator(0, true) };
        string[] texts = ["01.23", "45.67", "89.01"];
        string output = meter.Decode(texts);
        Assert.Contains("// A guess", output);
        Assert.Contains("the dot after digit 1: GRID1/SEG8 or GRID5/SEG4\n", output);

        output = meter.Decode([.. texts, Advice().Match(output).Groups[1].Value]);
        Assert.Contains(Certain, output);
        Assert.EndsWith("\n    .WithDot(digit: 1, grid: 5, seg: 4)\n    .WithIndicator(grid: 1, seg: 8);\n", output);
    }

    [TestMethod]
    public void AnLedThatIsLitOnlyInAPictureWithoutATextIsOpen()
    {
        Appliance meter = Oven with { Wiring = Oven.Wiring.WithDot(1, 5, 4) };
        string output = meter.Decode(["0123", "4567", "8901", "23.45"], ["0123", "4567", "8901", "?"]).Output;
        Assert.Contains("//   GRID5/SEG4 is lit only in pictures without a text, so it may be a dot or colon\n// Next, give the text", output);
    }

    // The firmware's second pin is played by indicators that follow each digit's segment g, or each segment of digit 0.
    [TestMethod]
    [DataRow("1234|5670", true, "SEG4 and SEG10 never part")]
    [DataRow("1234|5670|8901|2345", true, "SEG4 and SEG10 never part")]
    [DataRow("1234|5670|7902", false, "GRID3 and GRID5 never part")]
    public void PinsThatNeverPartAreNamedAndNoTextIsAskedFor(string texts, bool isSegment, string expected)
    {
        Led[] twins = isSegment ? [new(3, 4), new(1, 4), new(4, 4), new(2, 4)] : [new(5, 5), new(5, 2), new(5, 9), new(5, 1), new(5, 7), new(5, 3), new(5, 10)];
        bool IsLit(string text, int twin) => Typeface.Seven.Exact.Of(text[isSegment ? twin : 0]).Lights(isSegment ? 6 : twin) == true;
        Appliance doubled = Oven with
        {
            Wiring = twins.Aggregate(Oven.Wiring, (wiring, led) => wiring.WithIndicator(led.Grid, led.Seg)),
            Prepare = (display, text) => Enumerable.Range(0, twins.Length).ToList().ForEach(twin => display.SetIndicator(twin, IsLit(text, twin))),
        };
        string output = doubled.Decode(texts.Split('|'));
        Assert.Contains(expected, output);
        Assert.DoesNotContain("Next", output);
        Assert.DoesNotContain("WithIndicator", output);
    }

    // GRID5 has a real icon.
    [TestMethod]
    public void FirmwareThatFillsBothBytesOfAGridAlikeGivesNoIndicatorsForThat()
    {
        static string Frame(string text, string icon) => $"C0 {Picture.Hex(Digits.Ram(text).Chunk(2).SelectMany(grid => new[] { grid[0], grid[0] }))} {icon}";
        using CaptureFile file = new Waveform($"01|40|{Frame("1234", "01")}|20ms|{Frame("5607", "00")}|20ms|{Frame("8912", "01")}").Sampled();
        string output = file.Output("TM1628", "--shows", "1234", "--shows", "5607", "--shows", "8912");
        Assert.Contains("SEG1 and SEG9 never part", output);
        Assert.DoesNotContain("left out", output);
        Assert.EndsWith(Digits.UsualPins + "\n    .WithIndicator(grid: 5, seg: 1);\n", output);
    }

    // On GRID4, SEG9 is an icon that follows segment b of digit 0 by chance.
    [TestMethod]
    public void TheCopiesOfOnlySomeBytesAreNoIndicatorsEither()
    {
        string[] texts = ["1234", "5607", "8912"];
        IEnumerable<string> frames = from ram in texts.Select(Digits.Ram) select $"C0 {Picture.Hex([ram[0], ram[0], ram[2], ram[2], ram[4], 0, ram[6], (byte)(ram[0] >> 1 & 1)])}|20ms";
        using CaptureFile file = new Waveform("01|40|" + string.Join('|', frames)).Sampled();
        string output = file.Output("TM1628", [.. texts.Select(text => "--shows=" + text)]);
        Assert.EndsWith(Digits.UsualPins + "\n    .WithIndicator(grid: 4, seg: 9);\n", output);
        Assert.Contains(
            "Add any that is an icon:\n"
            + "//   GRID1/SEG9, GRID1/SEG10, GRID1/SEG12 and GRID1/SEG13\n"
            + "//   GRID2/SEG9, GRID2/SEG10, GRID2/SEG12 and GRID2/SEG13\n// The digits",
            output);
    }

    // The icons on GRID1 are lit exactly when segments a and b of digit 0 are. A TM1638 has no other pins in that byte.
    [TestMethod]
    [DataRow("TM1628", "00|40")]
    [DataRow("TM1638", "40")]
    public void IconsThatKeepStepWithTwoSegmentsStay(string chip, string setUp)
    {
        using CaptureFile file = new Waveform(
            $"{setUp}|C0 06 02 5B 00 4F 00 66 00|20ms|C0 07 03 3F 00 6D 00 7D 00|20ms|C0 7F 03 6F 00 06 00 5B 00").Sampled();
        string output = file.Output(chip, "--shows", "1234", "--shows", "7056", "--shows", "8912");
        Assert.EndsWith(Digits.UsualPins + "\n    .WithIndicator(grid: 1, seg: 9)\n    .WithIndicator(grid: 1, seg: 10);\n", output);
        Assert.DoesNotContain("left out", output);
    }

    // SEG8 follows segment a on every digit. The first and the last picture have one text, and differ in an icon on GRID3.
    [TestMethod]
    public void ACopiedPinIsNamedWhenTheAdviceIsAboutSomethingElse()
    {
        using CaptureFile file = new Waveform(
            "01|40|C0 06 00 DB 00 01|20ms|C0 87 00 BF 00 01|20ms|C0 ED 00 66 00 01|20ms|C0 06 00 DB 00 00").Sampled();
        string output = file.Output("TM1628", "--shows", "12", "--shows", "70", "--shows", "54", "--shows", "12");
        Assert.DoesNotContain("never part", output);
        Assert.Contains("Add any that is an icon:\n//   GRID1/SEG8\n//   GRID2/SEG8\n", output);
        Assert.DoesNotContain("seg: 8", output);
    }

    [TestMethod]
    public void AnIconThatFollowsOneSegmentOfAScatteredPanelStays()
    {
        // Digit 1 has a and b on each other's pins.
        static byte Swapped(byte figure) => (byte)((figure & 0xFC) | ((figure & 1) << 1) | ((figure >> 1) & 1));
        string[] texts = ["1234", "5607", "8912", "3456", "7080", "2791", "0135"];
        IEnumerable<string> frames = from ram in texts.Select(Digits.Ram) select $"C0 {Picture.Hex([.. ram[..2], Swapped(ram[2]), .. ram[3..], (byte)(ram[0] & 1), 0])}|20ms";
        using CaptureFile file = new Waveform("01|40|" + string.Join('|', frames)).Sampled();
        string output = file.Output("TM1628", [.. texts.Select(text => "--shows=" + text)]);
        Assert.Contains(".WithDigit(", output);
        Assert.Contains(".WithIndicator(", output);
    }

    [TestMethod]
    [DataRow(6)]
    [DataRow(30)]
    public void AnIconThatMovesIsBestRecordedStill(int steps)
    {
        string[] texts = ["1234", "5607", "8912"];
        IEnumerable<string> frames = from text in texts from step in Enumerable.Range(1, steps) select $"C0 {Digits.Hex(text)} {step:X2}|20ms";
        using CaptureFile file = new Waveform("40|" + string.Join('|', frames)).Sampled();
        Assert.EndsWith("If an icon moves, record again while it is still.\n", file.Run("TM1628", [.. texts.Select(text => "--shows=" + text)]).Error);
    }

    [TestMethod]
    [DataRow("1234")]
    [DataRow("1200|1201|1202|1203|1217")]
    public void TrueTextsOfAnUpsideDownDigitAreNotBlamedAlone(string texts)
    {
        int[] upright = [1, 2, 3, 4, 5, 6, 7];
        var clock = new Appliance(Chip.TM1628, Wiring.Matrix(Chip.TM1628).WithDigit(1, upright).WithDigit(2, upright).WithDigit(3, 4, 5, 6, 1, 2, 3, 7).WithDigit(4, upright));
        Assert.Contains("the digits differ in segment order, as when one is upside down: record more pictures", clock.Decode(texts.Split('|'), texts.Split('|')).Error);
        Assert.Contains(".WithDigit(", clock.Decode([.. texts.Split('|'), "5678", "9041"]));
    }

    // Only the tail of a 6 lights segment a of digit 4.
    [TestMethod]
    [DataRow(0x07)]
    [DataRow(0x27)]
    public void AGuessDigitByDigitCanDrawItsOwnTexts(int seven)
    {
        int[] grids = [1, 7, 6, 4, 3, 5, 2];
        Wiring wiring = Wiring.Matrix(Chip.PT6961, 7);
        foreach (int seg in new[] { 10, 5, 2, 6, 4, 7 })
        {
            wiring = wiring.WithDigit(seg == 6 ? [7, 1, 2, 4, 5, 3, 6] : grids, [.. grids.Select(_ => seg)]);
        }

        var panel = new Appliance(Chip.PT6961, wiring) { Prepare = (display, _) => display.DefineGlyph('7', seven) };
        string[] texts = ["253  3", "9-40HE", " HH-6-", "023743", "01H1 9"];
        string output = panel.Decode(texts);
        Assert.Contains("digit 4: a may be elsewhere", output);
        panel.AssertDrawnAlikeBy(Appliance.Paste(output)[0], seven == 0x07 ? texts : texts[..3]);
    }

    [TestMethod]
    public void WhatIsOpenIsNamed()
    {
        string output = Oven.Decode("2332", "0440");
        Assert.Contains("//   digits 0 and 3: GRID2 or 3\n//   digits 1 and 2: GRID1 or 4\n//   segments a and d: SEG1 or 5\n// Next", output);
        Assert.Contains("7", Advice().Match(output).Groups[1].Value);
        Oven.AssertDrawnAlikeBy(Appliance.Paste(output)[0], "2332", "0440");
    }

    [TestMethod]
    public void AnotherFirmwaresShapesAreAllowedFor()
    {
        Appliance foreign = Oven with
        {
            Prepare = (display, _) => Array.ForEach([('6', 0x7C), ('7', 0x27), ('9', 0x67), ('H', 0x74), ('M', 0x15)], glyph => display.DefineGlyph(glyph.Item1, glyph.Item2)),
        };
        string output = foreign.Decode("0123", "4567", "89HM");
        Assert.Contains(Certain, output);
        Assert.Contains("new[] { 3, 1, 4, 2 }, new[] { 5, 2, 9, 1, 7, 3, 10 });", output);
    }

    [TestMethod]
    [DataRow("0123|4557|8901|2345", "picture #2 ('4557') disagrees with the others")]
    [DataRow("0123|4567|8888|2345", "picture #3 ('8888') cannot be drawn")]
    [DataRow("0123|4567|8901|23.45", "picture #4 ('23.45') cannot be drawn")]
    [DataRow("0123|4567|8910|3245", "picture #3 ('8910') is the first that disagrees")]
    [DataRow("0123|4567", "has 4 numbered pictures, but 2 --shows")]
    [DataRow("?|?|?|?", "at least one picture")]
    public void TextsThatFitNoWiringAreRefused(string told, string cause)
    {
        (int status, string output, string error) = Oven.Decode(["0123", "4567", "8901", "2345"], told.Split('|'));
        Assert.AreEqual((2, 1), (status, error.Count('\n')), output);
        Assert.Contains(cause, error);
        Assert.DoesNotContain("Wiring", output);
    }

    [TestMethod]
    [DataRow("0123|4567|8901")]
    [DataRow("0123|4567|0123|8901")]
    [DataRow(" |0123|4567|8901")]
    [DataRow("0?23|4567|?")]
    public void RepeatsAndBlanksNeedNoTextAndADoubtfulDigitIsAQuestionMark(string told) =>
        Assert.Contains("new[] { 3, 1, 4, 2 }, new[] { 5, 2, 9, 1, 7, 3, 10 })", Oven.Decode(["0123", "", "4567", "0123", "8901"], told.Split('|')).Output);

    [TestMethod]
    public void ColonsDotsAndOddPanelsWorkWhenPasted()
    {
        string[] clock = ["01:23", "4567", "8.901", "23:45."];
        string[] counting = [.. Enumerable.Range(0, 10).Select(n => $"{n}{(n + 3) % 10}{(n + 6) % 10}")];
        Wiring rows = Wiring.Matrix(Chip.TM1638).WithDigit(1, 1, 5, 7, 4, 3, 2, 6).WithDigit(8, 8, 3, 1, 5, 6, 7, 2).WithDigit([2, 3, 4, 5, 6, 7, 2], [1, 2, 3, 4, 5, 6, 9]);
        Wiring half = Wiring.Matrix(Chip.TM1638).WithDigit(1, 0, 2, 3, 0, 0, 0, 0).WithDigit(2, 1, 2, 3, 4, 5, 6, 7).WithDigit(3, 1, 2, 3, 4, 5, 6, 7).WithIndicator(1, 1);
        (Appliance Appliance, string[] Texts, string Expected)[] cases =
        [
            (Oven with { Wiring = Oven.Wiring.WithColon(1, 1, 8).WithDot(0, 2, 4).WithDot(3, 2, 6) }, clock, ".WithColon(digit: 1, grid: 1, seg: 8)"),
            (Oven with { Wiring = Oven.Wiring.WithColon(1, 1, 8).WithColon(1, 4, 8) }, clock[..2], "the colon after digit 1: GRID1/SEG8 or GRID4/SEG8"),
            (new(Chip.TM1628, Wiring.CommonCathode(Chip.TM1628, 4)), [.. clock, "67.89"], "new[] { 1, 2, 3, 4, 5, 6, 7, 8 });"),
            (new(Chip.TM1623, Wiring.FourteenSegment(Chip.TM1623, 4)), ["0123", "4567", "KMNR", "VWXY"], "new[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14 });"),
            (new(Chip.TM1638, rows), counting, ".WithDigit(8, new[] { 8, 3, 1, 5, 6, 7, 2 })"),
            (new(Chip.TM1638, half) { Prepare = (display, _) => display.SetIndicator(0, true) }, [.. counting.Select((text, n) => " 1"[n % 3 % 2] + text[1..])], ".WithDigit(1, new[] { 0, 2, 3, 0, 0, 0, 0 })"),
        ];
        string[] outputs = [.. cases.Select(one => one.Appliance.Decode(one.Texts))];
        foreach (((Appliance appliance, string[] texts, string expected), string output, Wiring pasted) in cases.Zip(outputs, Appliance.Paste(outputs)))
        {
            Assert.Contains(expected, output);
            appliance.AssertDrawnAlikeBy(pasted, texts);
        }
    }

    // Every digit shows every figure, and no two digits or dots keep step.
    private static string[] Counting(int digits, bool hasDots) =>
    [
        .. Enumerable.Range(0, 11).Select(picture => string.Concat(Enumerable.Range(0, digits).Select(digit =>
            $"{(picture == 10 ? "-E"[digit / 10] : (char)('0' + ((picture + digit) % 10)))}{(hasDots && HasBit(digit + 1, picture % 5) ? "." : "")}"))),
    ];

    private static bool HasBit(int number, int bit) => (number & (1 << bit)) != 0;

    private static (Appliance Appliance, string Call, bool HasDots) RandomPanel(Chip chip, Random random, bool plain = false)
    {
        var pins = ShuffledPins.Of(chip, random);
        (int[] commons, int[] lines) = (pins.Commons, pins.Lines);
        bool hasDots = !plain && lines.Length > 7 && random.Next(2) == 0;
        (int[] digits, int[] segments) = (commons[..random.Next(2, commons.Length + 1)], lines[..(hasDots ? 8 : 7)]);
        Wiring wiring = pins.WiringOf(digits, segments);
        string call = $"Wiring.Common{(pins.IsAnode ? "Anode" : "Cathode")}(Chip.{chip}, new[] {{ {string.Join(", ", digits)} }}, new[] {{ {string.Join(", ", segments)} }})";
        if (plain || digits.Length == commons.Length)
        {
            return (new(chip, wiring), call, hasDots);
        }

        // An icon on a spare common pin, lit with some of the texts.
        (int grid, int seg) = pins.At(commons[^1], lines[0]);
        return (new(chip, wiring.WithIndicator(grid, seg)) { Prepare = (display, text) => display.SetIndicator(0, text[0] < '4') }, call, hasDots);
    }

    [GeneratedRegex("showing \"([0-9.]+)\"")]
    private static partial Regex Advice();
}
