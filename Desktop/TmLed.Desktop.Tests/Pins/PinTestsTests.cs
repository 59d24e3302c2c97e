using System.Reflection;
using System.Text.RegularExpressions;
using nanoFramework.TestFramework;
using TmLed.Desktop.Tests.Device;

namespace TmLed.Desktop.Tests.Pins;

/// <summary>Sets the chip and pins in TmLed.Tests/PinTests.cs as a board's owner would, and runs it on the simulated board.</summary>
[TestClass]
[TestCategory("Slow")]
public class PinTestsTests
{
    private const int WithAnswers = 5, Others = 2;

    [TestMethod]
    [DataRow("", "AttachedChip Stb Clk Dio")]
    [DataRow("AttachedChip=Chip.TM1618 Clk=18 Dio=19", "Stb")]
    [DataRow("AttachedChip=Chip.TM1637 Dio=19", "Clk")]
    [DataRow("Stb=21 Clk=18 Dio=19", "AttachedChip")]
    public void UntilAllIsSetTheyAreSkippedAndTouchNoPin(string settings, string unset)
    {
        using var lab = new Lab(Chip.TM1618);
        Assert.AreEqual($"skipped: Set the chip and its pins at the top of TmLed.Tests/PinTests.cs. Not set: {unset}", Assert.ContainsSingle(Run(lab, settings).Distinct()));
        Assert.AreEqual(0, lab.Board.PinCalls);
    }

    [TestMethod]
    [DataRow(Chip.TM1618, false)]
    [DataRow(Chip.TM1623, true)]
    [DataRow(Chip.TM1650, false)]
    public void AChipWithKeysPasses(Chip chip, bool separateDout)
    {
        using var lab = new Lab(chip, separateDout: separateDout);
        Assert.AreEqual("passed", Assert.ContainsSingle(Run(lab).Distinct()));
        lab.AssertNoViolation();
    }

    [TestMethod]
    [DataRow(Chip.TM1616)]
    [DataRow(Chip.TM1630)]
    [DataRow(Chip.TM1640)]
    [DataRow(Chip.FD6551)]
    public void WhatNeedsNoAnswerPassesWithoutOne(Chip chip)
    {
        using var lab = new Lab(chip);
        lab.Wires.Fault = WireFault.Unplugged;
        string[] results = Run(lab);
        Assert.AreEqual(Others, results.Count(result => result == "passed"));
        Assert.AreEqual(lab.Model.Sheet.Keys.Any() ? 0 : WithAnswers, results.Count(result => result.StartsWith("skipped: This chip has no keys", StringComparison.Ordinal)));
    }

    [TestMethod]
    [DataRow(Chip.TM1618, WireFault.Unplugged)]
    [DataRow(Chip.TM1638, WireFault.DataStuckHigh)]
    [DataRow(Chip.TM1637, WireFault.Unplugged)]
    [DataRow(Chip.TM1650, WireFault.DataStuckHigh)]
    public void NoAnswerIsNamed(Chip chip, WireFault fault)
    {
        using var lab = new Lab(chip);
        lab.Wires.Fault = fault;
        AssertFail(WithAnswers, "No chip answers on DIO (GPIO 19) or it is stuck high", lab);
    }

    [TestMethod]
    [DataRow(Chip.TM1618, WithAnswers + 1)]
    [DataRow(Chip.TM1620, 1)]
    [DataRow(Chip.TM1637, WithAnswers + 1)]
    public void ALineThatIsStuckLowIsNamed(Chip chip, int failures)
    {
        using var lab = new Lab(chip);
        lab.Wires.Changed += () =>
        {
            if (lab.Wires.Level(Wires.Dio))
            {
                lab.Wires.Drive(Wires.Dio, false);
            }
        };
        AssertFail(failures, "DIO (GPIO 19) is stuck low", lab);
    }

    [TestMethod]
    public void ABadFrequencyLeavesNoPinOpen()
    {
        using var lab = new Lab(Chip.TM1618);
        Assert.Contains("ClockFrequency is 400", Run(lab, "AttachedChip=Chip.TM1618 Stb=21 Clk=18 Dio=19 ClockFrequency=400")[^1]);
        Assert.IsEmpty(lab.Board.OpenPins);
    }

    [TestMethod]
    public void EveryChipGetsItsKindOfBus()
    {
        MethodInfo isTwoWire = Compile("").GetType("TmLed.Tests.PinTests").GetMethod("IsTwoWireChip", BindingFlags.NonPublic | BindingFlags.Static);
        Assert.IsEmpty(Enum.GetValues<Chip>().Where(chip => (bool)isTwoWire.Invoke(null, [chip]) != Datasheet.Of(chip.ToString()).IsTwoWire));
    }

    [TestMethod]
    public void AKeyThatIsDownIsNamed()
    {
        using var lab = new Lab(Chip.TM1618);
        lab.Model.Hold([new Key(2, 3)]);
        AssertFail(WithAnswers, "K2:KS3 reads as down", lab);
    }

    private static void AssertFail(int tests, string message, Lab lab)
    {
        string[] results = Run(lab);
        Assert.AreEqual(tests, results.Count(result => result.StartsWith("failed", StringComparison.Ordinal) && result.Contains(message, StringComparison.Ordinal)), string.Join('\n', results));
        Assert.IsEmpty(lab.Board.OpenPins);
    }

    private static string[] Run(Lab lab) =>
        Run(lab, $"AttachedChip=Chip.{lab.Model.Sheet.Name} Stb={(lab.Model.Sheet.IsTwoWire ? -1 : Wires.Stb)} Clk={Wires.Clk} Dio={Wires.Dio} Dout={lab.Dout}");

    // The old bus's test needs the firmware's controller, and is left out.
    private static string[] Run(Lab lab, string settings)
    {
        Assembly tests = Compile(settings);
        tests.GetType("TmLed.Tests.PinTests").GetProperty("Gpio", BindingFlags.NonPublic | BindingFlags.Static).SetValue(null, lab.Gpio);
        return [.. DesktopBuild.Tests(tests).Where(test => test.Method.Name != "AnOldBusLeavesANewOnesPinsOpen").Select(Result)];
    }

    // The simulated chip needs no real time.
    private static Assembly Compile(string settings)
    {
        string source = Source("PinTests.cs").Replace("=> new GpioController();", "{ get; set; }", StringComparison.Ordinal).Replace("Sleep(20)", "Sleep(0)", StringComparison.Ordinal);
        foreach (string[] setting in settings.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(setting => setting.Split('=')))
        {
            source = Regex.Replace(source, $@"(?<=const \w+ {setting[0]} = )\w+", setting[1]);
        }

        return DesktopBuild.Load("global using Microsoft.VisualStudio.TestTools.UnitTesting;", source, Source("Test.cs"), Source("Rig.cs"), Source("RecordingBus.cs"));
    }

    private static string Source(string file) => File.ReadAllText(Path.Combine(Shell.Root, "TmLed.Tests", file));

    private static string Result(Action test)
    {
        try
        {
            test();
            return "passed";
        }
        catch (Exception exception)
        {
            return (exception is SkipTestException ? "skipped: " : "failed: ") + exception.Message;
        }
    }
}
