using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Semantics.Pronouns;
using CompiledHhmm.Text;
using CompiledHhmm.Training.Pronouns;
using CompiledHhmm.Training.Pronouns.Corpora;

namespace CompiledHhmm.Cli.Pronouns;

/// <summary><c>hhmm pronouns eval</c>: a corpus in, the resolver's accuracy on it out.</summary>
internal sealed class PronounsEvalCommand : Command
{
    private readonly Argument<string[]> corpora = new("CORPUS")
    {
        Description = "Files or folders as `hhmm pronouns train` takes them, or .tsv files of GAP.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly PronounModelOption model = new();
    private readonly DecodingOptions decoding = new();
    private readonly Terminal terminal;

    public PronounsEvalCommand(Terminal terminal)
        : base("eval", "Score the resolver on a corpus, with feminine and masculine pronouns apart.")
    {
        this.terminal = terminal;
        Add(corpora);
        model.AddTo(this);
        decoding.AddTo(this);
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var (parser, preset, weights) = (decoding.Parser(call), decoding.Preset(call), model.Read(call));
        var resolver = new PronounResolver(parser, weights) { Preset = preset };
        var (gap, score) = (new GapScore(text => resolver.Resolve(text, terminal.Cancellation)), new PronounScore(weights));
        string[] paths = call.GetRequiredValue(corpora);
        var isGap = paths.ToLookup(path => path.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase));
        gap.Add(isGap[true].SelectMany(TextInput.Lines));
        foreach (var document in CoreferenceCorpus.Read(isGap[false]))
            score.Add(LabelledDocument.Of(document, parser, preset, weights.Classes, terminal.Cancellation));
        if (gap.IsEmpty && score.IsEmpty)
            throw new InputException(string.Join(", ", paths), 0, "holds no pronoun with an antecedent");
        foreach (string line in (score.IsEmpty ? [] : score.Report()).Concat(gap.IsEmpty ? [] : gap.Report()))
            terminal.Out.WriteLine(line);
    }
}
