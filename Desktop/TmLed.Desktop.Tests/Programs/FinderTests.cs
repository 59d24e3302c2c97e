using Samples.WiringFinder;
using TmLed.Desktop.Tests.Pins;

namespace TmLed.Desktop.Tests.Programs;

[TestClass]
public class FinderTests
{
    [TestMethod]
    [DataRow(Chip.TM1618, (4 * 8) + 7 + 6 + 5, "key K2:KS3")]
    [DataRow(Chip.TM1620, (4 * 10) + 9 + 8, "")]
    [DataRow(Chip.TM1629A, 8 * 16, "")]
    [DataRow(Chip.TM1637, 6 * 8, "key K2:KS3")]
    [DataRow(Chip.TM1640, 16 * 8, "")]
    [DataRow(Chip.TM1650, 4 * 8, "key K2:KS3")]
    public void ItNamesEachLedThatItLightsAndEachKey(Chip chip, int leds, string keys)
    {
        using var lab = new Lab(chip);
        List<string> lines = [];
        long now = 0;
        void Print(string line)
        {
            lines.Add(line);
            if (line.StartsWith("GRID", StringComparison.Ordinal))
            {
                Led lit = lab.Model.LitLeds.Single();
                Assert.AreEqual($"GRID{lit.Grid} SEG{lit.Seg}", line);
            }
        }

        long Pause()
        {
            now += 250;
            lab.Model.HeldKeys.SymmetricExceptWith(now is 3000 or 4000 ? [new Key(2, 3)] : []);
            return now;
        }

        using ChipBus bus = lab.AnyBus();
        new Finder(Print, Pause).RunOnce(bus, chip);
        Assert.AreEqual(leds, lines.Distinct().Count(line => line.StartsWith("GRID", StringComparison.Ordinal)));
        Assert.AreEqual(keys, string.Join(',', lines.Where(line => !line.StartsWith("GRID", StringComparison.Ordinal))));
        lab.AssertNoViolation();
    }
}
