using System.CommandLine;
using System.Diagnostics;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Parsing;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm parse</c>: text in, trees out.</summary>
internal sealed class ParseCommand : Command
{
    /// <summary>How other parsers mark a sentence without a parse, and so what scorers expect.</summary>
    private const string NoTree = "(())";

    private readonly TextOptions input = new();
    private readonly DecodingOptions decoding = new();
    private readonly RangedOption threads =
        new("--threads", 1, RangedOption.MaxThreads, "Sentences to parse at once. The output is the same.", 1);
    private readonly RangedOption kbest =
        new("--kbest", 1, CompiledHhmm.Parse.MaxTrees, "Write up to so many distinct trees for each sentence, best first.");
    private readonly Option<bool> stats = new("--stats") { Description = "End with counts and speed on standard error." };
    private readonly Option<bool> segment = new("--segment") { Description = "Let the model find sentences that have no marks." };

    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "How to write trees. The default is pretty on a terminal, and tree (one to a line) otherwise.",
    }.AcceptOnlyFromAmong("tree", "pretty", "json", "svg");

    private readonly Terminal terminal;

    public ParseCommand(Terminal terminal)
        : base("parse", "Parse text into phrase-structure trees.")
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
        int count = call.GetValue(kbest) ?? 1;
        var written = input.Sentences(call, terminal);
        List<Tree> drawing = [];
        long sentences = 0, words = 0, fallbacks = 0, failures = 0;

        new OrderedWork<InputSentence, Result>(
            call.GetValue(segment) ? Segmentation.Apply(written, parser, search.Beam, terminal.Cancellation) : written,
            sentence =>
            {
                var parse = parser.Parse(sentence.Tokens, search, terminal.Cancellation);
                var trees = parse.BestTrees(count, terminal.Cancellation);
                return new Result(sentence, parse, trees, Render(parse, trees, chosen, isList: count > 1));
            },
            Write).Run(call.GetValue(threads) ?? 1);

        if (chosen == "svg")
            terminal.Out.WriteLine(SvgFormat.Write(drawing));
        if (call.GetValue(stats))
        {
            double seconds = clock.Elapsed.TotalSeconds;
            terminal.Error.WriteLine(
                $"{sentences} sentences, {words} words, {fallbacks} fallbacks, "
                + $"{seconds:F2} s, {words / seconds:F0} words/s, {parser.Engine.Width}");
        }

        return failures > 0 ? ExitCode.Failure : ExitCode.Success;

        void Write(Result result)
        {
            var (sentence, parse, trees, text) = result;
            if (text is not null)
                terminal.Out.WriteLine(text);
            terminal.FlushIfAwaited(sentence.Source);
            if (sentence.Tokens.Length == 0)
                return;
            if (text is null && parse.Failure is null)
                drawing.AddRange(trees);
            (sentences, words) = (sentences + 1, words + sentence.Tokens.Length);
            if (parse.Failure is { } failure)
            {
                failures++;
                terminal.Error.WriteLine(
                    $"hhmm: {sentence.Source}: sentence {sentence.Number} is outside the grammar: {failure}");
            }
            else if (parse.IsFallback)
            {
                fallbacks++;
                terminal.Warn($"{sentence.Source}: sentence {sentence.Number} has no whole parse, so its tree joins pieces");
            }
        }
    }

    /// <summary>
    /// A blank line of tokenised input stays one line of output. Drawings wait for the end, to form one document.
    /// </summary>
    private static string? Render(Parse parse, IReadOnlyList<Tree> trees, string format, bool isList)
    {
        bool isBlank = trees[0] is { Children.Count: 0, Token: null };
        return format switch
        {
            "svg" => null,
            "json" when parse.Failure is { } failure && !isBlank => JsonFormat.Write(parse.Tree, failure),
            "json" => string.Join('\n', trees.Select((tree, index) =>
                JsonFormat.Write(tree, parse.IsFallback && !isBlank, isList ? index + 1 : null))),
            _ when isBlank => "",
            _ when parse.Failure is not null => format == "pretty" || isList ? NoTree + "\n" : NoTree,
            "pretty" => string.Join('\n', trees.Select(tree => PrettyFormat.Write(tree) + "\n")),
            _ => isList ? string.Join('\n', trees) + "\n" : PennFormat.Write(trees[0]),
        };
    }

    private sealed record Result(InputSentence Sentence, Parse Parse, IReadOnlyList<Tree> Trees, string? Text);
}
