using System.CommandLine;
using CompiledHhmm.Cli.Categorial;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Stimuli;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Semantics.Scope;
using CompiledHhmm.Text;
using CompiledHhmm.Training.Scope;

namespace CompiledHhmm.Cli.Scope;

/// <summary>The argument that names a table of sentences with their preferred scope, and the options that parse them.</summary>
internal sealed class ScopeCorpus
{
    private const int MostRows = 20_000;

    private readonly Argument<string> path = new("TABLE")
    {
        Description = "A table with the columns sentence, first and second (two operators), and reading (surface or inverse).",
    };

    private readonly DecodingOptions decoding = new(offersStores: false);

    public void AddTo(Command command)
    {
        command.Add(path);
        decoding.AddTo(command);
    }

    public string Path(ParseResult call) => call.GetRequiredValue(path);

    public List<ScopeExample> Read(ParseResult call, Terminal terminal)
    {
        string file = Terminal.NameOf(Path(call));
        using var reader = terminal.Open(Path(call));
        var table = TableReader.Read(reader, file, "sentence", terminal.Warn);

        // A row of dashes only divides the table.
        table = table with { Rows = [.. table.Rows.Where(row => row.Cells.Any(cell => cell.Any(char.IsLetterOrDigit)))] };
        string[][] columns = [.. ((string[])["sentence", "first", "second", "reading"]).Select(table.Column)];
        if (table.Rows.Count is 0 or > MostRows)
            throw new InputException(file, 0, $"the table must have from 1 to {MostRows} sentences");
        var parser = CategorialModel.Of(call, decoding);
        var search = parser.Search(decoding.Preset(call));
        return [.. table.Rows.Select((row, at) => Example(row.Line, [.. columns.Select(cells => Table.AsSeen(cells[at]))]))];

        ScopeExample Example(int line, string[] cells)
        {
            string reading = cells[3].ToLowerInvariant();
            if (reading is not ("surface" or "inverse"))
                throw new InputException(file, line, $"the reading must be surface or inverse, not {Excerpt.Quoted(cells[3])}");
            var tokens = Tokenizer.Tokenize(cells[0], parser.TextRules);
            if (tokens.Length > ScopeGraph.MaxWords)
                throw new InputException(file, line, $"the sentence has more than {ScopeGraph.MaxWords} words");
            var graph = ScopeGraph.Of(parser.Parse(tokens, search, terminal.Cancellation).Tree);
            var example = ScopeExample.Of(graph, cells[1], cells[2], reading == "surface");
            if (example.Pair is null)
            {
                string cause = example.IsLocated ? "the parse lacks the operators" : "the sentence does not have";
                terminal.Warn($"{file}:{line}: {cause} {Excerpt.Quoted(cells[1])} and then {Excerpt.Quoted(cells[2])}");
            }

            return example;
        }
    }
}
