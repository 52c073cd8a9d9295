using CompiledHhmm.Semantics.Universal;

namespace CompiledHhmm.Semantics.Pronouns.Mentions;

/// <summary>Reads the form and the function of a noun phrase off the dependencies of its head.</summary>
internal static class Phrases
{
    /// <summary>Only so much around a word is looked at, so that a sentence takes linear time.</summary>
    private const int LongestPath = 10, MostParts = 8, MostDependents = 32;

    /// <summary>The kind of a third-person pronoun, or null for any other word.</summary>
    public static Kind? PronounKind(this UniversalWord word) => word.Text.ToLowerInvariant() switch
    {
        "he" or "him" or "his" or "himself" or "she" or "her" or "hers" or "herself" => Kind.HeOrShe,
        "it" or "its" or "itself" when word.Text != "IT" || word.Tag == "PRON" => Kind.It,
        "they" or "them" or "their" or "theirs" or "themselves" or "themself" => Kind.They,
        _ => null,
    };

    /// <summary>Whether it is a pronoun for a speaker or a hearer, or a relative one. Neither is a mention.</summary>
    public static bool IsOtherPronoun(this UniversalWord word) =>
        word.PronounKind() is null && word.Leaf.Label is "PRP" or "PRP$" or "WP" or "WP$" or "WDT" or "EX";

    public static bool HeadsNounPhrase(this UniversalWord word) => word.PronounKind() is not null
        || (!word.IsOtherPronoun() && !word.IsPart() && (word.Tag is "NOUN" or "PROPN" or "PRON"
            || (word.Tag is "NUM" or "DET" or "ADJ" && word.Role() is "subj" or "obj" or "obl")));

    /// <summary>The word with those that make one name or compound with it, from left to right.</summary>
    public static UniversalWord[] Parts(this UniversalWord word) =>
        [.. word.Dependents.Where(IsPart).Take(MostParts).Append(word).OrderBy(part => part.Index)];

    /// <summary>The word and the nouns that are conjoined to it.</summary>
    public static UniversalWord[] Conjuncts(this UniversalWord word) =>
        [word, .. word.Dependents.Where(each => each is { Relation: "conj", Tag: "NOUN" or "PROPN" or "PRON" }).Take(MostParts)];

    /// <summary>Universal Dependencies heads a name by its first word, but it is the last that stands for it.</summary>
    public static UniversalWord LastPart(this UniversalWord word) =>
        word.Dependents.LastOrDefault(each => each.Relation == "flat" && each.Tag == "PROPN") ?? word;

    public static UniversalWord? Dependent(this UniversalWord word, string relation) =>
        word.Dependents.Take(MostDependents).FirstOrDefault(each => each.Relation == relation || each.BareRelation() == relation);

    public static UniversalWord? ClauseAfter(this UniversalWord word) => word.Dependents.Take(MostDependents)
        .Where(each => each.Index > word.Index)
        .FirstOrDefault(each => each.BareRelation() is "csubj" or "ccomp" or "xcomp" or "advcl" or "acl");

    /// <summary>Its relation without any subtype.</summary>
    public static string BareRelation(this UniversalWord word) => word.Relation.Split(':')[0];

    /// <summary>A phrase in apposition has the function of its anchor.</summary>
    public static string Role(this UniversalWord word) => (word is { Relation: "appos", Head: { } anchor } ? anchor : word) switch
    {
        var predicate when predicate.Dependent("cop") is not null => "pred",
        { Relation: "nsubj" or "nsubj:pass" or "nsubj:outer" or "expl" } => "subj",
        { Relation: "obj" or "iobj" } => "obj",
        { Relation: "nmod:poss" } => "poss",
        { Relation: "obl" or "obl:agent" } => "obl",
        { Relation: "nmod" or "conj" or "root" or "compound" } other => other.Relation,
        _ => "other",
    };

    public static Kind KindOf(UniversalWord word, NounClasses classes) => word.PronounKind() ?? word switch
    {
        { Tag: "PROPN" } => Kind.Name,
        { Tag: "NOUN" or "ADJ" } when word.LooksLikeName(classes) => Kind.Name,
        { Tag: "VERB" or "AUX" } => Kind.Clause,
        { Leaf.Label: "DT" } when IsDemonstrative(word.Text.ToLowerInvariant()) => Kind.Demonstrative,
        { Tag: not "NOUN" } => Kind.Other,
        _ when word.Dependent("nmod:poss") is not null => Kind.Definite,
        _ => word.Dependent("det")?.Text.ToLowerInvariant() switch
        {
            null => Kind.Bare,
            var determiner when determiner == "the" || IsDemonstrative(determiner) => Kind.Definite,
            _ => Kind.Indefinite,
        },
    };

    public static Number NumberOf(UniversalWord word, Kind kind) => kind switch
    {
        Kind.They or Kind.Coordination => Number.Plural,
        Kind.HeOrShe or Kind.It => Number.Singular,
        _ => word.LastPart().Leaf.Label switch
        {
            // A name such as Watts only looks plural.
            "NNS" or "NNPS" when kind == Kind.Name && word.Dependent("det") is null => Number.Unknown,
            "NNS" or "NNPS" => Number.Plural,
            "NN" or "NNP" or ['V', ..] => Number.Singular,
            _ => word.Feature("Number") switch { "Sing" => Number.Singular, "Plur" => Number.Plural, _ => Number.Unknown },
        },
    };

    /// <summary>The noun that is the subject of a clause, if a word stands in a phrase that is fronted in that clause.</summary>
    public static UniversalWord? ComingSubject(this UniversalWord word) => word.Ancestors()
        .Where(each => each.BareRelation() is "obl" or "advcl" or "dep" or "advmod")
        .Select(fronted => fronted.Head?.Dependent("nsubj"))
        .FirstOrDefault(subject => subject?.Index > word.Index) is { Tag: "NOUN" or "PROPN" } noun ? noun : null;

    /// <summary>The word, its head, and so on towards the root.</summary>
    public static IEnumerable<UniversalWord> Ancestors(this UniversalWord word)
    {
        for (var (each, steps) = (word, 0); each is not null && steps < LongestPath; (each, steps) = (each.Head, steps + 1))
            yield return each;
    }

    /// <summary>A parser takes some rare names for common nouns, but a capital and the dictionary give them away.</summary>
    private static bool LooksLikeName(this UniversalWord word, NounClasses classes) =>
        char.IsUpper(word.Text[0]) && word.Dependent("det") is null && (classes.OfName(word.Text) != NounClasses.Unknown
            || (word.Tag == "NOUN" && classes.OfNoun(word.Lemma) == NounClasses.Unknown));

    private static bool IsDemonstrative(string word) => word is "this" or "that" or "these" or "those";

    private static bool IsPart(this UniversalWord word) => word.Relation is "compound" or "flat" or "nmod:desc" or "fixed";
}
