using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>Phrases of a preposition, an adjective, an adverb or a quantity.</summary>
internal static class Modifiers
{
    /// <summary>A preposition depends on its object. With a clause for its object, it is a subordinating conjunction.</summary>
    public static Phrase Prepositional(Label label, Span<Phrase> parts)
    {
        int marker = parts.First(part => part.Label is IN or TO or RP or VBG or VBN or SYM or CC) ?? -1;
        int head = parts.First(part => part.Label is NP or WHNP or S or SBAR or PP or VP, marker + 1)
            ?? parts.First(part => part.Label is not (IN or TO or RP), marker + 1)
            ?? Math.Max(marker, 0);
        bool isClause = parts[head].Label is S or SBAR or VP;
        var word = parts[head].Head;
        for (int i = head - 1; i >= 0; i--)
        {
            if (!parts[i].Label.IsTag() || (parts[i].Label.IsAdverb() && i != marker && marker >= 0))
                continue;
            bool isConjunction = parts[i].Label == CC && parts[i].Head.Has(Relation.Fixed);
            word.Attach(parts[i].Head, isConjunction ? Relation.Cc : isClause ? Relation.Mark : Relation.Case);
            word.Marker = parts[i].Head;
        }

        return parts.HeadedBy(head, (part, noun) => part.Label switch
        {
            PP when noun.FirstVerb is null => Relation.Nmod,
            NP when noun.FirstVerb is null => Relation.NmodUnmarked,
            _ => Adjuncts.OfPredicate(part, noun),
        }).As(isClause ? SBAR : label);
    }

    /// <summary>An adjective or adverb with its degree words and complements.</summary>
    public static Phrase Graded(Label label, Span<Phrase> parts)
    {
        if (parts.Length > 1 && parts[0].Label == IN && parts[0].Head.Has(Relation.Fixed))
            return Prepositional(PP, parts);

        bool isAdverb = label is ADVP or WHADVP;
        int head = (isAdverb
                ? parts.Last(part => part.Label.IsAdverb() && part.Head.Form != "enough")
                : parts.Last(part => part.Label is (>= JJ and <= JJS) or VBN or VBG && part.Head.Form != "enough"))
            ?? (isAdverb ? parts.First(part => part.Label == ADVP) : parts.First(part => part.Label == ADJP))
            ?? parts.Last(part => part.Label.IsTag())
            ?? 0;
        return parts.HeadedBy(head, OfGraded).As(label);
    }

    /// <summary>A currency sign heads its amount, and otherwise the last number does.</summary>
    public static Phrase Quantity(Span<Phrase> parts)
    {
        int head = parts.First(part => part.Label == Currency) ?? parts.Last(part => part.Label == CD) ?? parts.Length - 1;
        if (parts is [.., { Label: CD } low, { Label: TO or SYM or IN } to, { Label: CD } high])
        {
            high.Head.Attach(to.Head, Relation.Case);
            low.Head.Attach(high.Head, Relation.Nmod);
            head = parts.Length - 3;
        }
        else if (parts is [.., { Label: Currency }, { Label: CD } number, { Label: CD } scale])
        {
            scale.Head.Attach(number.Head, Relation.Compound);
        }

        return parts.HeadedBy(head, (part, word) => part.Label switch
        {
            CD => word.Tag == CD ? Relation.Compound : Relation.Nummod,
            DT => Relation.Det,
            _ => Relation.Advmod,
        });
    }

    private static Relation OfGraded(Phrase part, Word head)
    {
        var word = part.Head;
        if (part.Label is S or SBAR && (word.Marker?.Form ?? "that") is "that" or "for" or "whether")
            head.Extraposed = word;
        if (part.Label is PP or S && (word.Gap ?? word).Tag is IN or TO)
            head.Gap = word.Gap ?? word;
        return part.Label switch
        {
            S when head.SharesSubject() => Relation.Xcomp,
            S when head.IsTough() => Relation.Ccomp,
            SBAR when word.Marker is null or { Form: "that" or "if" or "whether" } or { Tag: WP or WRB } =>
                head.Has(Relation.Advmod) && head.Previous.Form == "so" ? Relation.Advcl : Relation.Ccomp,
            (>= JJ and <= JJS) or ADJP or IN or RP when word.Index < head.Index => Relation.Advmod,
            JJ => Relation.Advmod,
            (>= NN and <= NNPS) when word.Next.Tag == HYPH => Relation.Compound,
            CD => Relation.Nummod,
            _ => Adjuncts.OfPredicate(part, head),
        };
    }
}
