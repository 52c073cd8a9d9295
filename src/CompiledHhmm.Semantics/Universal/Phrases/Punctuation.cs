using CompiledHhmm.Semantics.Universal.Words;
using static CompiledHhmm.Semantics.Universal.Words.Label;

namespace CompiledHhmm.Semantics.Universal.Phrases;

/// <summary>
/// Attaches punctuation as the guidelines ask: a pair of marks to the head of what they enclose, a mark within the sentence to
/// the dependent that it sets off, and any other to the root.
/// </summary>
internal static class Punctuation
{
    public static void Attach(Word[] words, Word root)
    {
        Stack<Word>? open = null;
        Word? before = null, after = null, host = null;
        foreach (var word in words)
        {
            if (word.Head is not null || word == root)
            {
                (before, host) = (word, null);
                continue;
            }

            if (host is null)
            {
                for (after = word; after != Word.Edge && after.Head is null && after != root;)
                    after = after.Next;
                host = before is null || after == Word.Edge ? root : Between(before, after);
            }

            host.Attach(word, Relation.Punct);
            if (word.Tag is OpenQuote or OpenBracket)
                (open ??= new()).Push(word);
            else if (word.Tag is CloseQuote or CloseBracket && open?.Count > 0 && open.Peek().Tag == word.Tag - 1)
                Enclose(open.Pop(), word, before);
        }
    }

    private static void Enclose(Word opening, Word closing, Word? last)
    {
        if (last is null || last.Index < opening.Index)
            return;
        while (last.Head is { } head && head.Index > opening.Index && head.Index < closing.Index)
            last = head;
        last.Attach(opening, Relation.Punct);
        last.Attach(closing, Relation.Punct);
    }

    /// <summary>The lowest word above either neighbour whose own head lies across the mark.</summary>
    private static Word Between(Word before, Word after)
    {
        var (left, right) = (before, after);
        while (true)
        {
            // The shorter arc is the lower one, so the side whose next head is nearer climbs first.
            bool leftCrosses = left.Head?.Index > before.Index, rightCrosses = right.Head?.Index < after.Index;
            if (leftCrosses && left.Head!.Index <= right.Index)
                return left;
            if (rightCrosses && right.Head!.Index >= left.Index)
                return right;
            if (!leftCrosses && left.Head is not null && (rightCrosses || right.Head is null || left.Head.Index < left.Index))
                left = left.Head;
            else if (!rightCrosses && right.Head is not null)
                right = right.Head;
            else
                return rightCrosses ? right : left;
        }
    }
}
