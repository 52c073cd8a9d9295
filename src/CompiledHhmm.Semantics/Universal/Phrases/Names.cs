using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>Tells a person's name, which its first word heads, from a compound such as <c>Bank Street</c>.</summary>
internal static class Names
{
    /// <summary>Joins a personal name that ends at the head, with its titles. Returns the index of the new head.</summary>
    public static int Join(Span<Phrase> parts, int head)
    {
        if (parts[head].Label != Label.NNP || !parts[head].IsWord)
            return head;

        int first = head;
        while (first > 0 && parts[first - 1] is { Label: Label.NNP, IsWord: true } earlier && IsPersonal(earlier.Head))
            first--;
        bool hasTitle = first > 0 && parts[first - 1].Head.IsTitle();
        bool isCommon = parts[head].Head.Entry.Is(WordClasses.Noun) || parts[0].Label == Label.DT;
        if (isCommon && !hasTitle && !parts[first].Head.Entry.Is(WordClasses.GivenName))
            return head;

        var name = parts[first].Head;
        for (int i = first + 1; i <= head; i++)
            name.Attach(parts[i].Head, Relation.Flat);
        if (hasTitle)
            name.Attach(parts[first - 1].Head, Relation.NmodDesc);
        return first;
    }

    /// <summary>A name heads a description without an article, as in <c>novelist Jo March</c>. Returns its index.</summary>
    public static int? AfterDescription(Span<Phrase> parts)
    {
        if (parts is not [{ Label: Label.NP or Label.NML, Head.Tag: Label.NN } role, { Label: Label.NP, IsSetOff: false } name]
            || name.Head.Tag != Label.NNP || name.Head.IsDate() || role.IsPossessive
            || role.Head.Has(Relation.Det) || role.Head.Has(Relation.NmodPoss))
        {
            return null;
        }

        name.Head.Attach(role.Head, Relation.NmodDesc);
        return 1;
    }

    /// <summary>The Penn Treebank tags every word of a name as a noun, even the first of <c>National Gallery</c>.</summary>
    public static bool IsAdjective(Word word) =>
        word.Tag == Label.NNP && !word.Entry.Is(WordClasses.GivenName)
        && word.Entry.Is(WordClasses.MostlyAdjective | WordClasses.ProperAdjective);

    private static bool IsPersonal(Word word) => !word.IsTitle() && !word.IsDate()
        && (word.Entry.Is(WordClasses.GivenName) || !word.Entry.Is(WordClasses.Noun | WordClasses.Adjective));
}
