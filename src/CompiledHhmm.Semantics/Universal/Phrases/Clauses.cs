using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>Clauses of a subject and a predicate, in either order.</summary>
internal static class Clauses
{
    public static Phrase Reduce(Label label, Span<Phrase> parts)
    {
        if (parts.First(part => part.Label.IsVerb()) is { } verb)
            return Inverted(parts, verb).As(label);
        if ((label == SINV ? parts.Last(part => part.Label == VP) : parts.First(part => part.Label == VP)) is not { } head)
            return Verbless(parts).As(label);

        var predicate = parts[head].Head;
        int? subject = label == SINV ? parts.First(part => part.Label == NP, head) : null;
        subject ??= SubjectOf(parts[..head], parts[head]);
        if (subject is { } index)
            AttachSubject(predicate, parts[index]);
        if (label == SINV && head > 0 && parts[head - 1].Label is ADVP or PP or ADJP or VP && LacksPredicate(predicate))
            Promote(parts[head - 1].Head, parts[head--].Head, parts[0].First, parts[^1].Last);

        // Of two things that merely stand side by side, the first is the head.
        if (head > 0 && subject != 0 && parts[0].Head.Head is null && StandsAlone(parts[0], parts[1], predicate))
        {
            parts[1] = parts[1..].HeadedBy(head - 1, RelationOf);
            return parts[..2].HeadedBy(0, (_, _) => Relation.Parataxis).As(label);
        }

        return parts.HeadedBy(head, RelationOf).As(label);
    }

    public static void AttachSubject(Word predicate, Phrase subject)
    {
        var word = subject.Head;
        bool isPassive = predicate.Has(Relation.AuxPass);
        if (word.Tag == EX)
        {
            predicate.Attach(word, Relation.Expl);
        }
        else if (word.Form == "it" && predicate.Has(Relation.Cop) && predicate.Extraposed is { } clause)
        {
            predicate.Attach(word, Relation.Expl);
            predicate.Attach(clause, Relation.Csubj);
        }
        else
        {
            // The predicate is a clause of its own in "the plan is to leave".
            bool isOuter = predicate.Has(Relation.Cop) && (predicate.Subject is not null || predicate.Has(Relation.Mark));
            predicate.Attach(word, subject.Label is S or SBAR ? (isPassive ? Relation.CsubjPass : Relation.Csubj)
                : isOuter ? Relation.NsubjOuter
                : isPassive ? Relation.NsubjPass
                : Relation.Nsubj);
        }

        predicate.Subject = word;
    }

    /// <summary>Whether the word is a copula whose predicate stands earlier, as in <c>who he is</c>.</summary>
    public static bool LacksPredicate(Word verb) => verb.Lemma == "be" && !verb.Has(Relation.Expl) && !verb.Has(Relation.Cop);

    /// <summary>Puts a fronted predicate in the place of its copula, whose dependents lie between two words.</summary>
    public static void Promote(Word predicate, Word copula, Word first, Word last)
    {
        for (var word = first; word != last.Next; word = word.Next)
        {
            if (word.Head == copula)
                predicate.Attach(word, word.Relation);
        }

        predicate.Attach(copula, predicate.Tag == VBN ? Relation.Aux : Relation.Cop);
        (predicate.FirstVerb, predicate.Subject) = (copula.FirstVerb, copula.Subject);
    }

    private static Relation RelationOf(Phrase part, Word predicate) => part.Label switch
    {
        S or SQ or SBARQ or SINV when IsQuoted(part, predicate) => Relation.Ccomp,
        NP when !part.Head.IsDate() && !part.Head.IsPeriod() => part.Head.Tag == NNP ? Relation.Vocative : Relation.Parataxis,
        VP => Relation.Conj,
        _ => Adjuncts.OfPredicate(part, predicate),
    };

    private static bool StandsAlone(Phrase first, Phrase next, Word predicate) => first.Label switch
    {
        S or SQ or SBARQ or SINV => first.Head.IsFinite && !IsQuoted(first, predicate),
        NP or FRAG or ADJP => next.First.Previous.Tag is Colon or Stop or NFP or HYPH,
        _ => false,
    };

    private static int? SubjectOf(Span<Phrase> before, Phrase predicate)
    {
        bool isImperative = predicate.Head.FirstVerb?.Tag == VB
            && (predicate.IsSetOff || predicate.First.Previous.Form == "please");
        return isImperative ? null
            : before.Last(part => part.Label == NP && !part.Head.IsDate())
            ?? before.Last(part => part.Label is NP or PRP or DT or EX or (>= NN and <= NNPS))
            ?? (predicate.Head.IsFinite && !predicate.IsSetOff ? before.Last(part => part.Label is S or SBAR) : null);
    }

    /// <summary>A question with its verb first is a verb phrase with the subject inside it.</summary>
    private static Phrase Inverted(Span<Phrase> parts, int verb)
    {
        if (parts.First(part => part.Label == NP, verb) is not { } index)
            return VerbPhrases.Reduce(parts);

        var subject = parts[index];
        parts[(index + 1)..].CopyTo(parts[index..]);
        var head = VerbPhrases.Reduce(parts[..^1]);
        AttachSubject(head.Head, subject);
        return head;
    }

    /// <summary>A series of clauses, or a small clause such as <c>(made) it easy</c>.</summary>
    private static Phrase Verbless(Span<Phrase> parts)
    {
        if (parts is [{ Label: NP } subject, .., { Label: NP or ADJP or PP or ADVP, IsSetOff: false } predicate])
        {
            AttachSubject(predicate.Head, subject);
            return parts.HeadedBy(parts.Length - 1, Adjuncts.OfPredicate);
        }

        return parts.First(part => part.Label.IsSentence()) is { } first
            ? parts.HeadedBy(first, (part, word) => part.Label == NP ? Relation.Parataxis : Adjuncts.OfPredicate(part, word))
            : Fragments.Reduce(parts);
    }

    /// <summary>Whether the clause is what a later verb reports, as in <c>It rained, she said</c>.</summary>
    private static bool IsQuoted(Phrase clause, Word verb) =>
        clause.Head.Index < verb.Index && clause.Head.IsFinite && !verb.Has(Relation.Ccomp)
        && (!verb.Has(Relation.Obj) || verb.TakesAddressee()) && verb.Reports();
}
