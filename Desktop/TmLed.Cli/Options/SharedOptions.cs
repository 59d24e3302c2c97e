using System.CommandLine;
using TmLed.Simulator;

namespace TmLed.Cli;

/// <summary>
/// The options that several commands share, and that may also stand before the command's name. A command adds those
/// that it takes; <see cref="ArgumentCheck"/> refuses the others.
/// </summary>
internal static class SharedOptions
{
    public static readonly Option<string> Chip = new("--chip") { Description = "The chip; decode needs it, and elsewhere it defaults to TM1618", HelpName = "NAME" };
    public static readonly Option<string> Board = new("--board") { Description = "A ready-made module instead of a chip", HelpName = "NAME" };
    public static readonly NumberOption Digits = new("--digits", "N", "The number of digits [default: 4]");
    public static readonly Option<bool> Anode = new("--anode") { Description = "Common-anode digits, as TM1636 and TM1637 have anyway" };
    public static readonly Option<bool> Fourteen = new("--fourteen") { Description = "Fourteen-segment digits" };
    public static readonly Option<bool> Colon = new("--colon") { Description = "A clock's digits: colons between the pairs, and no dots" };
    public static readonly Option<bool> Reverse = new("--reverse") { Description = "Reverse the order of the digits" };
    public static readonly Option<bool> Flip = new("--flip") { Description = "Turn the picture for a panel mounted upside down" };
    public static readonly NumberOption Brightness = new("--brightness", "0-7", "The brightness [default: 7]", 0, 7);
    public static readonly NumberOption PinCost = new("--pin-ns", "N", "The simulated cost of one pin call [default: 6000]", 1, 1_000_000);
    public static readonly Option<string> Vcd = new("--vcd") { Description = "Write the wires' levels as a value change dump", HelpName = "FILE" };
    public static readonly Option<string> Svg = new("--svg") { Description = "Write a picture of the panel", HelpName = "FILE" };

    /// <summary>Adds all that <see cref="SimulationSettings.From"/> reads.</summary>
    public static Command AddAllTo(Command command)
    {
        foreach (Option option in new Option[] { Chip, Board, Digits, Anode, Fourteen, Colon, Reverse, Flip, Brightness, PinCost, Vcd, Svg })
        {
            command.Add(option);
        }

        return command;
    }

    /// <summary>The chip that <c>--chip</c> names, for a command that has no default.</summary>
    public static Datasheet RequiredChip(ParseResult given) => ChipNamed(given.GetValue(Chip)
        ?? throw new ArgumentException($"{given.CommandResult.Command.Name} needs --chip NAME; 'tmled chips' lists the names."));

    public static Datasheet ChipNamed(string name) => Named("chip", Clones.ChipFor(name) ?? name, Datasheet.All, sheet => sheet.Name);

    public static WiredPanel BoardNamed(string name) => Named("board", name, WiredPanel.ReadyMade, panel => panel.Name);

    private static T Named<T>(string kind, string name, IReadOnlyList<T> known, Func<T, string> nameOf) =>
        known.FirstOrDefault(item => nameOf(item).Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException($"There is no {kind} '{name}', only {string.Join(", ", known.Select(nameOf))}.");
}
