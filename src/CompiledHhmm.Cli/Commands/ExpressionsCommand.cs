using System.CommandLine;
using CompiledHhmm.Cli.Expressions;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Json;
using CompiledHhmm.Semantics.Expressions;
using CompiledHhmm.Text;
using CompiledHhmm.Threading;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm expressions</c>: text in, its multi-word expressions out.</summary>
internal sealed class ExpressionsCommand : Command
{
    private readonly DocumentOptions input = new(offersLines: true);
    private readonly LexiconOptions lexicons = new();
    private readonly DecodingOptions decoding = new();
    private readonly RangedOption threads =
        new("--threads", 1, RangedOption.MaxThreads, "Sentences to parse at once. The output is the same.", 1);

    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "How to write each sentence: with a line for each expression as a predicate, or as one line of JSON.",
        DefaultValueFactory = _ => "text",
    }.AcceptOnlyFromAmong("text", "json");

    private readonly Terminal terminal;

    public ExpressionsCommand(Terminal terminal)
        : base("expressions", "Find multi-word expressions, such as idioms and phrasal verbs, even where they are split.")
    {
        this.terminal = terminal;
        input.AddTo(this);
        Add(format);
        lexicons.AddTo(this);
        decoding.AddTo(this);
        Add(threads);
        Add(new ExpressionsEvalCommand(terminal));
        SetAction(Run);
    }

    private static string Text(Tree tree, IReadOnlyList<MultiwordExpression> found) => string.Join(
        "\n  ", found.Select(expression => $"{expression}").Prepend(tree.Text).Select(line => DisplayText.Printable(line)));

    private static string Json(Tree tree, IReadOnlyList<MultiwordExpression> found) => JsonLine.Write(json =>
    {
        json.WriteStartObject();
        json.WriteString("text", tree.Text);
        json.WriteObjects("tokens", tree.Tokens, json.WriteToken);
        json.WriteObjects("expressions", found, expression =>
        {
            json.WriteString("lemma", expression.Lemma);
            json.WriteStartArray("tokens");
            foreach (var word in expression.Words)
                json.WriteNumberValue(word.Index);
            json.WriteEndArray();
        });
        json.WriteEndObject();
    });

    private void Run(ParseResult call)
    {
        var (lexicon, parser) = (lexicons.Read(call), decoding.Parser(call));
        var search = parser.Search(decoding.Preset(call));
        bool isJson = call.GetValue(format) == "json";
        new OrderedWork<InputSentence, (string Source, string Text)>(
            input.Sentences(call, terminal, parser),
            sentence =>
            {
                var tree = parser.Parse(sentence.Tokens, search, terminal.Cancellation).Tree;
                return (sentence.Source, isJson ? Json(tree, lexicon.Find(tree)) : Text(tree, lexicon.Find(tree)));
            },
            result =>
            {
                terminal.Out.WriteLine(result.Text);
                terminal.EndResult(result.Source);
            }).Run(call.GetValue(threads) ?? 1);
    }
}
