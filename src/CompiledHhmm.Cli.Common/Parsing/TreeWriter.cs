using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Contract;
using CompiledHhmm.Json;
using CompiledHhmm.Text;
using CompiledHhmm.Threading;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Cli.Parsing;

/// <summary>Parses sentences, writes their trees in order, and says which had none.</summary>
/// <param name="terminal">Where to write.</param>
/// <param name="format">A value of <c>--format</c>.</param>
/// <param name="count">The most trees for one sentence.</param>
internal sealed class TreeWriter(Terminal terminal, string format, int count = 1)
{
    /// <summary>How other parsers mark a sentence without a parse, and so what scorers expect.</summary>
    public const string NoTree = "(())";

    private readonly List<Tree> drawing = [];
    private bool hasFailed;
    private string? document;

    /// <summary>Whether JSON and CoNLL-U name each sentence's file.</summary>
    public bool NamesFiles { get; init; }

    /// <summary>Writes a tree in CoNLL-U under an id. A native parser lacks the library that does so.</summary>
    public Func<Tree, string, string>? Conllu { get; init; }

    public long Sentences { get; private set; }

    public long Words { get; private set; }

    public long Fallbacks { get; private set; }

    /// <summary>Returns the exit code.</summary>
    public int Run(Parser parser, SearchSettings search, IEnumerable<InputSentence> sentences, int threads)
    {
        long seen = 0;
        new OrderedWork<(InputSentence, long), Result>(
            sentences.Select(sentence => (sentence, ++seen)),
            numbered =>
            {
                var (sentence, id) = numbered;
                var parse = parser.Parse(sentence.Tokens, search, terminal.Cancellation);
                var trees = parse.BestTrees(count, terminal.Cancellation);
                return new Result(sentence, parse, trees, Render(sentence, id, parse, trees));
            },
            Write).Run(threads);

        if (format == "svg")
            terminal.Out.WriteLine(SvgFormat.Write(drawing));
        return hasFailed ? ExitCode.Failure : ExitCode.Success;
    }

    private void Write(Result result)
    {
        var (sentence, parse, trees, text) = result;
        if (format == "conllu")
            WriteConllu(text!, sentence.Source);
        else if (text is not null)
            terminal.Out.WriteLine(text);
        terminal.EndResult(sentence.Source);
        if (sentence.Tokens is [])
            return;

        (Sentences, Words) = (Sentences + 1, Words + sentence.Tokens.Length);
        if (parse.Failure is { } failure)
        {
            hasFailed = true;
            terminal.Error.WriteLine($"hhmm: {sentence.Source}: sentence {sentence.Number} is outside the grammar: {failure}");
            return;
        }

        if (text is null)
            drawing.AddRange(trees);
        if (parse.IsFallback)
        {
            Fallbacks++;
            terminal.Warn($"{sentence.Source}: sentence {sentence.Number} has no whole parse, so its tree joins pieces");
        }
    }

    private void WriteConllu(string text, string source)
    {
        if (NamesFiles && text != "" && source != document)
            terminal.Out.Write($"# newdoc id = {DisplayText.Printable(document = source).Replace(' ', '_')}\n");
        terminal.Out.Write(text);
    }

    /// <summary>A blank line of input stays one line of output. Drawings wait for the end, to form one document.</summary>
    private string? Render(InputSentence sentence, long id, Parse parse, IReadOnlyList<Tree> trees) => format switch
    {
        "svg" => null,
        "json" => string.Join('\n', trees.Select((tree, index) => JsonLine.Write((parse.AsJson() with
        {
            Tree = tree,
            File = NamesFiles ? sentence.Source : null,
            Rank = count > 1 && parse.Failure is null ? index + 1 : null,
        }).Write))),
        _ when sentence.Tokens is [] => "",
        "conllu" when parse.Failure is not null => "",
        "conllu" => string.Concat(trees.Select((tree, index) => Conllu!(tree, count > 1 ? $"{id}-{index + 1}" : $"{id}"))),
        _ when parse.Failure is not null => format == "pretty" || count > 1 ? NoTree + "\n" : NoTree,
        "pretty" => string.Join('\n', trees.Select(tree => PrettyFormat.Write(tree) + "\n")),
        _ => count > 1 ? string.Join('\n', trees) + "\n" : PennFormat.Write(trees[0]),
    };

    private sealed record Result(InputSentence Sentence, Parse Parse, IReadOnlyList<Tree> Trees, string? Text);
}
