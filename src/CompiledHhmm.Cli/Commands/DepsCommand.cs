using System.CommandLine;
using System.CommandLine.Parsing;
using CompiledHhmm.Cli.Categorial;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Threading;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm deps</c>: text or derivations in, predicate-argument dependencies out.</summary>
internal sealed class DepsCommand : Command
{
    private readonly DocumentOptions input = new(offersLines: true);
    private readonly DecodingOptions decoding = new();
    private readonly Option<bool> trees = new("--trees") { Description = "Read derivations in place of text." };
    private readonly RangedOption threads =
        new("--threads", 1, RangedOption.MaxThreads, "Sentences to parse at once. The output is the same.", 1);

    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "How to write each sentence. With tree, it is the derivation that the edges are read from.",
        DefaultValueFactory = _ => "conllu",
    }.AcceptOnlyFromAmong("conllu", "json", "svg", "tree");

    private readonly Terminal terminal;

    public DepsCommand(Terminal terminal)
        : base("deps", "Find who did what: predicate-argument dependencies, the long-distance ones too.")
    {
        this.terminal = terminal;
        input.AddTo(this);
        Add(trees);
        Add(format);
        decoding.AddTo(this);
        Add(threads);
        Add(new DepsEvalCommand(terminal));
        Add(new DepsTrainCommand(terminal));
        Validators.Add(result =>
        {
            var given = result.Children.OfType<OptionResult>().Where(each => !each.Implicit).Select(each => each.Option).ToList();
            if (given.Contains(trees) && given.Find(option => option != trees && option != format) is { } other)
                result.AddError($"--trees reads derivations from files or standard input, so it cannot go with {other.Name}.");
        });
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        using var output = new DependencyWriter(terminal, call.GetValue(format)!);
        if (call.GetValue(trees))
        {
            string[] paths = call.GetValue<string[]>("FILE") is [_, ..] given ? given : ["-"];
            foreach (var entry in DerivationFiles.Read(paths, terminal))
                output.Write(entry.Tree, entry.File);
            return;
        }

        var parser = CategorialModel.Of(call, decoding);
        var search = parser.Search(decoding.Preset(call));
        new OrderedWork<InputSentence, (InputSentence Sentence, Parse Parse)>(
            input.Sentences(call, terminal, parser),
            sentence => (sentence, parser.Parse(sentence.Tokens, search, terminal.Cancellation)),
            result =>
            {
                var (sentence, parse) = result;
                if (parse.IsFallback && sentence.Tokens.Length > 0)
                    terminal.Warn($"{sentence.Source}: sentence {sentence.Number} has no whole parse, so its graph is in pieces");
                output.Write(parse.Tree, sentence.Source);
            }).Run(call.GetValue(threads) ?? 1);
    }
}
