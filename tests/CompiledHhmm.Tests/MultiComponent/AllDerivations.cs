namespace CompiledHhmm.Tests.MultiComponent;

/// <summary>
/// Generates every derivation up to a number of words, from the restrictions of the paper's section 2.1. It knows nothing of
/// items or pushing: each component is adjoined by itself, by putting the text of a subtree in place of its foot.
/// </summary>
internal sealed class AllDerivations((string Name, Tree[] Trees)[] grammar)
{
    private const string Foot = "@";

    public IEnumerable<Derived> Of(string label, int words) => grammar
        .Where(set => set.Trees is [var tree] && tree.Label == label && !tree.Nodes().Any(IsFoot))
        .SelectMany(set => Derive(set, words));

    private static bool IsFoot(Tree node) => node.Label.EndsWith('*');

    private static bool Dominates(Tree high, Tree low) => high.Nodes().Contains(low);

    private static bool IsInterior(Tree node) => node.Label is not ("" or [.., '*' or '!']);

    private static bool Conflict(Site a, Site b) => a.IsSetLocal == b.IsSetLocal
        && (a.High == b.High || a.High == b.Low || a.Low == b.High || a.Low == b.Low || Cuts(a, b) || Cuts(b, a));

    /// <summary>Whether b's segment starts on the path between a's sites, and ends off it.</summary>
    private static bool Cuts(Site a, Site b) =>
        Dominates(a.High, b.High) && Dominates(b.High, a.Low) && !Dominates(b.Low, a.Low);

    private static IEnumerable<Site> SitesIn(Tree[] trees)
    {
        foreach (var tree in trees)
        {
            foreach (var node in tree.Nodes().Where(node => node.Label.EndsWith('!')))
                yield return new(node, node);
            foreach (var high in tree.Nodes().Where(IsInterior))
            {
                int feet = high.Nodes().Count(IsFoot);
                foreach (var low in high.Nodes().Where(low => IsInterior(low) && low.Nodes().Count(IsFoot) == feet))
                    yield return new(high, low);
            }
        }

        if (trees is [var upper, var lower])
            yield return new(upper.Nodes().Single(IsFoot), lower, IsSetLocal: true);
    }

    private static bool Fits(Tree[] trees, Site site)
    {
        string high = site.High.Label.TrimEnd('*', '!'), low = site.Low.Label.TrimEnd('*', '!');
        return trees[0].Label.TrimEnd('*') == high && trees[^1].Label.TrimEnd('*') == low
            && trees[0].Nodes().Any(IsFoot) != site.High.Label.EndsWith('!') && (trees.Length == 2 || site.High == site.Low);
    }

    private static string Address(Tree node, Tree[] trees)
    {
        List<int> path = [];
        for (; node.Parent is { } parent; node = parent)
            path.Insert(0, parent.Children.ToList().IndexOf(node) + 1);
        return string.Join('.', path.DefaultIfEmpty()) + (node == trees[0] ? "" : "'");
    }

    private static string Render(Tree node, (Site Site, Derived Derived)[] attached)
    {
        string text = node switch
        {
            _ when !IsInterior(node) => node.Token?.Text ?? Foot,
            { Token: { } word } => $"({node.Label} {word})",
            _ => $"({node.Label} {string.Join(' ', node.Children.Select(child => Render(child, attached)))})",
        };
        foreach (var (site, derived) in attached)
        {
            text = site.Low == node ? derived.Lower.Replace(Foot, text) : text;
            text = site.High == node ? derived.Upper.Replace(Foot, text) : text;
        }

        return text;
    }

    private IEnumerable<Derived> Derive((string Name, Tree[] Trees) set, int most)
    {
        var (name, trees) = set;
        int own = trees.Sum(tree => tree.Tokens.Count());
        foreach (var attached in own > most ? [] : Choices([.. SitesIn(trees)], [], most - own))
        {
            var parts = attached.Select(each =>
                string.Join('-', ((Tree[])[each.Site.High, each.Site.Low]).Distinct().Select(node => Address(node, trees)))
                + $": {each.Derived.Derivation}");
            yield return new(
                attached is [] ? name : $"{name}[{string.Join(", ", parts.Order(StringComparer.Ordinal))}]",
                Render(trees[0], attached),
                trees is [_, var lower] ? Render(lower, attached) : Foot,
                own + attached.Sum(each => each.Derived.Words));
        }
    }

    private IEnumerable<(Site Site, Derived Derived)[]> Choices(Site[] sites, (Site Site, Derived Derived)[] made, int most)
    {
        if (sites is not [var site, .. var rest])
            return [made];
        var filled = made.Any(other => Conflict(other.Site, site)) ? [] : grammar
            .Where(set => Fits(set.Trees, site))
            .SelectMany(set => Derive(set, most))
            .SelectMany(derived => Choices(rest, [.. made, (site, derived)], most - derived.Words));
        return site.High.Label.EndsWith('!') ? filled : filled.Concat(Choices(rest, made, most));
    }

    public sealed record Derived(string Derivation, string Upper, string Lower, int Words);

    private sealed record Site(Tree High, Tree Low, bool IsSetLocal = false);
}
