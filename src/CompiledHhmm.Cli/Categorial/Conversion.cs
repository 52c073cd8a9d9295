using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Training.Categorial;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Cli.Categorial;

/// <summary>Reannotates the trees of one run. It names each that has no derivation, and counts them.</summary>
internal sealed class Conversion(Terminal terminal)
{
    /// <summary>Its value of <c>hhmm transform --to</c>.</summary>
    public const string Name = "gcg";

    private long trees, converted;

    public Tree? Convert(TreebankEntry entry)
    {
        var (tree, fault) = Reannotation.Of(entry.Tree);
        (trees, converted) = (trees + 1, converted + (tree is null ? 0 : 1));
        if (tree is null)
            terminal.Warn($"{entry.File}:{entry.Line}: not converted: {fault}");
        return tree;
    }

    public void Report()
    {
        double share = Math.Floor(10_000.0 * converted / trees) / 100;
        if (trees > 0)
            terminal.Error.WriteLine($"Converted {converted} of {trees} trees ({share}%); {trees - converted} not converted.");
    }
}
