using System.CommandLine;
using System.CommandLine.Parsing;
using CompiledHhmm.Cli.Stimuli;
using CompiledHhmm.Cli.Terminals;

namespace CompiledHhmm.Cli.Options;

/// <summary>The options that name a table of stimuli, to be read in place of the text of <see cref="TextOptions"/>.</summary>
internal sealed class TableOptions
{
    private readonly Option<string> path = new("--table")
    {
        HelpName = "FILE",
        Description = "A CSV or TSV of stimuli, or - for standard input. Its rows come back with the measures added.",
    };

    private readonly Option<string> column = new("--column")
    {
        HelpName = "NAME",
        Description = "The table's column that holds the text: a word, a region or a sentence in each row.",
    };

    private readonly Option<string[]> sentenceColumns = new("--sentence-column")
    {
        HelpName = "NAME",
        Description = "One or more columns. Successive rows that agree in them make one sentence.",
        AllowMultipleArgumentsPerToken = true,
    };

    public void AddTo(Command command)
    {
        command.Add(path);
        command.Add(column);
        command.Add(sentenceColumns);
        command.Validators.Add(Validate);
    }

    /// <summary>The stimuli, or null if the call names no table.</summary>
    public StimulusList? Read(ParseResult call, Terminal terminal)
    {
        if (call.GetValue(path) is not { } given)
            return null;
        string name = Terminal.NameOf(given), textColumn = call.GetRequiredValue(column);
        using var reader = terminal.Open(given);
        var table = TableReader.Read(reader, name, textColumn, terminal.Warn);
        if (table.Column(textColumn).All(string.IsNullOrWhiteSpace))
            terminal.Warn($"{name}: the column '{textColumn}' holds no text");
        return new StimulusList(table, textColumn, call.GetValue(sentenceColumns) ?? []);
    }

    private void Validate(CommandResult result)
    {
        bool hasTable = result.GetResult(path) is not null;
        if (!hasTable && (result.GetResult(column) ?? result.GetResult(sentenceColumns)) is { } stray)
            result.AddError($"{stray.Option.Name} needs --table.");
        else if (hasTable && result.GetResult(column) is null)
            result.AddError("--table needs --column, the name of the column that holds the text.");
        else if (hasTable && (result.GetResult("--text") is not null || result.GetResult("FILE") is { Tokens.Count: > 0 }))
            result.AddError("Give only one of --table, --text and files.");
    }
}
