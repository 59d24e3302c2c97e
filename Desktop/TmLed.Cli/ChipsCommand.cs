using System.CommandLine;
using Spectre.Console;
using TmLed.Simulator;

namespace TmLed.Cli;

internal sealed class ChipsCommand(Terminal terminal)
{
    /// <summary>Names a full matrix of keys, such as <c>K1-3 x KS1-10</c>.</summary>
    public static string Summary(IEnumerable<Key> keys) =>
        keys.Any() ? $"K{Ranges(keys.Select(key => key.K))} x KS{Ranges(keys.Select(key => key.Ks))}" : "none";

    public Command Create()
    {
        var command = new Command("chips", "List chips, modes, keys and boards");
        command.SetAction(_ => Run());
        return command;
    }

    private static string Ranges(IEnumerable<int> pins) => string.Join(',', pins.Distinct().Order().Index()
        .GroupBy(pin => pin.Item - pin.Index, pin => pin.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    private void Run()
    {
        Table chips = new Table().Border(TableBorder.Ascii2).AddColumns("Chip", "Modes", "RAM", "Keys");
        foreach (Datasheet sheet in Datasheet.All)
        {
            IEnumerable<string> modes = sheet.Modes.Select(mode => $"{(mode.Command is { } command ? $"{command:X2}" : "--")}: {mode.Grids} grids, SEG{Ranges(mode.Segs)}");
            chips.AddRow(sheet.Name, string.Join('\n', modes), $"{sheet.RamBytes}", Summary(sheet.Keys));
        }

        Table boards = new Table().Border(TableBorder.Ascii2).AddColumns("Board", "Chip", "Digits", "LEDs", "Keys, from S1");
        foreach (Module board in Module.ReadyMade)
        {
            string keys = string.Join('\n', board.KeysInOrder.Chunk(4).Select(row => string.Join(' ', row)));
            boards.AddRow(board.Name, board.Sheet.Name, $"{board.Wiring.DigitCount}", $"{board.Wiring.IndicatorCount}", keys);
        }

        terminal.Write(new Rows(chips, boards));
    }
}
