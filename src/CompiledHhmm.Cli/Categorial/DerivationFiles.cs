using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Semantics.Dependencies;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Cli.Categorial;

/// <summary>Reads categorial trees, and refuses one that the rules do not license.</summary>
internal static class DerivationFiles
{
    public static IEnumerable<TreebankEntry> Read(IEnumerable<string> paths, Terminal terminal)
    {
        foreach (string path in paths.SelectMany(Treebank.Files))
        {
            using var reader = terminal.Open(path);
            foreach (var entry in PennReader.Read(reader, Terminal.NameOf(path), Predictions.MaxDepth))
            {
                terminal.Cancellation.ThrowIfCancellationRequested();
                yield return DependencyGraph.FaultIn(entry.Tree) is { } fault
                    ? throw new InputException(entry.File, entry.Line, $"{fault}; `hhmm transform --to gcg` makes derivations")
                    : entry;
            }
        }
    }
}
