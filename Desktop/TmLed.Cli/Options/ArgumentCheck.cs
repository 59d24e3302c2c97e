using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace TmLed.Cli;

/// <summary>
/// Refuses the slips that System.CommandLine accepts. It takes an option for the value of the one before it, takes a
/// mistyped option for TEXT or FILE and so suggests nothing, and ignores an option that stands before the wrong command.
/// </summary>
internal sealed partial class ArgumentCheck(ParseResult given)
{
    private readonly Command _root = given.RootCommandResult.Command;
    private readonly Command _command = given.CommandResult.Command;

    private IEnumerable<Option> AllOptions => _root.Subcommands.Prepend(_root).SelectMany(command => command.Options);

    private IEnumerable<Option> OptionsTaken => _command.Options.Concat(_root.Options.Where(option => option.Recursive));

    /// <summary>Throws <see cref="ArgumentException"/> for the first thing that is wrong.</summary>
    public void Run(string[] args)
    {
        // Asking for help or the version overrides whatever else was typed.
        if (given.Action is { ClearsParseErrors: true })
        {
            return;
        }

        string[] beforeText = [.. args.TakeWhile(arg => arg != "--")];
        foreach ((string name, string next) in beforeText.Zip(beforeText.Skip(1)))
        {
            if (OptionsTaken.Any(option => option.Name == name && option.Arity.MinimumNumberOfValues > 0) && IsMeantAsOption(next))
            {
                throw new ArgumentException($"{name} needs a value, but '{next}' follows it; if that is the value, write {name}={next}.");
            }
        }

        Token[] values = [.. ValuesOf(given.RootCommandResult), .. ValuesOf(given.CommandResult)];
        foreach (Token token in given.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash))
        {
            bool isValue = values.Any(value => ReferenceEquals(value, token));
            bool isTaken = token.Type == TokenType.Option && OptionsTaken.Any(option => option.Name == token.Value);
            if (!isValue && !isTaken && IsMeantAsOption(token.Value))
            {
                throw new ArgumentException(ErrorFor(token.Value));
            }
        }

        if (given.Errors is [ParseError first, ..])
        {
            string help = _command == _root ? "'tmled --help' lists the commands." : $"'tmled {_command.Name} --help' lists the options.";
            throw new ArgumentException(first.SymbolResult switch
            {
                ArgumentResult { Tokens: [], Parent: CommandResult, Argument: var missing } => $"{_command.Name} needs {missing.Name}. {help}",
                CommandResult => $"{first.Message} {help}",
                _ => first.Message,
            });
        }
    }

    private static IEnumerable<Token> ValuesOf(CommandResult command) => command.Children.OfType<OptionResult>().SelectMany(option => option.Tokens);

    // One letter is missing, extra or wrong, or two neighbours are swapped.
    private static bool IsOneSlipFrom(string typed, string name)
    {
        int start = typed.AsSpan().CommonPrefixLength(name);
        int end = typed[start..].Reverse().Zip(name[start..].Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        (string ours, string theirs) = (name[start..^end], typed[start..^end]);
        return Math.Max(ours.Length, theirs.Length) <= 1 || (ours.Length == 2 && ours.Reverse().SequenceEqual(theirs));
    }

    // "-12", "-Err" and "--OK--" are things that a display shows; "--Chip", "-chip" and "--flop" are not.
    private bool IsMeantAsOption(string word) =>
        word is ['-', '-', >= 'a' and <= 'z', ..] || AllOptions.Any(option => option.Aliases.Contains(word)) || NearestOption(word) != null;

    private Option? NearestOption(string word)
    {
        Match parts = DashesAndName().Match(word);
        string typed = "--" + parts.Groups["name"].Value.ToLowerInvariant();
        return parts.Groups["dashes"].Value == "-"
            ? OptionsTaken.FirstOrDefault(option => option.Name == typed)
            : AllOptions.FirstOrDefault(option => option.Name == typed) ?? OptionsTaken.FirstOrDefault(option => IsOneSlipFrom(typed, option.Name));
    }

    private string ErrorFor(string word)
    {
        Option? meant = NearestOption(word);
        if (meant != null && word.Split('=', ':')[0] == meant.Name)
        {
            string[] takers = [.. _root.Subcommands.Where(command => command.Options.Any(option => option.Name == meant.Name)).Select(command => command.Name)];
            string name = _command == _root ? "clock" : _command.Name;
            return takers.Contains(name) ? $"{meant.Name} must come after {name}."
                : takers.Length == 0 ? $"{meant.Name} goes without a command."
                : $"{name} does not take {meant.Name}; it goes with {string.Join(", ", takers)}.";
        }

        string suggestion = meant == null ? "" : $" Did you mean {meant.Name}?";
        string asText = _command.Arguments.Count == 0 ? "" : $" If it is the {_command.Arguments[0].Name}, put -- before it.";
        return $"There is no option '{word}'.{suggestion}{asText}";
    }

    // Any kind of dash, because a word processor turns two hyphens into a long one.
    [GeneratedRegex(@"^(?<dashes>\p{Pd}+)(?<name>[A-Za-z]+([-_][A-Za-z]+)*)([=:].*)?$")]
    private static partial Regex DashesAndName();
}
