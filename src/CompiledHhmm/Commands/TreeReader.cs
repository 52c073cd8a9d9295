using System.Runtime.InteropServices;
using CompiledHhmm.Contract;
using CompiledHhmm.Memory;
using CompiledHhmm.Typing;

namespace CompiledHhmm.Commands;

/// <summary>
/// Makes a derivation a tree in its author's rules. Groups and lists are spliced out, and what was passed over stays in the tree
/// as words without a label.
/// </summary>
/// <param name="table">The rules.</param>
/// <param name="labels">For each symbol, the index of its label, or -1 if trees do not show it.</param>
/// <param name="search">Holds the sentence and its derivation.</param>
/// <param name="offsets">For each character of the sentence, its offset in the source, if that differs.</param>
internal sealed class TreeReader(RuleTable table, int[] labels, Search search, long[]? offsets)
{
    private readonly Sentence sentence = search.Sentence;
    private readonly Derivation derivation = search.Derivation;
    private Buffer<Tree> trees = new();
    private Dictionary<(int Symbol, int Start, int End), double>? posteriors;
    private int pieces, characters;

    /// <summary>The confidence of every node, unless <see cref="Count(double)"/> has been called.</summary>
    public float Confidence { get; init; }

    /// <summary>Adds a derivation's share of the sentence to the confidence of each of its nodes.</summary>
    public void Count(double share)
    {
        posteriors ??= [];
        pieces = 0;
        Count(table.Start, share, isTagged: false);
    }

    public Tree Read()
    {
        pieces = 0;
        if (derivation.HasRules)
            Read(table.Start, isRoot: true);
        else
            Close(table.Start, 0, 0, isRoot: true);
        return trees[0];
    }

    private void Count(int symbol, double share, bool isTagged)
    {
        int start = pieces;
        if (symbol < table.Terminals)
        {
            pieces = derivation.NextLeaf().End;
        }
        else
        {
            int[] children = table.Rules[derivation.Next().Rule].Children;
            foreach (int child in children)
                Count(child, share, isTagged: children.Length == 1 && child < table.Terminals);
        }

        if (!isTagged)
            CollectionsMarshal.GetValueRefOrAddDefault(posteriors!, (symbol, start, pieces), out _) += share;
    }

    private void Read(int symbol, bool isRoot)
    {
        int first = trees.Count, start = pieces;
        int[] children = table.Rules[derivation.Next().Rule].Children;
        foreach (int child in children)
        {
            AddPassedOver(sentence.Pieces[derivation.NextStart].Start);
            if (child >= table.Terminals)
                Read(child, isRoot: false);
            else if (children.Length == 1 && TakeTag(symbol, isRoot))
                return;
            else
                AddWords(child);
        }

        Close(symbol, first, start, isRoot);
    }

    /// <summary>A symbol over a single word is that word's tag.</summary>
    private bool TakeTag(int symbol, bool isRoot)
    {
        int piece = derivation.NextStart;
        if (derivation.NextEnd != piece + 1 || sentence.Spelling(piece, piece + 1).IsEmpty || (isRoot && !IsAll(piece)))
            return false;
        int start = pieces;
        pieces = derivation.NextLeaf().End;
        trees.Add(
            new Tree(labels[symbol] < 0 ? "" : table.Names[symbol], Take(piece), labels[symbol], ConfidenceOf(symbol, start)));
        return true;
    }

    private bool IsAll(int piece) =>
        sentence.Text.AsSpan(0, sentence.Length).Trim().Length == sentence.Spelling(piece, piece + 1).Length;

    private void AddWords(int terminal)
    {
        int start = pieces;
        (int piece, pieces) = derivation.NextLeaf();
        for (; piece < pieces; piece++)
        {
            AddPassedOver(sentence.Pieces[piece].Start);
            if (!sentence.Spelling(piece, piece + 1).IsEmpty)
                trees.Add(new Tree("", Take(piece), confidence: ConfidenceOf(terminal, start)));
        }
    }

    private void Close(int symbol, int first, int start, bool isRoot)
    {
        if (isRoot)
            AddPassedOver(sentence.Length);
        if (labels[symbol] < 0)
            return;
        Tree[] children = [.. trees.Span[first..]];
        trees.Count = first;
        trees.Add(new Tree(table.Names[symbol], children, labels[symbol], ConfidenceOf(symbol, start)));
    }

    private void AddPassedOver(int end)
    {
        for (char[] text = sentence.Text; characters < end; characters++)
        {
            int start = characters;
            if (MarkedWords.IsBlank(text[start]))
                continue;
            while (characters + 1 < end && !MarkedWords.IsBlank(text[characters + 1])
                && MarkedWords.IsPunctuation(text[characters + 1]) == MarkedWords.IsPunctuation(text[start]))
            {
                characters++;
            }

            trees.Add(new Tree("", new Token(new string(text, start, characters + 1 - start), offsets?[start] ?? start)));
        }
    }

    private Token Take(int index)
    {
        ref var piece = ref sentence.Pieces[index];
        var spelling = sentence.Spelling(index, index + 1);
        characters = piece.End;
        bool isAsListed = piece.Word != Vocabulary.Unlisted && spelling.SequenceEqual(table.Names[piece.Word]);
        return new Token(isAsListed ? table.Names[piece.Word] : new string(spelling), offsets?[piece.Start] ?? piece.Start);
    }

    private float ConfidenceOf(int symbol, int start) =>
        (float)(posteriors?.GetValueOrDefault((symbol, start, pieces)) ?? Confidence);
}
