using System.CommandLine;
using System.Diagnostics;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Parsing;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Semantics.Universal;
using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm parse</c>: text in, trees out.</summary>
internal sealed class ParseCommand : Command
{
    private readonly DocumentOptions input = new(offersLines: true);
    private readonly DecodingOptions decoding = new();
    private readonly RangedOption threads =
        new("--threads", 1, RangedOption.MaxThreads, "Sentences to parse at once. The output is the same.", 1);
    private readonly RangedOption kbest =
        new("--kbest", 1, CompiledHhmm.Parse.MaxTrees, "Write up to so many distinct trees for each sentence, best first.");
    private readonly Option<bool> stats = new("--stats") { Description = "End with counts and speed on standard error." };
    private readonly Option<bool> segment = new("--segment") { Description = "Let the model find sentences that have no marks." };

    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "How to write trees. The default is pretty on a terminal, and tree (one to a line) otherwise. "
            + "With conllu, English trees become Universal Dependencies, with lemmas and tags.",
    }.AcceptOnlyFromAmong("tree", "pretty", "json", "svg", "conllu");

    private readonly Terminal terminal;

    public ParseCommand(Terminal terminal)
        : base("parse", "Parse text into phrase-structure trees, or into Universal Dependencies.")
    {
        this.terminal = terminal;
        input.AddTo(this);
        Add(segment);
        Add(format);
        decoding.AddTo(this);
        Add(threads);
        Add(kbest);
        Add(stats);
        SetAction(Run);
    }

    private int Run(ParseResult call)
    {
        var clock = Stopwatch.StartNew();
        var parser = decoding.Parser(call);
        var search = parser.Search(decoding.Preset(call));
        string chosen = call.GetValue(format) ?? (terminal.IsOutRedirected ? "tree" : "pretty");
        if (chosen == "conllu" && !parser.Grammar.Labels.Any(label => Labels.Of(label).IsNoun()))
        {
            string path = call.GetRequiredValue<string>("--grammar");
            throw new InputException(path, 0, "has no Penn Treebank tags such as NN, which --format conllu needs");
        }

        var writer = new TreeWriter(terminal, chosen, call.GetValue(kbest) ?? 1)
        {
            NamesFiles = input.HasSeveralFiles(call),
            Conllu = (tree, id) => UniversalConllu.Write(UniversalSentence.Of(tree), id),
        };
        var sentences = input.Sentences(call, terminal, parser);
        if (call.GetValue(segment))
            sentences = Segmentation.Apply(sentences, parser, search.Beam, terminal.Cancellation);

        int exitCode = writer.Run(parser, search, sentences, call.GetValue(threads) ?? 1);
        if (call.GetValue(stats))
        {
            double seconds = clock.Elapsed.TotalSeconds;
            terminal.Error.WriteLine(
                $"{Wording.Count(writer.Sentences, "sentence")}, {Wording.Count(writer.Words, "word")}, "
                + $"{Wording.Count(writer.Fallbacks, "fallback")}, "
                + $"{seconds:F2} s, {writer.Words / seconds:F0} words/s, {parser.Engine.Width}");
        }

        return exitCode;
    }
}
