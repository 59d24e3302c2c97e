using System.CommandLine;

namespace TmLed.Cli;

/// <summary>
/// The options that several commands share, and that may also stand before the command's name. A command adds those
/// that it takes; <see cref="ArgumentCheck"/> refuses the others. Each command line has its own, because an option
/// keeps hold of every command that it was added to.
/// </summary>
internal sealed class SharedOptions
{
    public Option<string> Chip { get; } = new("--chip") { Description = "The chip; decode needs it, and elsewhere it defaults to TM1618", HelpName = "NAME" };

    public Option<string> Board { get; } = new("--board") { Description = "A ready-made module instead of a chip", HelpName = "NAME" };

    public NumberOption Digits { get; } = new("--digits", "N", "The number of digits [default: 4]");

    public Option<bool> Anode { get; } = new("--anode") { Description = "Common-anode digits, as TM1636, TM1637 and TM1651 have anyway" };

    public Option<bool> Fourteen { get; } = new("--fourteen") { Description = "Fourteen-segment digits" };

    public Option<bool> Colon { get; } = new("--colon") { Description = "A clock's digits: colons between the pairs, and no dots" };

    public Option<bool> Reverse { get; } = new("--reverse") { Description = "Reverse the order of the digits" };

    public Option<bool> Flip { get; } = new("--flip") { Description = "Turn the picture for a panel mounted upside down" };

    public NumberOption Brightness { get; } = new("--brightness", "0-7", "The brightness [default: 7]", 0, 7);

    public NumberOption PinCost { get; } = new("--pin-ns", "N", "The simulated cost of one pin call [default: 6000]", 1, 1_000_000);

    public Option<string> Vcd { get; } = new("--vcd") { Description = "Write the wires' levels as a value change dump", HelpName = "FILE" };

    public Option<string> Svg { get; } = new("--svg") { Description = "Write a picture of the panel", HelpName = "FILE" };

    /// <summary>Adds all that <see cref="SimulationSettings.From"/> reads.</summary>
    public Command AddAllTo(Command command)
    {
        foreach (Option option in new Option[] { Chip, Board, Digits, Anode, Fourteen, Colon, Reverse, Flip, Brightness, PinCost, Vcd, Svg })
        {
            command.Add(option);
        }

        return command;
    }

    /// <summary>The chip that <c>--chip</c> names, for a command that has no default.</summary>
    public Datasheet RequiredChip(ParseResult given) => ChipNamed(given.GetValue(Chip)
        ?? throw new ArgumentException($"{given.CommandResult.Command.Name} needs --chip NAME; 'tmled chips' lists the names."));

    public static Datasheet ChipNamed(string name) => Named("chip", Clones.ChipFor(name) ?? name, Datasheet.All, sheet => sheet.Name);

    public static WiredPanel BoardNamed(string name) => Named("board", name, WiredPanel.ReadyMade, panel => panel.Name);

    private static T Named<T>(string kind, string name, IReadOnlyList<T> known, Func<T, string> nameOf) =>
        known.FirstOrDefault(item => nameOf(item).Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException($"There is no {kind} '{name}', only {string.Join(", ", known.Select(nameOf))}.");
}
