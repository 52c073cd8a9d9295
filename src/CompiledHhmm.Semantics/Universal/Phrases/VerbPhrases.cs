using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>Verb phrases. An auxiliary depends on the main verb, and a copula on its predicate.</summary>
internal static class VerbPhrases
{
    public static Phrase Reduce(Span<Phrase> parts)
    {
        int index = parts.First(part => part.Label.IsVerb() || part.Label == TO)
            ?? parts.First(part => part.Label == VP)
            ?? parts.First(part => part.Label.IsTag() && !part.Label.IsAdverb())
            ?? 0;
        if (parts[index].Label == VP)
            return parts.HeadedBy(index, (part, head) => part.Label == VP ? Relation.Conj : Adjuncts.OfPredicate(part, head));

        var verb = parts[index].Head;
        int head = index;
        if (parts.First(part => part.Label == VP, index + 1) is { } lower && AuxiliaryOf(verb, parts[lower].Head) is { } relation)
            parts[head = lower].Head.Attach(verb, relation);
        else if (verb.Lemma == "be" && !IsExistential(verb) && PredicateOf(parts, index + 1) is { } predicate)
            AttachCopula(parts, verb, head = predicate);
        else
            Complements.Attach(verb, parts[(index + 1)..]);

        parts[head].Head.FirstVerb = verb;
        return parts.HeadedBy(head, Adjuncts.OfPredicate);
    }

    /// <summary>Whether <c>there</c> is the subject, in which case <c>be</c> is a full verb.</summary>
    public static bool IsExistential(Word verb)
    {
        var word = verb.Previous;
        for (int steps = 0; steps < 4 && (word.Tag.IsVerb() || word.Tag is RB or TO); steps++)
            word = word.Previous;
        return word.Tag == EX || verb.Next.Tag == EX;
    }

    private static Relation? AuxiliaryOf(Word verb, Word main)
    {
        bool isParticiple = main.FirstVerb == main && main.Tag is VBN or VBD;
        if (verb.Form is "'s" or "s" && main.FirstVerb?.Form is "been" or "got")
            verb.Lemma = "have";
        return verb.Lemma switch
        {
            "to" => Relation.Mark,
            "be" or "get" when isParticiple => Relation.AuxPass,
            "be" or "have" or "do" or "'s" => Relation.Aux,
            _ => verb.Tag == MD ? Relation.Aux : null,
        };
    }

    private static int? PredicateOf(Span<Phrase> parts, int from) =>
        parts.First(part => part.Label is ADJP or NP or (>= JJ and <= JJS) or (>= NN and <= NNPS) && !part.Head.IsDate(), from)
        ?? parts.First(part => part.Label is ADVP or PRT && part.Head.IsPlace(), from)
        ?? parts.First(part => part.Label is PP or NP or S or SBAR or FRAG or SQ or SBARQ && !part.IsSetOff, from)
        ?? parts.Last(part => part.Label is ADVP or PRT or S or SBAR) switch { var last when last >= from => last, _ => null };

    private static bool IsPlace(this Word word) => word.Form is
        "here" or "there" or "in" or "out" or "up" or "down" or "on" or "off" or "back" or "away" or "over" or "around" or "home";

    private static void AttachCopula(Span<Phrase> parts, Word copula, int index)
    {
        var predicate = parts[index].Head;
        predicate.Attach(copula, Relation.Cop);
        foreach (var part in parts[(index + 1)..])
        {
            if (part.Label is S or SBAR && !part.IsSetOff && (part.Head.Marker?.Form ?? "that") is "that" or "for" or "whether")
                predicate.Extraposed = part.Head;
        }
    }
}
