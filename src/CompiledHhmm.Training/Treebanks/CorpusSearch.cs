namespace CompiledHhmm.Training.Treebanks;

/// <summary>
/// Puts trees in the notation of CorpusSearch (the Penn historical corpora, IcePaHC, Keyaki) into that of the Penn Treebank:
/// without identifiers, editors' codes and lemmas, and with each empty category under <c>-NONE-</c>.
/// </summary>
internal static class CorpusSearch
{
    /// <summary>How many trees decide whether a file's words carry lemmas.</summary>
    private const int Sample = 20;

    /// <summary>A file is in this notation if its name ends in .psd, or from the first tree with an ID beside it.</summary>
    /// <param name="entries">The trees of one file.</param>
    public static IEnumerable<TreebankEntry> ToPenn(IEnumerable<TreebankEntry> entries)
    {
        using var source = entries.GetEnumerator();
        List<TreebankEntry> first = [];
        while (first.Count < Sample && source.MoveNext())
        {
            if (first.Count > 0 || IsInNotation(source.Current))
                first.Add(source.Current);
            else
                yield return source.Current;
        }

        bool hasLemmas = HasLemmas(first);
        foreach (var entry in first)
            yield return entry with { Tree = Convert(entry.Tree, hasLemmas) };
        while (source.MoveNext())
            yield return source.Current with { Tree = Convert(source.Current.Tree, hasLemmas) };
    }

    private static bool IsInNotation(TreebankEntry entry) =>
        entry.Tree is { Label: "", Children: [_, .., { Label: "ID", Token: not null }] }
        || entry.File.EndsWith(".psd", StringComparison.OrdinalIgnoreCase)
        || entry.File.EndsWith(".psd.gz", StringComparison.OrdinalIgnoreCase);

    /// <summary>IcePaHC writes <c>word-lemma</c>. Without lemmas, few words have a hyphen inside.</summary>
    private static bool HasLemmas(List<TreebankEntry> entries)
    {
        string[] words = [.. entries.SelectMany(entry => entry.Tree.Leaves())
            .Where(leaf => !IsMetadata(leaf) && !IsEmptyCategory(leaf)).Select(leaf => leaf.Token!.Value.Text)];
        int hyphenated = words.Count(word => word is [_, .. var inside, _] && inside.Contains('-'));
        return hyphenated > 1 && 4 * hyphenated > 3 * words.Length;
    }

    private static Tree Convert(Tree tree, bool hasLemmas)
    {
        long offset = 0;
        return tree.Fold<Tree?>((node, children) => node switch
        {
            _ when IsMetadata(node) => null,
            { Token: { Text: var text } } => IsEmptyCategory(node)
                ? new Tree(Label(node), [Leaf(PlainTree.EmptyElement, text)])
                : Leaf(Label(node), hasLemmas ? WithoutLemma(text) : text),
            _ => children.OfType<Tree>().ToArray() is [_, ..] kept ? new Tree(Label(node), kept) : null,
        }) ?? new Tree("", []);

        Tree Leaf(string tag, string word)
        {
            var token = new Token(word, offset);
            offset = token.End + 1;
            return new Tree(tag, token);
        }
    }

    private static bool IsMetadata(Tree node) => node.Label is "ID" or "CODE" or "METADATA";

    /// <summary>Traces and null words are <c>*T*-1</c>, <c>*con*</c>, <c>*</c> or <c>0</c>, unless tagged as words.</summary>
    private static bool IsEmptyCategory(Tree leaf) => leaf.Token!.Value.Text is "0" or ['*', ..]
        && leaf.Label != PlainTree.EmptyElement
        && PlainTree.Category(leaf.Label) is not ("NUM" or "CD" or "LS" or "SYM" or "PU" or "PUNC" or "," or ".");

    /// <summary>Keyaki notes a phrase's role or referent after its label, as in <c>PP;*SBJ*</c> and <c>NP;{TARO}</c>.</summary>
    private static string Label(Tree node) =>
        node.Label.AsSpan().IndexOfAny(';', '{') is > 0 and int end ? node.Label[..end] : node.Label;

    /// <summary>
    /// A lemma repeats any hyphens of its word, so the middle hyphen parts them. A dollar sign marks where a word was cut in two.
    /// </summary>
    private static string WithoutLemma(string text)
    {
        int[] hyphens = [.. Enumerable.Range(0, text.Length).Where(at => text[at] == '-')];
        string word = hyphens.Length > 0 && hyphens[hyphens.Length / 2] is > 0 and int end ? text[..end] : text;
        return (word.Trim('$') is [_, ..] whole ? whole : word)
            .Replace("<dash/>", "-").Replace("</dash>", "-").Replace("<dash>", "-");
    }
}
