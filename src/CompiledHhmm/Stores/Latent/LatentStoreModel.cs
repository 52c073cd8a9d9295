using System.Numerics;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Stores.Latent;

/// <summary>
/// The hierarchic HMM that a bounded grammar implies (van Schijndel, Exley and Schuler 2013). A store weighs the rules used
/// so far, times the left progeny <c>E</c> that links each of its signs to the one above.
/// </summary>
internal sealed class LatentStoreModel(ParserTables tables, SymbolRules rules) : StoreModel(rules.Symbols, tables.Sizes.Depth)
{
    /// <summary>The complete sign of a fork. It stands for all the word's tags, which no later store tells apart.</summary>
    private const int TheWord = -1;

    private readonly Transitions transitions = tables.Transitions;
    private readonly WordRules.Cache words = new(rules);

    /// <summary>For each sign and depth that has been asked for, where its totals start.</summary>
    private readonly Dictionary<(int Sign, int Depth), int> totalStarts = [];
    private Buffer<float> totals = new();
    private Lookahead? totalled;
    private WordRules word = null!;

    public override StateVector Emitting(int tag) => transitions.Emitting[tag];

    public override Lanes128 Expect(int depth, int awaited, int tag)
    {
        int category = Symbols.CategoryOf(awaited), state = Symbols.StateOf(awaited), offset = transitions.Layout[tag].InTags;
        if (depth == 0)
            return Lanes128.Load(transitions.Start[tables.Sizes.ContextVectors].From(offset));
        if (transitions.Layout[category].ProgenyRow != CategoryLayout.Absent)
        {
            int row = transitions.Row(depth, category) + state;
            return Lanes128.Load(transitions.Fork[row * tables.Sizes.TagVectors].From(offset));
        }

        StateVector itself = default;
        itself[state] = category == tag ? 1 : 0;
        return Lanes128.Load(itself);
    }

    public override void Fork(Hypothesis[] stores, ReadWord read, Completions completions)
    {
        (word, totalled) = (words.Of(read), null);
        foreach (var from in stores)
        {
            ref readonly var store = ref from.Store;
            if (store.Depth > 0 && word.Whole[store.Awaited] is { Weight.Sum: > 0 } whole)
            {
                // The active sign leaves the store, and takes its link to the sign above with it.
                float link = rules.LeftProgeny(store.Depth - 1, store.Pop().Awaited)[store.Active];
                completions.Complete(from, whole.Unary, whole.Weight * Weight.Of(1 / link));
            }

            if (store.Depth == 0 || transitions.Layout[Symbols.CategoryOf(store.Awaited)].ProgenyRow != CategoryLayout.Absent)
                completions.Fork(from, TheWord, Weight.One);
        }
    }

    public override (float Joining, float Apart) Weigh(in Completion complete, Lookahead next)
    {
        var (depth, awaited, joining) = (complete.Above.Depth, complete.Above.Awaited, 0f);
        if (depth > 0)
        {
            var byParent = Totals(complete.Sign, depth, next);
            foreach (ref readonly var parent in rules.Bottoms(awaited).AsSpan())
                joining += parent.Weight.Sum * byParent[parent.Symbol];
        }

        return (joining, depth < Depth ? Dot(rules.LeftProgeny(depth, awaited), Totals(complete.Sign, depth + 1, next)) : 0);
    }

    public override void Join(in Completion complete, Lookahead next, Beam beam)
    {
        var (depth, awaited, weight) = (complete.Above.Depth, complete.Above.Awaited, complete.Weight.Sum);
        if (depth > 0)
        {
            var byParent = Totals(complete.Sign, depth, next);
            foreach (ref readonly var parent in rules.Bottoms(awaited).AsSpan())
            {
                if (weight * parent.Weight.Sum * byParent[parent.Symbol] > beam.Threshold)
                    Branch(complete, joins: true, parent, next, beam);
            }
        }

        if (depth < Depth)
        {
            var byParent = Totals(complete.Sign, depth + 1, next);
            float[] progeny = rules.LeftProgeny(depth, awaited);
            for (int parent = 0; parent < progeny.Length; parent++)
            {
                if (weight * progeny[parent] * byParent[parent] > beam.Threshold)
                    Branch(complete, joins: false, new SymbolWeight(parent, Weight.Of(progeny[parent])), next, beam);
            }
        }
    }

    public override (Weight Weight, int UnaryParent) End(in Completion complete)
    {
        var root = complete.Sign == TheWord ? word.Whole[ParserTables.Root] : default;
        foreach (var top in complete.Sign == TheWord ? [] : rules.Tops(complete.Sign))
        {
            if (top.Symbol == ParserTables.Root)
                root.Add(top.Symbol, top.Weight, top.Unary);
        }

        return (root.Weight * Weight.Of(1 / tables.Sizes.Total), root.Unary);
    }

    private static float Dot(ReadOnlySpan<float> left, ReadOnlySpan<float> right)
    {
        var (sums, index) = (Vector<float>.Zero, 0);
        for (; index + Vector<float>.Count <= left.Length; index += Vector<float>.Count)
            sums += new Vector<float>(left[index..]) * new Vector<float>(right[index..]);
        float sum = Vector.Sum(sums);
        for (; index < left.Length; index++)
            sum += left[index] * right[index];
        return sum;
    }

    private SymbolWeight[][] ByParent(int sign) => (sign == TheWord ? word.Branchings : rules.BranchingsOf(sign)).ByParent;

    private void Branch(in Completion complete, bool joins, in SymbolWeight parent, Lookahead next, Beam beam)
    {
        var (depth, weight) = (complete.Above.Depth + (joins ? 0 : 1), complete.Weight * parent.Weight);
        foreach (ref readonly var sibling in ByParent(complete.Sign)[parent.Symbol].AsSpan())
        {
            float score = weight.Sum * sibling.Weight.Sum * next[depth, sibling.Symbol];
            if (score > beam.Threshold)
            {
                var move = complete.Then(sibling.Unary, joins, parent.Unary, sibling.Rule);
                beam.Offer(complete, move, parent.Symbol, sibling.Symbol, weight * sibling.Weight, score);
            }
        }
    }

    /// <summary>For each parent of a sign, the weight of all right siblings with the next word. Many stores share it.</summary>
    private ReadOnlySpan<float> Totals(int sign, int depth, Lookahead next)
    {
        if (totalled != next)
        {
            (totalled, totals.Count) = (next, 0);
            totalStarts.Clear();
        }

        if (!totalStarts.TryGetValue((sign, depth), out int start))
        {
            totalStarts[(sign, depth)] = start = totals.Count;
            var sums = totals.Append(Symbols.Count);
            var byParent = ByParent(sign);
            for (int parent = 0; parent < sums.Length; parent++)
            {
                float sum = 0;
                foreach (ref readonly var sibling in byParent[parent].AsSpan())
                    sum += sibling.Weight.Sum * next[depth, sibling.Symbol];
                sums[parent] = sum;
            }
        }

        return totals.Span.Slice(start, Symbols.Count);
    }
}
