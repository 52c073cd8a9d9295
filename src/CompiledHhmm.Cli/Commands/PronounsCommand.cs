using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Pronouns;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Semantics.Pronouns;
using CompiledHhmm.Semantics.Pronouns.Fhmm;
using CompiledHhmm.Threading;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm pronouns</c>: documents in, what their pronouns refer to out.</summary>
internal sealed class PronounsCommand : Command
{
    /// <summary>A later mention may join any entity, so a document is held whole.</summary>
    private const int MostTokens = 1_000_000;

    private readonly DocumentOptions input = new(offersLines: true);
    private readonly DecodingOptions decoding = new();
    private readonly PronounModelOption model = new();
    private readonly RangedOption threads =
        new("--threads", 1, RangedOption.MaxThreads, "Sentences to parse at once. The output is the same.", 1);

    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "How to write each document: with an antecedent after each pronoun, or as one line of JSON.",
        DefaultValueFactory = _ => "text",
    }.AcceptOnlyFromAmong("text", "json");

    private readonly Terminal terminal;

    public PronounsCommand(Terminal terminal)
        : base("pronouns", "Find what he, she, it and they refer to in a document.")
    {
        this.terminal = terminal;
        input.AddTo(this);
        Options.Single(option => option.Name == "--lines").Description = "The input has one document of raw text a line.";
        Add(format);
        model.AddTo(this);
        decoding.AddTo(this);
        Add(threads);
        Add(new PronounsEvalCommand(terminal));
        Add(new PronounsTrainCommand(terminal));
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var (parser, start) = (decoding.Parser(call), new Discourse(model.Read(call)));
        var search = parser.Search(decoding.Preset(call));
        var writer = new PronounWriter(terminal.Out, call.GetValue(format) == "json", input.HasLines(call));
        var (discourse, sentences) = (start, new List<Token[]>());
        new OrderedWork<InputSentence, (InputSentence Sentence, Tree? Tree)>(
            input.Documents(call, terminal, parser),
            each => (each, each.Tokens is [] ? null : parser.Parse(each.Tokens, search, terminal.Cancellation).Tree),
            result =>
            {
                var (sentence, tree) = result;
                if (tree is null)
                {
                    writer.Write(sentences, Pronoun.Of(discourse), sentence);
                    terminal.EndResult(sentence.Source);
                    (discourse, sentences) = (start, []);
                    return;
                }

                if (discourse.Next.Word + sentence.Tokens.Length > MostTokens)
                    throw writer.Refuse(sentence, $"the document has more than {MostTokens} tokens; split it");
                discourse = discourse.Read(tree, terminal.Cancellation);
                sentences.Add(sentence.Tokens);
            }).Run(call.GetValue(threads) ?? 1);
    }
}
