using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>Searches among the parts of a phrase. A search that finds nothing gives <see langword="null"/>.</summary>
internal static class Parts
{
    public static int? First(this Span<Phrase> parts, Func<Phrase, bool> accepts, int from = 0)
    {
        for (int i = from; i < parts.Length; i++)
        {
            if (accepts(parts[i]))
                return i;
        }

        return null;
    }

    public static int? Last(this Span<Phrase> parts, Func<Phrase, bool> accepts)
    {
        for (int i = parts.Length - 1; i >= 0; i--)
        {
            if (accepts(parts[i]))
                return i;
        }

        return null;
    }

    /// <summary>Attaches all other parts to one, each by the relation that a rule gives for it and the head.</summary>
    public static Phrase HeadedBy(this Span<Phrase> parts, int head, Func<Phrase, Word, Relation> relationOf)
    {
        for (int i = 0; i < parts.Length; i++)
        {
            if (i != head && parts[i].Head.Head is null)
                parts[head].Head.Attach(parts[i].Head, relationOf(parts[i], parts[head].Head));
        }

        return parts[head] with { First = parts[0].First, Last = parts[^1].Last };
    }
}
