using CompiledHhmm.Speech.Repairs.Hearing;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Repairs;

/// <summary>The trees that the grammar of a repair model learns from. It knows nothing of repairs (Miller et al. 2009).</summary>
internal static class FluentTree
{
    public static bool IsEdited(Tree tree) => tree.Token is null && PlainTree.Category(tree.Label) == "EDITED";

    public static bool IsUnfinished(Tree tree) => tree.Label.Contains("-UNF", StringComparison.Ordinal);

    /// <summary>
    /// The tree in small letters, without reparanda, filled pauses and punctuation. It is null if no word is left,
    /// or if an unfinished phrase is, which would teach the grammar that "the" is a whole noun phrase.
    /// </summary>
    public static Tree? Of(Tree tree) =>
        Strip(tree) is { } fluent && Binariser.HasWords(fluent) && !fluent.Nodes().Any(IsUnfinished) ? fluent : null;

    private static Tree? Strip(Tree tree)
    {
        if (tree.Token is not { Text: var word })
        {
            Tree[] children = IsEdited(tree) ? [] : [.. tree.Children.Select(Strip).OfType<Tree>()];
            return children.Length > 0 ? new Tree(tree.Label, children) : null;
        }

        return tree.Label == PlainTree.EmptyElement ? tree
            : Cues.IsWord(word) && !Fillers.English.Contains(word) ? new Tree(tree.Label, new Token(Cues.Form(word), 0))
            : null;
    }
}
