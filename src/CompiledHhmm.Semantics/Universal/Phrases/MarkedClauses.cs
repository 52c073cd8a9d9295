using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>Clauses that begin with a conjunction or a wh-phrase. The tree has no trace, so the gap is inferred.</summary>
internal static class MarkedClauses
{
    public static Phrase Reduce(Label label, Span<Phrase> parts)
    {
        int head = parts.First(part => part.Label is (>= S and <= SBAR) or FRAG or VP) ?? parts.Length - 1;
        var (clause, predicate) = (parts[head], parts[head].Head);
        if (parts[..head].Last(IsFronted) is { } index)
        {
            var wh = parts[index];
            if (label == SBAR && IsFreeRelative(wh))
            {
                wh.Head.Attach(predicate, wh.Label == WHADVP ? Relation.AdvclRelcl : Relation.AclRelcl);
                return parts.HeadedBy(index, Adjuncts.OfPredicate).As(NP);
            }

            if (LacksPredicate(wh, predicate))
                Clauses.Promote(parts[head = index].Head, predicate, clause.First, clause.Last);
            else
                Fill(wh, predicate);
            parts[head].Head.Marker = wh.First;
        }

        for (int i = head - 1; i >= 0; i--)
        {
            if (parts[i].Label is not (IN or TO or DT or WDT or RB) || parts[i].Head.Form is "even" or "just" or "only" or "not")
                continue;
            parts[head].Head.Attach(parts[i].Head, Relation.Mark);
            parts[head].Head.Marker = parts[i].Head;
        }

        return parts.HeadedBy(head, (part, word) => part.Label == SBAR && word.Index < part.Head.Index && label == SBAR
            ? Relation.Conj
            : Adjuncts.OfPredicate(part, word)).As(label);
    }

    private static bool IsFronted(Phrase part) =>
        part.Label.IsWh() || part is { Label: NP, First.Tag: WDT or WP or PossessiveWP };

    /// <summary>In <c>eat what you like</c>, the pronoun is the object and the clause modifies it.</summary>
    private static bool IsFreeRelative(Phrase wh) =>
        wh is { IsWord: true } and ({ Head.Form: "what" or "whatever" or "whoever" }
            or { Label: WHADVP, First.Previous: { Tag: IN } or { Lemma: "be" } })
        && !wh.First.Previous.TakesQuestion() && !wh.First.Previous.Previous.TakesQuestion();

    private static bool LacksPredicate(Phrase wh, Word verb) =>
        Clauses.LacksPredicate(verb) && verb.Subject is not null && wh.Head.Form is not ("that" or "which" or "why" or "when");

    private static void Fill(Phrase wh, Word predicate)
    {
        var (word, gap) = (wh.Head, predicate.Gap ?? predicate);
        if (wh.Label is WHADVP or WHPP)
        {
            predicate.Attach(word, wh.Label == WHPP ? Relation.Obl : Relation.Advmod);
        }
        else if (predicate.Subject is null && !predicate.IsInfinitive)
        {
            Clauses.AttachSubject(predicate, wh);
        }
        else if (gap is { Tag: IN or TO or RP, Head: { } governor })
        {
            governor.Attach(word, Relation.Obl);
            word.Attach(gap, Relation.Case);
        }
        else if (gap.Subject is null && gap.IsFinite)
        {
            Clauses.AttachSubject(gap, wh);
        }
        else
        {
            gap.Attach(word, Relation.Obj);
        }
    }
}
