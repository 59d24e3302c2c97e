using System.Diagnostics;
using static TmLed.Desktop.Tests.Programs.Tool;

namespace TmLed.Desktop.Tests.Programs;

/// <summary>Slips on tmled's command line, and the files and pipes that it writes to.</summary>
[TestClass]
public sealed class CliArgumentTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [TestMethod]
    public void EachCloneInTheManualRunsAsItsChip()
    {
        string table = File.ReadAllText(Path.Combine(Shell.Root, "docs/chips.md")).Split("## Clones")[1].Split("##")[0];
        (string Clone, string Chip)[] clones =
        [
            .. from row in table.Split('\n').Where(line => line.Contains("`Chip.", StringComparison.Ordinal)).Select(line => line.Split('|'))
               from clone in row[1].Split(',')
               select (clone.Trim(), row[2].Trim(' ', '`')["Chip.".Length..]),
        ];
        Assert.IsNotEmpty(clones);
        foreach ((string clone, string chip) in clones)
        {
            Assert.AreEqual(Tool.Output("show", "12", "--chip", chip), Tool.Output("show", "12", "--chip", clone.ToLowerInvariant()));
            Assert.Contains(clone, Tool.Output("chips"));
        }
    }

    [TestMethod]
    [DataRow("show 1 --svg --flip", "--svg needs a value, but '--flip' follows it; if that is the value, write --svg=--flip.")]
    [DataRow("--vcd --Anode show 1", "--vcd needs a value, but '--Anode'")]
    [DataRow("show 1 --svg --chip=TM1620", "--svg needs a value")]
    [DataRow("show 1 --svg -h", "--svg needs a value")]
    [DataRow("keys --press --board qyf", "--press needs a value")]
    [DataRow("show 1 --Chip TM1620", "There is no option '--Chip'. Did you mean --chip? If it is the TEXT, put -- before it.")]
    [DataRow("show 1 --CHIP=TM1620", "Did you mean --chip?")]
    [DataRow("show 1 -chip TM1620", "Did you mean --chip?")]
    [DataRow("show 1 \u2014flip", "Did you mean --flip?")]
    [DataRow("show 1 --Flpi", "Did you mean --flip?")]
    [DataRow("show 1 --Digit 2", "Did you mean --digits?")]
    [DataRow("show --Zero_pad", "Did you mean --zero-pad?")]
    [DataRow("show --Help", "Did you mean --help?")]
    [DataRow("show --Chip -- --Chip", "Did you mean --chip?")]
    [DataRow("clock --second 1", "Did you mean --seconds?\n")]
    [DataRow("chips --flip", "chips does not take --flip; it goes with clock, show, keys.")]
    [DataRow("--chip TM1620 chips", "chips does not take --chip")]
    [DataRow("chips --svg=a.svg", "chips does not take --svg")]
    [DataRow("--flip decode a.vcd --chip TM1620", "decode does not take --flip")]
    [DataRow("decode a.vcd --chip TM1620 --shows --frames", "--shows needs a value")]
    [DataRow("decode a.vcd", "decode needs --chip NAME")]
    [DataRow("decode", "decode needs FILE. 'tmled decode --help' lists the options.")]
    [DataRow("help", "'help'. 'tmled --help' lists the commands.")]
    [DataRow("chips all", "'all'. 'tmled chips --help' lists the options.")]
    [DataRow("font --digits 2", "font does not take --digits")]
    [DataRow("--seconds 1 show 1", "show does not take --seconds; it goes with clock.")]
    [DataRow("show 1 --press S1", "show does not take --press; it goes with keys.")]
    [DataRow("--number 1", "clock does not take --number; it goes with show.")]
    [DataRow("--press S1 keys", "--press must come after keys.")]
    [DataRow("show --version", "--version goes without a command.")]
    public void ASlipIsRefusedByName(string arguments, string expected) => Assert.Contains(expected, Error(arguments.Split(' ')));

    [TestMethod]
    [DataRow("--chip TM1620 --digits 2 --brightness 1 show 12 --reverse", "cells 5B 06\nTM1620 mode 00, brightness 1")]
    [DataRow("--board qyf keys --press K2:KS1", "press K2:KS1\n")]
    [DataRow("--seconds 1 --chip TM1620 clock", " at 0 ms\n")]
    [DataRow("--reverse show true", "cells 7B 1C 50 78\n")]
    [DataRow("show --number -7", "cells 00 00 40 07\n")]
    [DataRow("show -Err", "cells 40 79 50 50\n")]
    [DataRow("show --HI--", "cells 40 40 76 30 (did not fit)")]
    [DataRow("show --CLR -clk", "cells 40 58 30 75\n")]
    [DataRow("show ----", "cells 40 40 40 40\n")]
    [DataRow("show -- --Chip", "cells 40 40 39 74 (did not fit)")]
    [DataRow("chips --flip --help", "chips [options]")]
    public void WhatOnlyLooksLikeASlipWorks(string arguments, string expected) => Assert.Contains(expected, Output(arguments.Split(' ')));

    [TestMethod]
    [DataRow("a", "a")]
    [DataRow("a", "sub/../a")]
    public void TwoOutputsCannotShareAFile(string svg, string vcd)
    {
        Directory.CreateDirectory(In("sub"));
        Assert.Contains("are one file", Error("show", "1", "--svg", In(svg), "--vcd", In(vcd)));
        Assert.IsEmpty(Directory.GetFiles(_folder));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    [DataRow("new", "link-to-new")]
    [DataRow("link-to-here/new", "new")]
    [DataRow("old", "hard-link")]
    public void NorThroughALink(string svg, string vcd)
    {
        File.WriteAllText(In("old"), "kept");
        File.CreateSymbolicLink(In("link-to-new"), "new");
        Directory.CreateSymbolicLink(In("link-to-here"), _folder);
        Shell.Run("ln", In("old"), In("hard-link"));
        Assert.Contains("are one file", Error("show", "1", "--svg", In(svg), "--vcd", In(vcd)));
        Assert.AreEqual(("kept", false), (File.ReadAllText(In("old")), File.Exists(In("new"))));
    }

    [TestMethod]
    public void TwoFilesAreWrittenAndWrittenAgain()
    {
        Output("show", "1", "--svg", In("a"), "--vcd", In("b"));
        Output("show", "1", "--svg", In("b"), "--vcd", In("a"));
        Assert.StartsWith("$timescale", File.ReadAllText(In("a")));
        Assert.StartsWith("<svg", File.ReadAllText(In("b")));
    }

    [TestMethod]
    public void AClosedPipeEndsTheClockAndItsFilesAreWritten()
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "tmled.dll"), "clock", "--seconds", "86400", "--svg", In("a")];
        using var clock = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        Assert.IsNotNull(clock.StandardOutput.ReadLine());
        clock.StandardOutput.Close();
        bool ended = clock.WaitForExit(TimeSpan.FromSeconds(15));
        clock.Kill();
        Assert.IsTrue(ended);
        Assert.AreEqual((0, "", true), (clock.ExitCode, clock.StandardError.ReadToEnd(), File.Exists(In("a"))));
    }

    private string In(string name) => Path.Combine(_folder, name);
}
