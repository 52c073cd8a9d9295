using CompiledHhmm.Semantics.Universal;
using CompiledHhmm.Semantics.Universal.Words;

namespace CompiledHhmm.Semantics.Expressions;

/// <summary>
/// An elementary tree, as the deep dependencies among its anchors and sites. A sentence has the expression if it has those
/// dependencies, so modifiers may adjoin anywhere (Schuler and Joshi 2011).
/// </summary>
internal sealed class ElementaryTree
{
    private readonly Node root;
    private readonly int anchors;

    /// <param name="penn">The tree, as <see cref="PennTree"/> gives it.</param>
    public ElementaryTree(Tree penn)
    {
        var syntax = new DeepSyntax(UniversalSentence.Of(penn));
        Word[] fixedWords = [.. syntax.Words.Where(word => !IsOpen(word))];
        HashSet<Word> seen = [fixedWords[0]];
        (root, anchors) = (NodeOf(fixedWords[0], default), fixedWords.Length);
        Unlinked = Array.Find(fixedWords, word => !seen.Contains(word))?.Text;

        Node NodeOf(Word word, Edge link)
        {
            List<(Word Word, Edge Edge)> next = [.. syntax.At(word).Where(edge => edge.Role != Role.Nearby)
                .Select(edge => (Word: Other(edge, word), edge)).Where(each => seen.Add(each.Word))];

            var children = next.Select(each => NodeOf(each.Word, each.Edge)).Where(child => !IsOptional(child));
            return new(word, link, [.. children.OrderBy(child => IsOpen(child.Word))]);
        }
    }

    /// <summary>An anchor that no dependency joins to the others, if there is one. Such a tree matches nothing.</summary>
    public string? Unlinked { get; }

    /// <summary>Matches the tree with its first anchor at a word.</summary>
    public Match? MatchAt(Word first, DeepSyntax sentence)
    {
        List<(Word Pattern, Word Found)> pairs = [];
        if (Unlinked is not null || !Bind(root, first, sentence, pairs))
            return null;
        var sites = pairs.Where(pair => pair.Pattern.Text == PennTree.Site).OrderBy(pair => pair.Pattern.Index);
        var match = new Match(
            [.. pairs.Where(pair => !IsOpen(pair.Pattern)).Select(pair => pair.Found).OrderBy(word => word.Index)],
            [.. sites.Select(pair => pair.Found)]);
        return HasOtherFrame(first, match.Anchors[^1], sentence) ? null : match;
    }

    private static bool IsOpen(Word pattern) => pattern.Text is PennTree.Site or PennTree.Foot;

    /// <summary>A subject may be understood, and a parser may attach a modifier to the wrong phrase.</summary>
    private static bool IsOptional(Node node) =>
        node is { Children: [] } and ({ Word.Text: PennTree.Foot } or { Word.Text: PennTree.Site, Link.Role: Role.Subject });

    private static Word Other(Edge edge, Word word) => edge.Head == word ? edge.Dependent : edge.Head;

    private static bool Fits(Word pattern, Word word) => pattern switch
    {
        _ when pattern.Tag.IsVerb() && !word.Tag.IsVerb() => false,
        { Form: Anchor.Reflexive } => word.Tag == Label.PRP && word.Form.Contains("sel", StringComparison.Ordinal),
        { Form: "a" or "an" } => word.Form is "a" or "an",
        _ when !IsOpen(pattern) => new Anchor(pattern.Form, pattern.Tag == Label.NN, pattern.Tag == Label.VB).Matches(word),
        { Tag: Label.JJ } => word.Tag.IsAdjective() || word.Tag is Label.CD or Label.NN or Label.VBN or Label.VBG,
        { Tag: Label.RB } => word.Tag.IsAdverb(),
        { Tag: Label.IN } => word.Tag is Label.IN or Label.TO,
        _ => true,
    };

    /// <summary>Modifiers adjoin, but an object needs a site: <c>call a cab for Jo</c> is not <c>call for</c>.</summary>
    private bool HasOtherFrame(Word verb, Word last, DeepSyntax sentence) =>
        root.Children is [{ Word.Tag: Label.IN or Label.TO or Label.RP } marker]
        && marker.Children.All(child => IsOpen(child.Word))
        && sentence.Find(last, Role.Object) is { } complement
        && sentence.Find(verb, Role.Object) is { } thing && thing != complement;

    /// <summary>Each child takes the first word that suits its whole subtree, so the search is not exponential.</summary>
    private bool Bind(Node node, Word word, DeepSyntax sentence, List<(Word Pattern, Word Found)> pairs)
    {
        if (!Fits(node.Word, word) || pairs.Exists(pair => pair.Found == word))
            return false;
        int before = pairs.Count;
        pairs.Add((node.Word, word));

        // A noun that has left its place may have another determiner: "which beans were spilled".
        bool isFronted = word.Index < pairs[0].Found.Index;
        if (node.Children.All(child =>
            sentence.At(word).Any(edge => Follows(child, edge, word) && Bind(child, Other(edge, word), sentence, pairs))
            || (isFronted && PennTree.IsArticle(child.Word.Form))))
        {
            return true;
        }

        pairs.RemoveRange(before, pairs.Count - before);
        return false;
    }

    /// <summary>Whether an edge of the sentence leads from a word as the tree's edge leads to a child.</summary>
    private bool Follows(Node child, Edge edge, Word from)
    {
        var link = child.Link;
        var role = edge.Role == Role.Nearby && anchors > 2 ? Role.Dependent : edge.Role;
        if (role != link.Role || (edge.Head == from) != (link.Dependent == child.Word))
            return false;

        // Only arguments move, and a preposition along with a wh-word.
        return role != Role.Dependent || edge.Dependent.Next.Tag is Label.WDT or Label.WP
            || (edge.Dependent.Index < edge.Head.Index) == (link.Dependent.Index < link.Head.Index);
    }

    /// <summary>A word of the tree, the edge by which it is reached from the first anchor, and the words beyond it.</summary>
    private sealed record Node(Word Word, Edge Link, Node[] Children);
}
