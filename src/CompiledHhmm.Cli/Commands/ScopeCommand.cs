using System.CommandLine;
using System.CommandLine.Parsing;
using CompiledHhmm.Cli.Categorial;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Scope;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Semantics.Scope;
using CompiledHhmm.Semantics.Scope.Ranking;
using CompiledHhmm.Threading;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm scope</c>: text or derivations in, formulas with their quantifiers scoped out.</summary>
internal sealed class ScopeCommand : Command
{
    private readonly DocumentOptions input = new(offersLines: true);
    private readonly DecodingOptions decoding = new(offersStores: false);
    private readonly Option<bool> trees = new("--trees") { Description = "Read categorial derivations in place of text." };
    private readonly RangedOption kbest =
        new("--kbest", 1, ScopeGraph.MaxScopings, "Write up to so many scopings for each sentence, best first.");

    private readonly RangedOption threads =
        new("--threads", 1, RangedOption.MaxThreads, "Sentences to parse at once. The output is the same.", 1);

    private readonly Option<string> weights = new("--ranker")
    {
        HelpName = "FILE",
        Description = "A ranker from `hhmm scope train`, in place of the English one.",
    };

    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "How to write each sentence. JSON also lists its quantifiers and negations, widest first.",
        DefaultValueFactory = _ => "text",
    }.AcceptOnlyFromAmong("text", "json");

    private readonly Terminal terminal;

    public ScopeCommand(Terminal terminal)
        : base("scope", "Write each sentence in lambda calculus, with the likeliest scope for its quantifiers.")
    {
        this.terminal = terminal;
        input.AddTo(this);
        foreach (var option in (Option[])[trees, format, kbest, weights])
            Add(option);
        decoding.AddTo(this);
        Add(threads);
        Add(new ScopeEvalCommand(terminal));
        Add(new ScopeTrainCommand(terminal));
        Validators.Add(result =>
        {
            var given = result.Children.OfType<OptionResult>().Where(each => !each.Implicit).Select(each => each.Option).ToList();
            if (given.Contains(trees) && given.Except([trees, format, kbest, weights]).FirstOrDefault() is { } other)
                result.AddError($"--trees reads derivations from files or standard input, so it cannot go with {other.Name}.");
        });
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var (ranker, count) = (Ranker.English, call.GetValue(kbest) ?? 1);
        if (call.GetValue(weights) is { } path)
        {
            using var reader = terminal.Open(path);
            ranker = Ranker.Read(reader, Terminal.NameOf(path));
        }

        if (call.GetValue(trees))
        {
            string[] paths = call.GetValue<string[]>("FILE") is [_, ..] given ? given : ["-"];
            foreach (var entry in DerivationFiles.Read(paths, terminal))
                Write(call, Scope(entry.Tree, entry.File, $"{entry.File}:{entry.Line}: the tree"));
            return;
        }

        var parser = CategorialModel.Of(call, decoding);
        var search = parser.Search(decoding.Preset(call));
        new OrderedWork<InputSentence, Result>(
            input.Sentences(call, terminal, parser),
            sentence => Scope(
                parser.Parse(sentence.Tokens, search, terminal.Cancellation).Tree,
                sentence.Source,
                $"{sentence.Source}: sentence {sentence.Number}"),
            result => Write(call, result)).Run(call.GetValue(threads) ?? 1);

        Result Scope(Tree tree, string source, string place) =>
            new(tree.Text, ScopeGraph.IsTooLong(tree) ? [] : ScopeGraph.Of(tree).Scopings(count, ranker), source, place);
    }

    private void Write(ParseResult call, Result result)
    {
        if (result.Scopings is [])
            terminal.Warn($"{result.Place} has more than {ScopeGraph.MaxWords} words, so it has no formula");
        else if (result.Scopings[0].IsPartial)
            terminal.Warn($"{result.Place} does not make one whole formula, so some links between its words are missing");
        bool listsAll = call.GetValue(kbest) is not null;
        terminal.Out.WriteLine(call.GetValue(format) == "json"
            ? ScopingWriter.Json(result.Text, result.Scopings, listsAll)
            : ScopingWriter.Text(result.Scopings, listsAll));
        terminal.EndResult(result.Source);
    }

    private sealed record Result(string Text, IReadOnlyList<Scoping> Scopings, string Source, string Place);
}
