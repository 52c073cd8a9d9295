using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Tests.BruteForce;

/// <summary>Viterbi CKY over latent states within the depth bound. It keeps every derivation that ties for the best.</summary>
internal sealed class BestDerivations(Model model, string[] words)
{
    private const double Tie = 1 - 1e-4;

    private readonly FlatGrammar grammar = new(model);
    private readonly Dictionary<(Place, int, int), ILookup<int, Derivation>> chart = [];

    public string[] Trees => [.. Top(Place.Root, 0, words.Length)[FlatGrammar.Root].Select(best => best.Brackets)];

    private ILookup<int, Derivation> Top(Place place, int start, int end)
    {
        if (chart.TryGetValue((place, start, end), out var known))
            return known;
        var bottom = Best(end - start == 1 ? Tags(words[start]) : Branches(place, start, end));
        var raised =
            from rule in grammar.Unary
            from child in bottom[rule.Right]
            select Apply(rule, child.Weight, child.Brackets);
        return chart[(place, start, end)] = Best(bottom.SelectMany(each => each).Concat(raised));
    }

    private IEnumerable<Derivation> Tags(string word) =>
        grammar.Emission(word).Select((weight, tag) => new Derivation(tag, weight, $"({grammar.LabelOf(tag)} {word})"));

    private IEnumerable<Derivation> Branches(Place place, int start, int end) =>
        from split in Enumerable.Range(start + 1, place.Depth <= grammar.Depth ? end - start - 1 : 0)
        let lefts = Top(place.Left, start, split)
        let rights = Top(place.Right, split, end)
        from rule in grammar.Binary
        from left in lefts[rule.Left]
        from right in rights[rule.Right]
        select Apply(rule, left.Weight * right.Weight, $"{left.Brackets} {right.Brackets}");

    private Derivation Apply(FlatRule rule, double below, string children)
    {
        var parent = model.Categories[grammar.CategoryOf(rule.Parent)];
        string[] labels = [.. parent.IsHidden ? [] : new[] { parent.Label }, .. model.Rules[rule.Rule].ViaLabels];
        string brackets = Enumerable.Reverse(labels).Aggregate(children, (all, label) => $"({label} {all})");
        return new(rule.Parent, rule.Weight * below, brackets);
    }

    private static ILookup<int, Derivation> Best(IEnumerable<Derivation> all) => (
        from rivals in all.Where(each => each.Weight > 0).GroupBy(each => each.Symbol)
        let most = rivals.Max(each => each.Weight)
        from best in rivals.Where(each => each.Weight >= Tie * most).OrderByDescending(each => each.Weight)
            .DistinctBy(each => each.Brackets)
        select best).ToLookup(best => best.Symbol);

    private sealed record Derivation(int Symbol, double Weight, string Brackets);
}
