using System.CommandLine;
using System.CommandLine.Parsing;

namespace CompiledHhmm.Cli.Help;

/// <summary>Says in one line what is wrong with a call, and what was probably meant.</summary>
internal static class WrongCall
{
    /// <summary>The first mistake, or null if there is none.</summary>
    public static string? Describe(ParseResult call, string[] args)
    {
        var command = call.CommandResult.Command;

        // A mistyped option would otherwise pass for the name of a file.
        var strays = call.CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens, (_, token) => token.Value)
            .Concat(call.Errors.Count > 0 ? call.UnmatchedTokens : []);
        var beforeDashes = args.TakeWhile(arg => arg != "--");
        if (strays.FirstOrDefault(word => word is ['-', _, ..] && beforeDashes.Contains(word)) is { } option)
            return $"Unrecognized option '{option}'.{Suggest(option.Split('=')[0], command.Options)}";
        if (call.Errors.Count > 0 && call.UnmatchedTokens is [var unmatched, ..])
            return $"Unrecognized command or argument '{unmatched}'.{Suggest(unmatched, command.Subcommands)}";
        return Misplaced(call.CommandResult) ?? (call.Errors is [var error, ..] ? Reword(error) : null);
    }

    /// <summary>In <c>deps --preset fast eval</c> the option belongs to <c>deps</c>, so <c>eval</c> would never see it.</summary>
    private static string? Misplaced(CommandResult inner)
    {
        if (inner.Parent is not CommandResult { Command: not RootCommand } outer)
            return null;
        string? early = outer.Children.Select(child => child switch
        {
            OptionResult { Implicit: false } given => given.Option.Name,
            ArgumentResult { Tokens: [var first, ..] } => first.Value,
            _ => null,
        }).FirstOrDefault(name => name is not null);
        return early is null
            ? null
            : $"'{inner.Command.Name}' must come straight after '{outer.Command.Name}', before '{early}'.";
    }

    private static string Reword(ParseError error) => error.SymbolResult switch
    {
        ArgumentResult { Tokens: [], Parent: CommandResult } missing => $"The argument {missing.Argument.Name} is missing.",
        _ when error.Message.Split("\n\t") is [var lead, _, ..] lines => $"{lead.TrimEnd()} {string.Join(", ", lines[1..])}.",
        _ => error.Message,
    };

    /// <summary>Up to two wrong letters are a slip, if half the letters stay.</summary>
    private static string Suggest(string typed, IEnumerable<Symbol> known)
    {
        string letters = Letters(typed);
        var near = known.Where(symbol => !symbol.Hidden && Slips(symbol) <= Math.Min(2, letters.Length / 2)).MinBy(Slips);
        return near is null ? "" : $" Did you mean '{near.Name}'?";

        int Slips(Symbol symbol) => EditDistance(Letters(symbol.Name), letters);

        static string Letters(string name) => string.Concat(name.Where(char.IsLetter));
    }

    private static int EditDistance(string known, string typed)
    {
        int[] row = [.. Enumerable.Range(0, known.Length + 1)];
        foreach (char letter in typed)
        {
            for (int i = 1, diagonal = row[0]++; i < row.Length; i++)
            {
                int replaced = diagonal + (known[i - 1] == letter ? 0 : 1);
                (diagonal, row[i]) = (row[i], Math.Min(replaced, 1 + Math.Min(row[i], row[i - 1])));
            }
        }

        return row[^1];
    }
}
