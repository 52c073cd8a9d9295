using CompiledHhmm.Semantics.Scope.Words;

namespace CompiledHhmm.Semantics.Scope.Graphs;

/// <summary>A sentence's meaning with its scope left open: all fragments, and which must lie within which.</summary>
internal sealed class DominanceGraph
{
    private readonly Quantification quantification;
    private readonly NounPhrases nouns;
    private readonly Predications predications;
    private readonly List<Fragment> fragments = [];

    public DominanceGraph(Syntax syntax)
    {
        var symbols = new Symbols();
        (Syntax, quantification) = (syntax, new(syntax));
        nouns = new(syntax, quantification, symbols);
        predications = new(syntax, quantification, nouns, symbols);
        predications.Build();
        fragments.AddRange([.. nouns.Quantifiers, .. predications.All]);
        foreach (int word in syntax.All)
        {
            AddNegation(word);
            AddDisjunction(word);
        }

        foreach (var modal in predications.All.Where(IsModal))
            (modal.Kind, modal.Placement) = (Kind.Modal, Placement.Ranked);
        foreach (var fragment in fragments.Where(each => each is Quantifier || each.Placement == Placement.Ranked))
            fragment.Island ??= IslandOf(fragment);
        nouns.Quantifiers.ForEach(Place);
        Fragments = [.. fragments.OrderBy(each => each.Word)];
    }

    public Syntax Syntax { get; }

    /// <summary>In the order of their words.</summary>
    public Fragment[] Fragments { get; }

    /// <summary>Whether some link of the derivation is missing from it.</summary>
    public bool IsPartial => predications.IsPartial;

    private void AddNegation(int word)
    {
        List<Fragment> denied = [.. predications.Denied(word).SelectMany(predications.Events)];
        Fragment? island = null;

        // "Must not" forbids, where "cannot" denies the ability.
        if (denied is [Predication { Name: "Must" or "Should" or "May" or "Might" or "Ought", Holes: [_, var body] } modal]
            && modal.Word < word)
        {
            (denied, island) = ([.. body.Below], modal);
        }

        if (predications.DeniedQuantifier(word) is { } quantifier)
            denied.Add(quantifier);
        Deny(new(Kind.Not, word, word), denied, island);
        if (!nouns.Has(word) && quantification.Neither.TryGetValue(word, out var neither))
            Deny(neither, [.. Syntax.Conjuncts(word).SelectMany(predications.Events)], island: null);
    }

    private void Deny(Determiner words, List<Fragment> denied, Fragment? island)
    {
        if (denied is [])
            return;
        var negation = new Negation(words.First) { Kind = Kind.Not, Placement = Placement.Ranked, Island = island };
        negation.Operators.Add(words);
        denied.ForEach(negation.AddHole().Hold);
        fragments.Add(negation);
    }

    /// <summary>Conjunction needs no fragment, as the paper shows: conjuncts just lie in the same set.</summary>
    private void AddDisjunction(int conjunct)
    {
        if (Syntax.Relation(conjunct) != "conj" || nouns.Has(conjunct) || !Syntax.IsDisjunct(conjunct))
            return;
        var earlier = Syntax.Conjuncts(Syntax.Head(conjunct)).Where(word => word < conjunct);
        List<Predication>[] sides =
            [[.. earlier.SelectMany(predications.Events)], [.. Syntax.Conjuncts(conjunct).SelectMany(predications.Events)]];
        if (sides is not [[_, ..], [_, ..]])
            return;
        var disjunction = new Disjunction(conjunct) { Placement = Placement.Widest };
        foreach (var side in sides)
            side.ForEach(disjunction.AddHole().Hold);
        fragments.Add(disjunction);
    }

    private bool IsModal(Predication predication) => Syntax.IsVerb(predication.Word) && predication.Holes.Count > 1
        && predication.Holes.Skip(1).SelectMany(hole => hole.Below).All(inner =>
            !Syntax.Spine(inner.Word).TakeWhile(word => word != predication.Word).Any(Syntax.IsFinite));

    /// <summary>
    /// A quantifier stays within its finite or relative clause, and an apposition with its noun. Other operators stay within any
    /// clause or noun phrase.
    /// </summary>
    private Fragment? IslandOf(Fragment fragment)
    {
        bool isQuantifier = fragment is Quantifier;
        if (isQuantifier && fragment.Placement != Placement.Ranked && Syntax.Relation(fragment.Word) == "mod")
            return nouns.QuantifierOf(Syntax.Head(fragment.Word));
        foreach (int word in Syntax.Spine(fragment.Word).Skip(fragment is Predication ? 0 : 1))
        {
            var (head, relation) = (Syntax.Head(word), Syntax.Relation(word));
            if (nouns.Has(head) && (relation == "rel" || (relation == "mod" && !isQuantifier)))
                return nouns.QuantifierOf(head);
            if (relation == "arg" && !nouns.Has(word) && (!isQuantifier || Syntax.IsFinite(word))
                && predications.All.Find(each => each.Word == head && each.Holes.Count > 1) is { } embedding)
            {
                return embedding;
            }
        }

        return null;
    }

    private void Place(Quantifier quantifier)
    {
        // In "every boy's dog" there is a dog for each boy.
        foreach (int possessor in nouns.Possessors(quantifier.Word))
            nouns.QuantifierOf(possessor)?.Holes[0].Hold(quantifier);

        // "The capital of every country" may vary with the country, so it has no fixed place.
        bool varies = nouns.Quantifiers.Exists(inner => inner != quantifier && inner.Kind is not (Kind.Bare or Kind.Definite)
            && inner.Word > quantifier.Word && inner.Island == quantifier.Island && Syntax.IsWithin(inner.Word, quantifier.Word));
        if (varies)
            quantifier.Placement = Placement.Ranked;
        else if (quantifier.Kind == Kind.Bare && quantifier.Holes[0].Below.Exists(each => each.Kind == Kind.Modal))
            quantifier.Placement = Placement.Widest;
    }
}
