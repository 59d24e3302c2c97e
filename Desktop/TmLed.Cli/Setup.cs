using System.CommandLine;
using TmLed.Simulator;

namespace TmLed.Cli;

/// <summary>The options that all driving commands share, checked.</summary>
internal sealed record Setup(Module Module, int Brightness, int PinNanoseconds, string? VcdPath, string? SvgPath)
{
    private static readonly Option<string> ChipName = new("--chip") { Description = "The chip, in its default wiring [default: TM1618]", HelpName = "NAME" };
    private static readonly Option<string> BoardName = new("--board") { Description = "A ready-made module instead of a chip", HelpName = "NAME" };
    private static readonly NumberOption Digits = new("--digits", "N", "The number of digits [default: 4]");
    private static readonly Option<bool> Anode = new("--anode") { Description = "Common-anode digits" };
    private static readonly Option<bool> Reverse = new("--reverse") { Description = "Reverse the order of the digits" };
    private static readonly Option<bool> Flip = new("--flip") { Description = "Turn the picture for a panel mounted upside down" };
    private static readonly NumberOption Level = new("--brightness", "0-7", "The brightness [default: 7]", 0, 7);
    private static readonly NumberOption PinCost = new("--pin-ns", "N", "The simulated cost of one pin call [default: 6000]", 1, 1_000_000);
    private static readonly Option<string> Vcd = new("--vcd") { Description = "Write STB, CLK and DIO as a value change dump", HelpName = "FILE" };
    private static readonly Option<string> SvgFile = new("--svg") { Description = "Write a picture of the panel", HelpName = "FILE" };

    public static void AddOptionsTo(Command root)
    {
        foreach (Option option in new Option[] { ChipName, BoardName, Digits, Anode, Reverse, Flip, Level, PinCost, Vcd, SvgFile })
        {
            option.Recursive = true;
            root.Add(option);
        }
    }

    public static Setup From(ParseResult given)
    {
        Module module = given.GetValue(BoardName) is { } board ? Board(given, board) : BareChip(given);
        Wiring wiring = given.GetValue(Reverse) ? module.Wiring.Reversed() : module.Wiring;
        return new(
            module with { Wiring = given.GetValue(Flip) ? wiring.Flipped() : wiring },
            given.GetValue(Level) ?? 7,
            given.GetValue(PinCost) ?? 6000,
            Writable(Vcd.Name, given.GetValue(Vcd)),
            Writable(SvgFile.Name, given.GetValue(SvgFile)));
    }

    private static Module Board(ParseResult given, string name) =>
        given.GetValue(ChipName) != null || given.GetValue(Digits) != null || given.GetValue(Anode)
            ? throw new ArgumentException($"--board {name} settles the chip and the digits; leave out --chip, --digits and --anode.")
            : Named("board", name, Module.ReadyMade, module => module.Name);

    private static Module BareChip(ParseResult given)
    {
        Datasheet sheet = Named("chip", given.GetValue(ChipName) ?? "TM1618", Datasheet.All, sheet => sheet.Name);
        Chip chip = Enum.Parse<Chip>(sheet.Name);
        int digits = given.GetValue(Digits) ?? 4;
        return given.GetValue(Anode)
            ? new(sheet.Name, sheet, Wiring.CommonAnode(chip, digits), Panel.Anode(sheet, digits))
            : new(sheet.Name, sheet, Wiring.CommonCathode(chip, digits), Panel.Cathode(sheet, digits));
    }

    private static T Named<T>(string kind, string name, IReadOnlyList<T> known, Func<T, string> nameOf) =>
        known.FirstOrDefault(item => nameOf(item).Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException($"There is no {kind} '{name}', only {string.Join(", ", known.Select(nameOf))}.");

    // Checked before anything runs, so that an hour of the clock does not end in a mistyped folder.
    private static string? Writable(string name, string? path) =>
        path == null || (path.Length > 0 && !Directory.Exists(path) && Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            ? path
            : throw new ArgumentException($"{name} is '{path}'; it must name a file in a folder that exists.");
}
