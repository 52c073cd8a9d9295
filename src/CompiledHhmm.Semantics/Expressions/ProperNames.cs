using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Expressions;

/// <summary>No lexicon lists all names, so a run of proper nouns within one noun phrase is an expression too.</summary>
internal static class ProperNames
{
    public static IEnumerable<Match> In(Word[] words)
    {
        for (int start = 0, end; start < words.Length; start = end)
        {
            end = start + 1;
            while (IsNamePart(words[start]) && Extend(words[end - 1]) is { } last)
                end = last.Index + 1;
            if (end > start + 1 && words[start..end].Any(word => word.Tag.IsName()))
                yield return new(words[start..end], []);
        }
    }

    /// <summary>The name with its spaces as they were written.</summary>
    public static string Spelling(Match name) => string.Concat(name.Anchors.Select((word, i) =>
        i == 0 || word.Leaf.Token!.Value.Touches(word.Previous.Leaf.Token!.Value) ? word.Text : $" {word.Text}"));

    private static bool IsNamePart(Word word) => !word.IsDate() && (word.Tag.IsName()
        || (word.Index > 0 && char.IsUpper(word.Text.FirstOrDefault()) && (word.Tag.IsNoun() || word.Tag.IsAdjective())));

    /// <summary>The next word of a name, past any link such as that of <c>Bank of England</c>.</summary>
    private static Word? Extend(Word last)
    {
        var next = last.Next;
        bool isLink = next.Tag is POS or HYPH || next.Form is "&"
            || (next.Form is "of" && Lexicon.Find(Anchor.LemmaOf(last)).Is(WordClasses.Noun));
        var further = isLink && IsNamePart(next.Next) ? next.Next
            : IsNamePart(next) ? next
            : next.Tag == POS && next.Head?.Relation != Relation.NmodPoss ? next
            : next.Tag == CD && next.Leaf.Parent == last.Leaf.Parent && !next.Next.Tag.IsNoun() ? next
            : null;
        return further is not null && ShareNounPhrase(last.Leaf, further.Leaf) ? further : null;
    }

    private static bool ShareNounPhrase(Tree first, Tree second) =>
        Ancestors(first).Intersect(Ancestors(second)).FirstOrDefault() is { } common
        && Labels.Of(common.Label) is NP or NML or NX;

    /// <summary>The nearest few, which are enough for a name.</summary>
    private static IEnumerable<Tree> Ancestors(Tree leaf) =>
        ((Tree?[])[leaf.Parent, leaf.Parent?.Parent, leaf.Parent?.Parent?.Parent]).OfType<Tree>();
}
