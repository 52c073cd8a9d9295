namespace CompiledHhmm.Semantics.Scope.Words;

/// <summary>Finds which noun each quantifying word belongs to.</summary>
internal sealed class Quantification
{
    private readonly Syntax syntax;
    private readonly HashSet<int> used = [];

    public Quantification(Syntax syntax)
    {
        this.syntax = syntax;
        foreach (int conjunct in syntax.All.Where(word => syntax.Relation(word) == "conj"))
            FindCorrelative(conjunct);
        for (int word = 0; word < syntax.Count; word++)
        {
            if (!used.Contains(word) && !Floats(word) && FindDeterminer(word) is var (noun, found) && OfNoun.TryAdd(noun, found))
                used.UnionWith(found.Words.Where(_ => syntax.Form(word) != "per"));
        }
    }

    /// <summary>The determiner of each noun that has one. In "two of them" the determiner is the noun too.</summary>
    public Dictionary<int, Determiner> OfNoun { get; } = [];

    /// <summary>By subject, the "each" of "they each have one" and "they have one each".</summary>
    public Dictionary<int, Determiner> Floating { get; } = [];

    /// <summary>By first conjunct, the "neither" of "neither ... nor".</summary>
    public Dictionary<int, Determiner> Neither { get; } = [];

    /// <summary>Whether a word is part of a quantifier, and so is no predicate.</summary>
    public bool Uses(int word) => used.Contains(word);

    /// <summary>Whether a word has a referent of its own.</summary>
    public bool IsNoun(int word) => OfNoun.ContainsKey(word) || (syntax.IsNoun(word) && !Uses(word));

    private void FindCorrelative(int conjunct)
    {
        string? partner = syntax.Form(syntax.ConjunctionBefore(conjunct) ?? -1) switch
        {
            "nor" => "neither",
            "or" => "either",
            "and" => "both",
            _ => null,
        };
        int first = syntax.FirstConjunct(conjunct), word = first - 1;

        // Only "neither" is sought past the first conjunct's own words, since the others are often plain determiners.
        while (word >= 0 && syntax.Form(word) != partner && (partner == "neither" || syntax.IsWithin(word, first)))
            word--;
        if (syntax.Form(word) == partner && used.Add(word) && partner == "neither")
            Neither[first] = new(Kind.No, word, word);
    }

    private bool Floats(int word)
    {
        int head = syntax.Head(word);
        bool isAdrift = syntax.Form(word) is "each" or "all" or "both" && syntax.Relation(word) == "mod"
            && syntax.Dependents(word).All(each => syntax.Relation(each) == "punct")
            && !(head > word && (syntax.IsNoun(head) || Determiners.IsNumeral(syntax.Form(head))));
        int subject = isAdrift
            ? syntax.Spine(word).Where(syntax.IsVerb).SelectMany(verb => syntax.Arguments(verb, 1)).FirstOrDefault(IsNoun, -1)
            : -1;
        return subject >= 0 && Floating.TryAdd(syntax.FirstConjunct(subject), new(Kind.Each, word, word)) && used.Add(word);
    }

    private (int Noun, Determiner Found)? FindDeterminer(int word)
    {
        // "One dish per chef" is one for each.
        if (syntax.Form(word) == "per" && syntax.Arguments(word, 2).FirstOrDefault(syntax.IsNoun, -1) is >= 0 and var unit)
            return (unit, new(Kind.Each, word, word) { Name = "Each" });
        if (Determiners.At(syntax, word) is not { } found || (syntax.Form(word), syntax.Form(word + 1)) is ("each", "other"))
            return null;

        // The noun is the head of the quantifier's words, unless they are a noun phrase by themselves.
        int top = syntax.Spine(found.Last).TakeWhile(each => each >= found.First && each <= found.Last).Last();
        int head = syntax.Head(top);
        if (head > found.Last && syntax.IsNoun(head) && !(syntax.IsNoun(top) && syntax.Form(found.Last + 1) == "of"))
            return (head, found);
        bool isFigure = found.First == found.Last && char.IsAsciiDigit(syntax.Form(word)[0]) && syntax.Form(word + 1) != "of";
        bool canStandAlone = found is not { Kind: Kind.A or Kind.Definite } || found.Last > found.First;
        return (syntax.IsNoun(top) || found.Noun is not null) && canStandAlone && !isFigure ? (top, found) : null;
    }
}
