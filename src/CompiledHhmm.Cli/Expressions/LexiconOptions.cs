using System.CommandLine;
using CompiledHhmm.Semantics.Expressions;

namespace CompiledHhmm.Cli.Expressions;

/// <summary>The options that say which expressions to look for.</summary>
internal sealed class LexiconOptions
{
    private readonly Option<string[]> files = new("--lexicon")
    {
        HelpName = "FILE",
        Description = "Further expressions, one a line, as words or as a tree.",
    };

    private readonly Option<bool> only = new("--lexicon-only") { Description = "Leave out the built-in expressions and names." };

    public void AddTo(Command command)
    {
        command.Add(files);
        command.Add(only);
        command.Validators.Add(result =>
        {
            if (result.GetValue(only) && result.GetResult(files) is null)
                result.AddError("--lexicon-only needs --lexicon, with a file of your expressions.");
        });
    }

    public ExpressionLexicon Read(ParseResult call) => (call.GetValue(files) ?? []).Aggregate(
        call.GetValue(only) ? ExpressionLexicon.Empty : ExpressionLexicon.English, (lexicon, path) => lexicon.WithFile(path));
}
