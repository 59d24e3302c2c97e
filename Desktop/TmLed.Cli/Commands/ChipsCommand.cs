using System.CommandLine;

namespace TmLed.Cli;

internal sealed class ChipsCommand(Terminal terminal)
{
    /// <summary>Names a full matrix of keys, such as <c>K1-3 x KS1-10</c>.</summary>
    public static string Summary(IEnumerable<Key> keys) =>
        keys.Any() ? $"K{Ranges(keys.Select(key => key.K))} x KS{Ranges(keys.Select(key => key.Ks))}" : "none";

    public Command Create()
    {
        var command = new Command("chips", "List chips, modes, keys, clones and boards");
        command.SetAction(_ => Run());
        return command;
    }

    private static string Ranges(IEnumerable<int> pins) => string.Join(',', pins.Distinct().Order().Index()
        .GroupBy(pin => pin.Item - pin.Index, pin => pin.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    private static string[] Row(Datasheet sheet)
    {
        IEnumerable<string> modes = sheet.Modes
            .Select(mode => $"{(mode.Command is { } command ? $"{command:X2}" : "--")}: {mode.Grids} grids, SEG{Ranges(mode.Segs)}");
        string keys = Summary(sheet.Keys) + (sheet.KeyCodes.Count > 0 ? "\none at a time" : "");
        return [sheet.Name, string.Join('\n', modes), $"{sheet.RamBytes}", keys, sheet.IsTwoWire ? "2" : "3"];
    }

    private static string[] Row(WiredPanel board)
    {
        string keys = string.Join('\n', board.KeysInOrder.Chunk(4).Select(row => string.Join(' ', row)));
        return [board.Name, board.Sheet.Name, $"{board.Wiring.DigitCount}", $"{board.Wiring.IndicatorCount}", keys];
    }

    private void Run()
    {
        terminal.WriteTable(["Chip", "Modes", "RAM", "Keys", "Wires"], [.. Datasheet.All.Select(Row)]);
        terminal.WriteTable(["Clones", "Run as"], [.. Clones.All.Select(clones => new[] { string.Join(", ", clones.Names), clones.Chip })]);
        terminal.WriteTable(["Board", "Chip", "Digits", "LEDs", "Keys, from S1"], [.. WiredPanel.ReadyMade.Select(Row)]);
    }
}
