using System.CommandLine;
using System.CommandLine.Parsing;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Papers.MultiComponent;
using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Papers;

/// <summary><c>hhmm papers mctag</c>: tree sets and sentences in, derivations and derived trees out.</summary>
internal sealed class MultiComponentCommand : Command
{
    private readonly TextOptions input = new();
    private readonly RangedOption most = new("--derivations", 0, 10_000, "The most derivations to print for a sentence.", 10);

    private readonly Option<string> grammar = new("--grammar")
    {
        HelpName = "FILE",
        Description = "Tree sets, one a line, in place of the paper's.",
    };

    private readonly Option<string> start = new("--start")
    {
        HelpName = "LABEL",
        Description = "The label at the root of a sentence.",
        DefaultValueFactory = _ => "S",
    };

    private readonly Terminal terminal;

    public MultiComponentCommand(Terminal terminal)
        : base("mctag", "Parse each line with a multi-component tree-adjoining grammar. Alone, it parses the paper's sentences.")
    {
        this.terminal = terminal;
        input.AddTo(this);
        foreach (var option in (Option[])[grammar, start, most])
            Add(option);
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var (path, label) = (call.GetValue(grammar), call.GetRequiredValue(start));
        var sets = path is null ? PaperGrammar.Sets : TreeSet.Read(TextInput.Lines(path));
        if (!sets.Any(set => set.Foot is null && set.Root.Label == label))
            throw new InputException(path ?? "--start", 0, $"no tree without a foot has the root {Excerpt.Quoted(label)}");

        bool isAlone = call.CommandResult.Children
            .All(given => given is OptionResult { Implicit: true } or ArgumentResult { Tokens: [] });
        var lines = isAlone
            ? TextInput.Lines(new StringReader(PaperGrammar.Sentences), "the paper")
            : input.Lines(call, terminal);
        var known = sets.SelectMany(set => set.Words).ToHashSet();
        foreach (var line in lines.Where(line => !line.IsBlank))
        {
            string[] words = WordsOf(line, input.IsTokenized(call), known);
            Write(line, DerivationForest.Of(sets, words, label), call.GetValue(most)!.Value);
        }
    }

    /// <summary>A sentence's first capital and last mark count only if the grammar has them.</summary>
    private string[] WordsOf(Line line, bool isTokenized, HashSet<string> known)
    {
        string[] words = [.. TextOptions.Tokens(line, isTokenized).Select(token => token.Text)];
        if (words is [_, .., "." or "?" or "!"] && !known.Contains(words[^1]))
            words = words[..^1];
        if (words is [var first, ..] && !known.Contains(first) && known.Contains(first.ToLowerInvariant()))
            words[0] = first.ToLowerInvariant();
        if (words.Length > Chart.MaxWords)
            throw line.Refuse($"the line has more than {Chart.MaxWords} words; put one sentence on each line");
        if (Array.Find(words, word => !known.Contains(word)) is { } unknown)
            terminal.Warn($"{line.File}:{line.Number}: no tree has the word {Excerpt.Quoted(unknown)}");
        return words;
    }

    private void Write(Line line, DerivationForest? forest, int most)
    {
        if (forest is null)
            throw line.Refuse($"parsing takes more than {Chart.MaxSteps} steps; shorten the sentence or simplify the grammar");

        string count = $"{forest.Count} derivation{(forest.Count.IsOne ? "" : "s")}";
        terminal.Out.WriteLine($"{DisplayText.Printable(line.Text.Trim())} ({count})");
        foreach (var derivation in forest.Derivations.Take(most))
            terminal.Out.WriteLine($"  {DisplayText.Printable($"{derivation}")}\n  {derivation.DerivedTree()}");
        terminal.EndResult(line.File);
    }
}
