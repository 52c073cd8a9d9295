using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>Phrases without a head of their own kind: fragments, parentheses, and the pieces of a failed parse.</summary>
internal static class Fragments
{
    public static Phrase Reduce(Span<Phrase> parts)
    {
        int head = parts.First(part => part.Label is (>= S and <= SBARQ) or NP or ADJP or VP or FRAG)
            ?? parts.First(part => part.Label is not (CC or INTJ or ADVP or RB or LS or LST or SYM or EDITED))
            ?? 0;
        return parts.HeadedBy(head, (part, word) => part.Label switch
        {
            PP when word.FirstVerb is null && word.Tag.IsNoun() => Relation.Nmod,
            NP when part.Head.Tag == ADD => Relation.List,
            NP when word.FirstVerb is null && word.Tag.IsNoun() => Relation.Appos,
            NP or ADJP or VP or S => Relation.Parataxis,
            _ => Adjuncts.OfPredicate(part, word),
        });
    }
}
