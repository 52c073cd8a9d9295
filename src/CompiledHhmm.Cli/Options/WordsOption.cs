using System.CommandLine;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Corpus;

namespace CompiledHhmm.Cli.Options;

/// <summary><c>--words</c>: a model whose words a new one is to know too.</summary>
internal sealed class WordsOption : Option<string>
{
    public WordsOption()
        : base("--words")
    {
        HelpName = "MODEL";
        Description = "A trained model whose words the new one learns too, such as one that has read raw text.";
    }

    /// <summary>Reads that model at once, so that a fault in it shows before the training starts.</summary>
    public Func<Model, Model> Read(ParseResult call)
    {
        if (call.GetValue(this) is not { } file)
            return model => model;
        return GrammarPlan.Of(call, file).Model is { RuleProbabilities: null } lender
            ? model => BorrowedWords.Into(model, lender)
            : throw new InputException(file, 0, "is a hand-written grammar, and --words needs a trained model");
    }
}
