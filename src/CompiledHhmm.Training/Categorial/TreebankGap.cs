using CompiledHhmm.Semantics.Dependencies;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Categorial;

internal enum GapKind { Subject, Object, Complement, Adjunct }

/// <summary>
/// A <c>*T*</c> trace as the Penn tree itself describes it. This shares nothing with the reannotation, so that it can judge it.
/// </summary>
/// <param name="Kind">The trace's function.</param>
/// <param name="Filler">The words with the trace's index or, if they are silent, the phrase ahead of their clause.</param>
/// <param name="Governors">The verb, preposition or other word that the trace belongs to. Conjoined verbs are several.</param>
internal sealed record TreebankGap(GapKind Kind, int[] Filler, int[] Governors)
{
    /// <summary>A subject must be argument 1 of its verb, another argument a later one; an adjunct must modify it.</summary>
    public bool IsFoundIn(DependencyGraph graph) => graph.Dependencies.Any(edge => Kind == GapKind.Adjunct
        ? edge.Number == 1 && Filler.Contains(edge.Predicate) && Governors.Contains(edge.Argument)
        : HasPlace(edge.Number) && Governors.Contains(edge.Predicate) && Filler.Contains(edge.Argument));

    /// <summary>One for each trace. Where the tree shows no filler or no governor, it is one that no parser can find.</summary>
    public static List<TreebankGap> In(Tree tree)
    {
        var positions = tree.Leaves().Where(IsSpoken).Index().ToDictionary(word => word.Item, word => word.Index);
        var parents = tree.Nodes().SelectMany(node => node.Children, (node, child) => (child, node)).ToDictionary();
        var indexed = tree.Nodes().Where(node => node.Token is null).ToLookup(node => node.Label.Split('=')[0].Split('-')[^1]);
        return [.. tree.Leaves().Where(leaf => !IsSpoken(leaf) && leaf.Text is ['*', 'T', '*', '-', ..]).Select(Describe)];

        TreebankGap Describe(Tree trace)
        {
            var site = trace;
            while (parents.TryGetValue(site, out var above) && !above.Leaves().Any(IsSpoken))
                site = above;
            var kind = KindOf(site);
            var filler = indexed[trace.Text[4..]].Take(1)
                .SelectMany(phrase => phrase.Leaves().Any(IsSpoken) ? [phrase] : Antecedent(phrase));
            var governors = parents.TryGetValue(site, out var parent) ? GovernorsIn(parent, kind) : [];
            return new TreebankGap(kind, Positions(filler), Positions(governors));
        }

        IEnumerable<Tree> Antecedent(Tree silent)
        {
            var clause = parents.GetValueOrDefault(silent, silent);
            while (parents.TryGetValue(clause, out var above) && Is(above, "SBAR"))
                clause = above;
            return parents.GetValueOrDefault(clause)?.Children.TakeWhile(sister => sister != clause) ?? [];
        }

        int[] Positions(IEnumerable<Tree> phrases) =>
            [.. phrases.SelectMany(phrase => phrase.Leaves()).Where(IsSpoken).Select(word => positions[word])];
    }

    private bool HasPlace(int number) => Kind == GapKind.Subject ? number == 1 : number > 1;

    private static bool IsSpoken(Tree leaf) => leaf.Label != PlainTree.EmptyElement;

    private static bool Is(Tree node, params string[] labels) => labels.Contains(PlainTree.Category(node.Label));

    private static GapKind KindOf(Tree site) => site.Label.Split('-', '=') switch
    {
        var parts when parts.Contains("SBJ") => GapKind.Subject,
        var parts when parts.Contains("PRD") => GapKind.Complement,
        ["ADVP" or "PP", ..] or ["NP", "TMP" or "ADV" or "LOC" or "MNR" or "EXT", ..] => GapKind.Adjunct,
        ["NP", ..] => GapKind.Object,
        _ => GapKind.Complement,
    };

    /// <summary>A subject belongs to the main verb, below any auxiliaries. Anything else belongs to the nearest.</summary>
    private static IEnumerable<Tree> GovernorsIn(Tree phrase, GapKind kind)
    {
        Tree[] words = [.. phrase.Children.Where(child => child.Token is not null && IsSpoken(child))];
        Tree[] verbs = [.. words.Where(word => word.Label is "MD" or ['V', 'B', ..])];
        var predicates = phrase.Children.Where(child => Is(child, "VP") && !Is(phrase, "NP"));
        Tree[] below = [.. predicates.SelectMany(child => GovernorsIn(child, kind))];
        if (below.Length > 0 && (kind == GapKind.Subject || verbs.Length == 0))
            return below;
        if (verbs.Length > 0 || Is(phrase, "VP"))
            return verbs;
        return words.Length > 0 ? words : phrase.Children;
    }
}
