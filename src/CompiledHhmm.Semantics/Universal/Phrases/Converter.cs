using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>
/// Turns a Penn tree into basic dependencies, from the bottom up: the rule for each phrase picks the part with its content word,
/// and attaches the other parts to it. Punctuation is attached last.
/// </summary>
internal static class Converter
{
    public static Word[] Convert(Tree tree)
    {
        List<Tree> nodes = [.. tree.Nodes()];
        var words = WordsOf(nodes);

        // In reverse, each node comes after its children. The stack grows downwards, so that they lie on it from left to right.
        var stack = new Phrase[words.Length];
        var sizes = new Stack<int>();
        var (top, word) = (stack.Length, words.Length);
        for (int i = nodes.Count - 1; i >= 0; i--)
        {
            int count = 0;
            for (int child = nodes[i].Children.Count; child > 0; child--)
                count += sizes.Pop();

            var phrase = count > 0 ? Reduce(Labels.Of(nodes[i].Label), stack.AsSpan(top, count))
                : IsWord(nodes[i]) ? Leaf(words[--word])
                : null;
            top += count;
            if (phrase is { } whole)
                stack[--top] = whole;
            sizes.Push(phrase is null ? 0 : 1);
        }

        if (words.Length > 0)
            Punctuation.Attach(words, top < stack.Length ? stack[top].Head : words[0]);
        return words;
    }

    public static bool IsWord(Tree node) => node.Token is not null && node.Label != "-NONE-";

    private static Word[] WordsOf(List<Tree> nodes)
    {
        var words = new List<Word>(nodes.Count / 2);
        foreach (var node in nodes)
        {
            if (IsWord(node))
                words.Add(new Word(node, words is [.., var last] ? last : Word.Edge));
        }

        foreach (var word in words)
            FixedExpressions.Join(word);
        return [.. words];
    }

    private static Phrase? Leaf(Word word) => word.Tag.IsPunctuation() || word.Head is not null
        ? null
        : new Phrase(word.Has(Relation.Fixed) ? FixedExpressions.RoleOf(word) : word.Tag, word, word, word);

    private static Phrase? Reduce(Label label, Span<Phrase> parts)
    {
        var (first, last) = (parts[0].First, parts[^1].Last);
        if (parts.Length > 2)
            parts = Coordination.Join(label, parts);

        var head = label switch
        {
            VP => VerbPhrases.Reduce(parts).As(VP),
            S or SINV or SQ => Clauses.Reduce(label, parts),
            SBAR or SBARQ => MarkedClauses.Reduce(label, parts),
            NP or NX or NAC => NounPhrases.Reduce(parts).As(NP),
            NML or WHNP => NounPhrases.Reduce(parts).As(label),
            PP or WHPP => Modifiers.Prepositional(label, parts),
            ADJP or ADVP or WHADJP or WHADVP => Modifiers.Graded(label, parts),
            QP => Modifiers.Quantity(parts).As(QP),
            UCP or RRC => Fragments.Reduce(parts),
            _ => Fragments.Reduce(parts).As(label),
        };
        return head with { First = first, Last = last };
    }
}
