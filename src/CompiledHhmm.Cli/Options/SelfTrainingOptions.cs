using System.CommandLine;
using CompiledHhmm.Training.SelfTraining;

namespace CompiledHhmm.Cli.Options;

/// <summary>The options of <c>hhmm train</c> for what a model learns after its treebank.</summary>
internal sealed class SelfTrainingOptions
{
    public Option<string[]> Raw { get; } = new("--raw")
    {
        HelpName = "FILE...",
        Description = "Text files without trees. The model parses them, and then learns from its own trees.",
        AllowMultipleArgumentsPerToken = true,
        Arity = ArgumentArity.OneOrMore,
    };

    public RangedOption RawWords { get; } = new(
        "--raw-words", 1, SelfTrainingSettings.MaxRawWords, "How many words to draw from those files.",
            SelfTrainingSettings.DefaultRawWords);

    public Option<bool> Tokenized { get; } = new("--tokenized")
    {
        Description = "Those files have one sentence on each line, with spaces between its tokens.",
    };

    public Option<bool> Guide { get; } = new("--guide")
    {
        Description = "Also train a guide, a small network that makes every preset faster.",
    };

    public Option<string> Vectors { get; } = new("--vectors")
    {
        HelpName = "FILE",
        Description = "Word vectors for the guide and the span model, with a word and its numbers on each line.",
    };

    public Option<bool> English { get; } = new("--english")
    {
        Description = "The trees are English with Penn labels: correct their tags, and learn agreement.",
    };

    public Option<string> From { get; } = new("--from")
    {
        HelpName = "MODEL",
        Description = "Go on from this model, in place of learning new grammars.",
    };

    public Option[] All => [Raw, RawWords, Tokenized, Guide, Vectors, English, From];
}
