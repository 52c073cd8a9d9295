using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Text;
using CompiledHhmm.Training.Expressions;

namespace CompiledHhmm.Cli.Expressions;

/// <summary><c>hhmm expressions eval</c>: a corpus with marked expressions in, the accuracy on its words out.</summary>
internal sealed class ExpressionsEvalCommand : Command
{
    private readonly Argument<string> corpus = new("CORPUS") { Description = "A file in CoNLL-U-Lex, as STREUSLE's are." };
    private readonly LexiconOptions lexicons = new();
    private readonly DecodingOptions decoding = new();
    private readonly Terminal terminal;

    public ExpressionsEvalCommand(Terminal terminal)
        : base("eval", "Parse a corpus's words, and score the expressions found against its strong ones.")
    {
        this.terminal = terminal;
        Add(corpus);
        lexicons.AddTo(this);
        decoding.AddTo(this);
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        string path = call.GetRequiredValue(corpus);
        var (lexicon, parser, score) = (lexicons.Read(call), decoding.Parser(call), new LinkScore());
        var search = parser.Search(decoding.Preset(call));
        using var reader = terminal.Open(path);
        foreach (var (tokens, gold) in Conllulex.Read(TextInput.Lines(reader, Terminal.NameOf(path))))
        {
            var found = lexicon.Find(parser.Parse(tokens, search, terminal.Cancellation).Tree);
            score.Add(gold, [.. found.Select(expression => expression.Words.Select(word => word.Index).ToArray())]);
        }

        if (score.Recall.Links == 0)
            throw new InputException(Terminal.NameOf(path), 0, "marks no expression in column 11");
        Write("precision", score.Precision);
        Write("recall", score.Recall);
        terminal.Out.WriteLine(FormattableString.Invariant($"{"F1",-18}{score.F1,6:F1}"));
        Write("recall with gaps", score.GappyRecall);
    }

    private void Write(string name, LinkScore.Share share) => terminal.Out.WriteLine(
        FormattableString.Invariant($"{name,-18}{share.Percent,6:F1}  {share.Right} of {share.Links} links"));
}
