using System.Runtime.CompilerServices;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Papers.VectorSemantics;

/// <summary>The paper's parser: CKY without a beam, with a vector in place of each probability.</summary>
internal sealed class VectorChart
{
    /// <summary>Time is cubic, and memory quadratic.</summary>
    public const int MostWords = 100;

    private readonly ClusterModel model;
    private readonly bool sums;
    private readonly Cell[,] cells;
    private readonly Entry[] row;

    /// <param name="model">The clusters.</param>
    /// <param name="words">At least one word.</param>
    /// <param name="sums">Whether to sum over all trees and casings, or to keep the best vectors (equation 8).</param>
    /// <param name="cancellation">Stops the work.</param>
    public VectorChart(ClusterModel model, Token[] words, bool sums, CancellationToken cancellation = default)
    {
        (this.model, this.sums, Words) = (model, sums, words);
        (cells, row) = (new Cell[words.Length, words.Length + 1], new Entry[model.Priors.Length]);
        for (int end = 1; end <= words.Length; end++)
        {
            cancellation.ThrowIfCancellationRequested();
            cells[end - 1, end] = Word(words[end - 1].Text);
            for (int start = end - 2; start >= 0; start--)
                cells[start, end] = Span(start, end);
        }
    }

    public Token[] Words { get; }

    public bool HasParse => cells[0, Words.Length].Places[Model.Root] >= 0;

    /// <summary>The natural logarithm of <c>aᵀ e</c> at the root, if there is a parse.</summary>
    public double LogProbability =>
        cells[0, Words.Length].LogScale + Math.Log((model.Priors[Model.Root] * this[Model.Root, 0, Words.Length].Vector).Sum);

    public Entry this[int category, int start, int end] => cells[start, end].Entries[cells[start, end].Places[category]];

    private Cell Word(string word)
    {
        foreach (var (headword, ofHeadword, ofCasing) in model.Grammar.Lexicon.Emissions(word))
        {
            var vector = model.Headwords[headword] * (sums ? ofHeadword : ofHeadword * ofCasing);
            Offer(model.Grammar.Lexicon.Headwords[headword].Tag, vector, Rule.None, Rule.None, 0);
        }

        return Close(0);
    }

    private Cell Span(int start, int end)
    {
        double scale = Enumerable.Range(start + 1, end - start - 1).Max(ScaleAt);
        for (int split = start + 1; split < end && double.IsFinite(scale); split++)
            Combine(cells[start, split], cells[split, end], split, (float)Math.Exp(ScaleAt(split) - scale));
        return Close(scale);

        double ScaleAt(int split) => cells[start, split].LogScale + cells[split, end].LogScale;
    }

    private void Combine(Cell lefts, Cell rights, int split, float factor)
    {
        foreach (ref var left in lefts.Entries.AsSpan())
        {
            Concepts asHead = left.Vector * factor, asModifier = left.Related * factor;
            foreach (var (rule, parent, category, headIsLeft) in model.Grammar.ByLeftChild[left.Category])
            {
                if (rights.Places[category] < 0)
                    continue;
                ref var right = ref rights.Entries[rights.Places[category]];
                var vector = headIsLeft
                    ? Concepts.Compose(model.Rules[rule], asHead, right.Related)
                    : Concepts.Compose(model.Rules[rule], right.Vector, asModifier);
                Offer(parent, vector, Rule.None, rule, split);
            }
        }
    }

    /// <summary>Applies the unary rules. Each stands for a whole chain, so none may see what another made.</summary>
    private Cell Close(double logScale)
    {
        var chains = model.Grammar.UnaryRules.Where(rule => row[rule.Right].Score > 0)
            .Select(rule => (Rule: rule, row[rule.Right].Vector, row[rule.Right].Binary, row[rule.Right].Split)).ToArray();
        foreach (var (rule, vector, binary, split) in chains)
            Offer(rule.Parent, model.Rules[rule.Index] * vector, rule.Index, binary, split);
        return Cell.Gather(row, logScale, model);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int category, Concepts vector, int unary, int binary, int split)
    {
        ref var entry = ref row[category];
        float score = (model.Priors[category] * vector).Sum;
        if (sums)
            (entry.Vector, entry.Score) = (entry.Vector + vector, entry.Score + score);
        else if (score > entry.Score)
            (entry.Vector, entry.Score, entry.Unary, entry.Binary, entry.Split) = (vector, score, unary, binary, split);
    }
}
