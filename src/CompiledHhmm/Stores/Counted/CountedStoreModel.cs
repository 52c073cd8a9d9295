using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Stores.Counted;

/// <summary>The hierarchic HMM as counted in a treebank (Schuler et al. 2008). Its symbols are categories.</summary>
internal sealed class CountedStoreModel<TCode>(ParserTables tables, CountedRows rows, TCode code)
    : StoreModel(new Symbols(tables), code.Depth)
    where TCode : struct, ICountedCode
{
    private readonly TableRule[] rules = tables.Rules;
    private readonly float[] emitted = new float[code.Categories];

    /// <summary>For each row, its weight with the next word, and the look at which that was worked out.</summary>
    private readonly (float Weight, long Look)[] totals = new (float, long)[rows.Count];
    private Lookahead? totalled;
    private long looks;

    public override StateVector Emitting(int tag)
    {
        StateVector always = default;
        always[0] = 1;
        return always;
    }

    public override Lanes128 Expect(int depth, int awaited, int tag)
    {
        float sum = 0;
        foreach (ref readonly var fork in rows.Forks(code.Situation(depth, awaited)))
            sum += fork.Tag == tag ? fork.Probability : 0;
        return Lanes128.Broadcast(sum);
    }

    public override void Fork(Hypothesis[] stores, ReadWord word, Completions completions)
    {
        Array.Clear(emitted);
        foreach (ref readonly var emission in word.Emissions.AsSpan())
            emitted[emission.Tag] = emission.Weights[0];
        foreach (var from in stores)
        {
            foreach (ref readonly var fork in rows.Forks(code.Situation(from.Store.Depth, from.Store.Awaited)))
            {
                if (emitted[fork.Tag] is not (> 0 and var emission))
                    continue;
                if (fork.Forks)
                    completions.Fork(from, fork.Tag, Weight.Of(fork.Probability * emission));
                else
                    completions.Complete(from, fork.WordRule, Weight.Of(fork.Probability * emission));
            }
        }
    }

    public override (float Joining, float Apart) Weigh(in Completion complete, Lookahead next)
    {
        if (totalled != next)
            (totalled, looks) = (next, looks + 1);
        var (joining, apart) = Rows(complete);
        return (Total(joining, complete.Above.Depth, next), Total(apart, complete.Above.Depth + 1, next));
    }

    public override void Join(in Completion complete, Lookahead next, Beam beam)
    {
        var (joining, apart) = Rows(complete);
        Offer(complete, joining, joins: true, next, beam);
        Offer(complete, apart, joins: false, next, beam);
    }

    public override (Weight Weight, int UnaryParent) End(in Completion complete)
    {
        (Weight Weight, int Rule) all = default;
        foreach (var end in rows.Joins(rows.Find(code.Situation(0, ParserTables.Root), CountedKey.End(complete.Sign))))
            all = (all.Weight + Weight.Of(end.Probability), end.Probability > all.Weight.Best ? end.UnaryParent : all.Rule);
        return all;
    }

    private (int Joining, int Apart) Rows(in Completion complete)
    {
        int situation = code.Situation(complete.Above.Depth, complete.Above.Awaited);
        int joining = rows.Find(situation, CountedKey.Joining(complete.Sign, complete.Above.Active));
        return (
            joining >= 0 ? joining : rows.Find(situation, CountedKey.Joining(complete.Sign)),
            rows.Find(situation, CountedKey.Apart(complete.Sign)));
    }

    private float Total(int row, int depth, Lookahead next)
    {
        if (row < 0)
            return 0;
        if (totals[row].Look == looks)
            return totals[row].Weight;
        float sum = 0;
        foreach (ref readonly var join in rows.Joins(row))
            sum += join.Probability * next[depth, rules[join.Rule].Right];
        totals[row] = (sum, looks);
        return sum;
    }

    private void Offer(in Completion complete, int row, bool joins, Lookahead next, Beam beam)
    {
        int depth = complete.Above.Depth + (joins ? 0 : 1);
        foreach (ref readonly var join in rows.Joins(row))
        {
            ref var rule = ref rules[join.Rule];
            var weight = complete.Weight * Weight.Of(join.Probability);
            if (weight.Sum * next[depth, rule.Right] is var score && score > beam.Threshold)
            {
                var move = complete.Then(join.UnaryParent, joins, join.UnaryChild, join.Rule);
                beam.Offer(complete, move, rule.Parent, rule.Right, weight, score);
            }
        }
    }
}
