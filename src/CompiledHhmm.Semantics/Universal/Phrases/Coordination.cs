using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>Joins conjuncts into one part, headed by the first, so that other rules see no coordination.</summary>
internal static class Coordination
{
    /// <summary>Returns the parts that remain, which overwrite the start of those given.</summary>
    public static Span<Phrase> Join(Label parent, Span<Phrase> parts)
    {
        int count = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            if (!IsConjunction(parts[i]) || count == 0 || i == parts.Length - 1 || !CanPrecede(parts[count - 1], parent))
            {
                parts[count++] = parts[i];
                continue;
            }

            bool isFlat = parent is NP or NML or NX && parts[count - 1].Label.IsNoun() && !AreModifiers(parts, count, i);
            int end = isFlat ? EndOfNoun(parts, i + 1) : EndOfConjunct(parts, i + 1, parts[count - 1].Label);
            var run = parts[(i + 1)..end];
            var right = isFlat ? NounPhrases.Reduce(run) : run.HeadedBy(run.Length - 1, Adjuncts.OfPredicate);
            right.Head.Attach(parts[i].Head, Relation.Cc);

            // Earlier conjuncts of a list have only commas between them.
            count = isFlat ? JoinRuns(parts[..count]) : count;
            int first = isFlat ? 0 : count - 1;
            while (!isFlat && first > 0 && parts[first].IsSetOff && AreListed(parts[first - 1], parts[first], parent))
                first--;

            var joined = parts[first..count].HeadedBy(0, (_, _) => Relation.Conj);
            joined.Head.Attach(right.Head, Relation.Conj);
            if (first > 0 && parts[first - 1].Head.Form is "both" or "either" or "neither" && parts[first - 1].IsWord)
                joined.Head.Attach(parts[--first].Head, Relation.CcPreconj);
            parts[first] = joined with { First = parts[first].First, Last = right.Last };
            (count, i) = (first + 1, end - 1);
        }

        return parts[..count];
    }

    private static bool IsConjunction(Phrase part) => part.Label is CC or CONJP || (part.Label == SYM && part.Head.Form == "/");

    /// <summary>An interjection or adverb at the start of a clause is no conjunct, as in <c>Yes, but it rained</c>.</summary>
    private static bool CanPrecede(Phrase left, Label parent) =>
        !IsConjunction(left) && !(parent.IsSentence() && left.Label is INTJ or ADVP or REF or LST or LS or EDITED or RB or PP);

    private static bool AreListed(Phrase left, Phrase right, Label parent) =>
        KindOf(left.Label) == KindOf(right.Label) ? left.Label != S || left.Head.IsFinite || !right.Head.IsFinite : parent == UCP;

    private static Label KindOf(Label label) => label switch
    {
        >= S and <= SBARQ or FRAG => S,
        >= MD and <= VBG => VB,
        >= JJ and <= JJS => ADJP,
        >= NN and <= NNPS or NML => NP,
        _ => label,
    };

    /// <summary>The conjunct is the next part of the same kind, with any adjuncts before it: "and then left".</summary>
    private static int EndOfConjunct(Span<Phrase> parts, int start, Label left)
    {
        int end = start;
        while (end < parts.Length - 1 && KindOf(parts[end].Label) != KindOf(left) && !IsConjunction(parts[end + 1])
            && parts[end].Label is ADVP or RB or PP or PRN or INTJ or SBAR or EDITED or CC)
        {
            end++;
        }

        return end + 1;
    }

    /// <summary>Whether two single nouns modify a third, as in <c>the salt and pepper pots</c>.</summary>
    private static bool AreModifiers(Span<Phrase> parts, int count, int conjunction) =>
        parts[conjunction..] is [_, var right, { Label: NN or NNS or NNP or NNPS, IsSetOff: false }, ..]
        && right.Label == parts[count - 1].Label && !right.Head.Entry.Is(WordClasses.GivenName)
        && (count == 1 || !(parts[count - 2].Label.IsNoun() || parts[count - 1].IsSetOff));

    /// <summary>In a flat noun phrase a conjunct is a run of words, as in <c>tea and hot milk</c>.</summary>
    private static int EndOfNoun(Span<Phrase> parts, int start) =>
        parts.First(part => IsConjunction(part) || part.IsSetOff || part.Label is POS or PP or SBAR or S or VP, start + 1)
        ?? parts.Length;

    /// <summary>Reduces each earlier run of a flat list to one part. Returns their number.</summary>
    private static int JoinRuns(Span<Phrase> parts)
    {
        int kept = 0;
        for (int start = 0, end = 1; end <= parts.Length; end++)
        {
            if (end < parts.Length && !(parts[end].First.Previous.Tag == Comma && parts[end - 1].Label.IsNoun()))
                continue;
            parts[kept++] = NounPhrases.Reduce(parts[start..end]).As(NN);
            start = end;
        }

        return kept;
    }
}
