using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>Noun phrases: a noun with what stands before it, or a smaller phrase with what follows.</summary>
internal static class NounPhrases
{
    public static Phrase Reduce(Span<Phrase> parts)
    {
        if (parts.Length == 1)
            return parts[0];

        parts = JoinHyphenated(parts);
        if (IsList(parts))
            return parts.HeadedBy(0, (_, _) => Relation.Conj);

        int head = Dates.Join(parts)
            ?? Names.AfterDescription(parts)
            ?? parts.First(part => part.Label == Currency)
            ?? parts.Last(part => part.Label.IsNoun())
            ?? parts.First(part => part.Label is NP or WHNP or PRP && !part.IsPossessive)
            ?? parts.Last(part => part.Label is NML or CD or QP or FW or ADD)
            ?? parts.Last(part => part.Label is ADJP or (>= JJ and <= JJS) or VBG)
            ?? parts.Last(part => part.Label.IsTag() && part.Label != POS)
            ?? 0;
        head = Names.Join(parts, head);
        return parts.HeadedBy(head, (part, noun) => part.Head.Index < noun.Index ? Before(part, noun) : After(part, noun));
    }

    /// <summary>Words with a hyphen between them form one modifier, as in <c>long-term goals</c>.</summary>
    private static Span<Phrase> JoinHyphenated(Span<Phrase> parts)
    {
        int count = 1;
        for (int i = 1; i < parts.Length; i++)
        {
            if (i < parts.Length - 1 && parts[i].First.Previous.Tag == HYPH && parts[i].IsWord && parts[count - 1].Label.IsTag())
            {
                parts[i].Head.Attach(parts[count - 1].Head, Before(parts[count - 1], parts[i].Head));
                parts[count - 1] = parts[i] with { First = parts[count - 1].First };
            }
            else
            {
                parts[count++] = parts[i];
            }
        }

        return parts[..count];
    }

    /// <summary>Two phrases with a comma between them are in apposition, but more are a list.</summary>
    private static bool IsList(Span<Phrase> parts) => parts is [{ Label: NP }, _, _, ..]
        && parts.First(part => part.Label != NP || part.First.Previous.Form is not ("," or ";"), 1) is null;

    private static Relation Before(Phrase part, Word noun) => part.Label switch
    {
        _ when part.IsPossessive => Relation.NmodPoss,
        PDT => Relation.DetPredet,
        DT when part.Last.Next.Tag is DT or PossessivePRP => Relation.DetPredet,
        DT or WDT or WP => Relation.Det,
        CD or QP when part.Head.Tag == CD => Relation.Nummod,
        ADJP or WHADJP or (>= JJ and <= JJS) or VBN or VBG or VBD or VP or AFX => Relation.Amod,
        (>= NN and <= NNPS) or NML or NP when Names.IsAdjective(part.Head) => Relation.Amod,
        (>= RB and <= WRB) or ADVP or WHADVP => Relation.Advmod,
        PRP => Relation.NmodPoss,
        IN or TO => Relation.Case,
        CC or CONJP or INTJ or UH or LS or LST or EDITED => Adjuncts.OfAnything(part),
        _ => Relation.Compound,
    };

    private static Relation After(Phrase part, Word noun) => part.Label switch
    {
        POS => Relation.Case,
        PP or WHPP => part.Head.Marker?.Relation == Relation.Cc ? Relation.Conj : Relation.Nmod,
        SBAR => IsRelative(part.Head, noun) ? Relation.AclRelcl : Relation.Acl,
        S when part.Head.IsFinite => part.IsSetOff ? Relation.Parataxis : Relation.AclRelcl,
        S or VP => Relation.Acl,
        ADJP or (>= JJ and <= JJS) => Relation.Amod,
        (>= RB and <= WRB) or ADVP => Relation.Advmod,
        CD or QP when noun.Tag == Currency => Relation.Nummod,
        CD => noun.IsMonth() || noun.Tag == CD || part.IsSetOff ? Relation.NmodUnmarked : Relation.Flat,
        NP when part.Head.IsDate() || noun.Tag == CD || (!part.IsSetOff && !part.Head.Tag.IsName()) => Relation.NmodUnmarked,
        NP or NML or ADD => Relation.Appos,
        PRN or REF when part.Head.FirstVerb is null => part.Head.Has(Relation.Case) ? Relation.Nmod : Relation.Appos,
        DT => Relation.Det,
        >= NN and <= NNPS => Relation.NmodDesc,
        _ => Adjuncts.OfAnything(part),
    };

    private static bool IsRelative(Word clause, Word noun) => clause.Marker switch
    {
        null => clause.IsFinite && !noun.TakesClause(),
        { Tag: IN or TO } marker => marker.Form == "that" && !noun.TakesClause(),
        { Relation: Relation.Mark } => false,
        _ => true,
    };
}
