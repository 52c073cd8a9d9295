namespace CompiledHhmm.Trees;

/// <summary>
/// Finds the head child of a Penn Treebank phrase by the labels alone, in the manner of Collins (1999, appendix A).
/// These are syntactic heads: a preposition heads its phrase, and an auxiliary its verb phrase.
/// </summary>
internal static class HeadRules
{
    private const string Nouns = "NN NNS NNP NNPS NML NX POS JJR", Verbs = "TO MD VBD VBZ VBP VB VBN VBG";

    private static readonly Search[] Nominal =
        [Last(Nouns), First("NP WHNP PRP"), Last("$ ADJP PRN"), Last("CD"), Last("JJ JJS RB QP"), Last()];

    private static readonly Search[] Otherwise = [First()];

    /// <summary>For each phrase, the searches to try in turn.</summary>
    private static readonly Dictionary<string, Search[]> Rules = new()
    {
        ["NP"] = Nominal,
        ["NML"] = Nominal,
        ["NX"] = Nominal,
        ["NAC"] = Nominal,
        ["WHNP"] = [Last(Nouns), First("WHNP NP"), First("WDT WP WP$ WHADJP WHPP"), Last()],
        ["VP"] = [First(Verbs), First("VP"), First("ADJP JJ"), First("NN NNS NP")],
        ["S"] = [First("VP TO"), First("S SINV SQ SBARQ"), First("SBAR"), First("ADJP UCP"), Last("NP")],
        ["SINV"] = [First(Verbs), First("VP"), First("S SINV"), First("ADJP NP")],
        ["SQ"] = [First(Verbs), First("VP"), First("SQ")],
        ["SBAR"] = [First("WHNP WHPP WHADVP WHADJP"), First("IN DT"), First("S SQ SINV SBAR FRAG")],
        ["SBARQ"] = [First("SQ"), First("S SINV SBARQ FRAG")],
        ["PP"] = [First("IN TO"), First("VBG VBN RP FW"), First("PP")],
        ["WHPP"] = [First("IN TO FW")],
        ["ADJP"] = [Last("JJ JJR JJS"), First("ADJP"), Last("VBN VBG"), Last("NN NNS QP $ CD"), Last()],
        ["WHADJP"] = [Last("JJ ADJP"), First("WRB")],
        ["ADVP"] = [Last("RB RBR RBS"), First("ADVP"), Last("JJ JJR JJS IN RP"), Last()],
        ["WHADVP"] = [Last("WRB"), Last()],
        ["QP"] = [First("$"), Last("CD"), Last("NN NNS"), Last()],
        ["PRT"] = [Last("RP"), Last()],
        ["CONJP"] = [Last("CC"), Last("RB IN"), Last()],
        ["RRC"] = [First("VP"), First("NP ADJP PP ADVP")],
        ["LST"] = [Last("LS"), Last()],
    };

    /// <summary>The index of the head among the children, or -1 if there are none.</summary>
    /// <param name="parent">The phrase's label. One without a rule takes its first child that is not punctuation.</param>
    /// <param name="children">The children's labels. Function tags, as in <c>NP-SBJ</c>, are passed over.</param>
    public static int HeadOf(string parent, IReadOnlyList<string> children)
    {
        if (children.Count < 2)
            return children.Count - 1;

        string[] labels = [.. children.Select(Bare)];
        foreach (var search in Rules.GetValueOrDefault(Bare(parent), Otherwise).Concat(Otherwise))
        {
            int head = search.IsFromRight ? Array.FindLastIndex(labels, search.Accepts) : Array.FindIndex(labels, search.Accepts);
            if (head < 0)
                continue;

            // The first conjunct heads a coordination.
            bool isConjunct = head >= 2 && labels[head - 1] is "CC" or "CONJP";
            int earlier = isConjunct ? Array.FindLastIndex(labels, head - 2, IsContent) : -1;
            return earlier >= 0 ? earlier : head;
        }

        return 0;
    }

    /// <summary>A label without its function tags and indices.</summary>
    public static string Bare(string label) => label.AsSpan().IndexOfAny('-', '=') is > 0 and var end ? label[..end] : label;

    public static bool IsPunctuation(string label) =>
        label is "," or "." or ":" or "``" or "''" or "-LRB-" or "-RRB-" or "HYPH" or "NFP";

    private static bool IsContent(string label) => !IsPunctuation(label) && label != "-NONE-";

    private static Search First(string? labels = null) => new(false, labels?.Split(' '));

    private static Search Last(string? labels = null) => new(true, labels?.Split(' '));

    /// <summary>Looks from one end for any of some labels, or without them for anything but punctuation.</summary>
    private sealed record Search(bool IsFromRight, string[]? Labels)
    {
        public bool Accepts(string label) => Labels is null ? IsContent(label) : Array.IndexOf(Labels, label) >= 0;
    }
}
