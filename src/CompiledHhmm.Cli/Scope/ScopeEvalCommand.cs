using System.CommandLine;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Training.Scope;

namespace CompiledHhmm.Cli.Scope;

/// <summary><c>hhmm scope eval</c>: sentences with their preferred scope in, cross-validated accuracy out.</summary>
internal sealed class ScopeEvalCommand : Command
{
    public ScopeEvalCommand(Terminal terminal)
        : base("eval", $"Cross-validate the ranker of scopings in {ScopeValidation.Folds} folds, from raw text.")
    {
        var corpus = new ScopeCorpus();
        corpus.AddTo(this);
        SetAction(call =>
        {
            var examples = corpus.Read(call, terminal);
            foreach (var (system, right) in ScopeValidation.Run(examples, terminal.Cancellation))
            {
                terminal.Out.WriteLine(FormattableString.Invariant(
                    $"{100.0 * right / examples.Count,5:0.0}%  {right} of {examples.Count}  {system}"));
            }
        });
    }
}
