namespace CompiledHhmm.Training.Categorial;

/// <summary>Chooses the child that is a phrase's functor: a preposition, a complementiser or an auxiliary before all.</summary>
internal static class Heads
{
    public static Constituent Of(Constituent phrase)
    {
        Constituent[] choices = [.. phrase.Children.Where(child => child.IsContent && !child.IsFiller)];
        return Preferred(phrase, choices)
            ?? choices.LastOrDefault(child => IsMainClause(child) && !phrase.IsNounPhrase)
            ?? choices.FirstOrDefault(child => !IsAside(child))
            ?? choices.FirstOrDefault()
            ?? phrase.Children.First(child => !child.IsSilent);
    }

    private static Constituent? Preferred(Constituent phrase, Constituent[] choices)
    {
        return phrase.Label switch
        {
            "S" => Labelled("VP") ?? Predicate() ?? Verb(),
            "VP" or "SQ" or "SINV" or "RRC" => Verb() ?? Labelled("VP") ?? Predicate(),
            "SBAR" => Labelled("IN", "DT") ?? Labelled("SBAR"),
            "PP" or "WHPP" => Labelled("IN", "TO") ?? Verb() ?? Labelled("PP", "WHPP") ?? FirstWord(),
            "ADJP" or "WHADJP" => Last("JJ", "JJR", "JJS", "VBN", "VBG") ?? Labelled("ADJP", "WHADJP") ?? LastWord(),
            "ADVP" or "WHADVP" => Last("RB", "RBR", "RBS") ?? Labelled("ADVP", "WHADVP") ?? LastWord(),
            "QP" => Labelled("$") ?? Last("CD") ?? LastWord(),
            _ when phrase.IsPossessive => phrase.Children[^1],
            _ when phrase.IsNounPhrase => choices.LastOrDefault(child => child.IsNoun)
                ?? Array.Find(choices, child => child.IsNounPhrase && !child.IsPossessive)
                ?? Labelled("$", "WP") ?? Last("CD", "QP", "JJ", "JJR", "JJS", "ADJP", "UCP") ?? LastWord(),
            _ => null,
        };

        Constituent? Labelled(params string[] labels) => Array.Find(choices, child => labels.Contains(child.Label));
        Constituent? Last(params string[] labels) => Array.FindLast(choices, child => labels.Contains(child.Label));
        Constituent? FirstWord() => Array.Find(choices, child => child.Word is not null);
        Constituent? LastWord() => Array.FindLast(choices, child => child.Word is not null);
        Constituent? Verb() => Array.Find(choices, child => child.IsVerb);
        Constituent? Predicate() => Array.Find(choices, child => child.Has("PRD"));
    }

    private static bool IsMainClause(Constituent node) => (node.IsClause || node.Label is "FRAG" or "UCP") && !node.IsAdverbial;

    private static bool IsAside(Constituent node) =>
        node.IsAdverbial || node.IsConjunction || node.Label is "INTJ" or "REF" or "LST" or "EDITED" or "PRN" or "ADVP" or "RB";
}
