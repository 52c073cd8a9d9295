using System.Numerics;
using System.Runtime.CompilerServices;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Decoding;

/// <summary>
/// Finds the joins that matter given the next word. Means over latent states give a guess at sixteen joins at a time;
/// only the promising ones are worked out in full. Each stage is a loop of its own with few branches, so that the
/// processor overlaps its steps.
/// </summary>
internal sealed class JoinSearch<TCode, TLanes>(ParserTables tables, TCode code)
    where TCode : struct, IGrammarCode
    where TLanes : struct, ILanes<TLanes>
{
    /// <summary>A guess can understate a join, so it has a lower threshold than the exact weight.</summary>
    private const float Slack = 0.05f;

    private readonly TCode code = code;
    private readonly JoinTable table = tables.Transitions.Joins;
    private readonly GrammarWeights grammar = tables.Grammar(0);
    private Buffer<(int Sign, int Block)> blocks = new();
    private Buffer<(int Sign, int Place)> candidates = new();
    private Buffer<Join> joins = new();
    private VectorArray guesses = new(0), insides = new(0);

    /// <summary>The weight of all joins found: close to the probability of the word in its context.</summary>
    public float Total { get; private set; }

    /// <summary>The joins, grouped by sign and rule. Those up to <c>beam * Total</c> are still to be dropped.</summary>
    public ReadOnlySpan<Join> Find(Column previous, in StateVector first, float beam)
    {
        joins.Clear();
        Total = 0;
        Select(Slack * beam * Guess(previous, first));
        Weigh(previous, first);
        return joins.Span;
    }

    /// <summary>guess = context total[parent] * mean inside * mean weight * mean first[right]. Returns their sum.</summary>
    private float Guess(Column previous, in StateVector first)
    {
        blocks.Clear();
        TLanes sum = default;
        for (int index = 0; index < previous.Signs.Count; index++)
        {
            ref var sign = ref previous.Signs[index];
            var (start, end) = table.BlocksOf(sign.Category);
            guesses = guesses.WithRoomFor(blocks.Count + end - start);
            ref var guess = ref guesses[blocks.Count];
            ref var totals = ref sign.Origin.Context(sign.Depth);
            ref var rules = ref table.Blocks[2 * start];
            var added = blocks.Append(end - start);
            var mean = TLanes.Broadcast(sign.Mean);
            for (int block = 0; block < added.Length; block++)
            {
                ref var categories = ref rules.At(2 * block + 1);
                var each = TLanes.Gather(totals, code.CategoryVectors, categories, 16) * mean
                    * (TLanes.Gather(first, code.CategoryVectors, categories, 0) * TLanes.Load(rules.At(2 * block)));
                each.Store(out guess.At(block));
                sum += each;
                added[block] = (index, start + block);
            }
        }

        return sum.Sum();
    }

    private void Select(float threshold)
    {
        candidates.Clear();
        ref var guess = ref guesses[0];
        var all = blocks.Span;
        for (int i = 0; i < all.Length; i++)
        {
            var each = TLanes.Load(guess.At(i));
            for (uint lanes = each.Above(threshold); lanes != 0; lanes &= lanes - 1)
            {
                int place = all[i].Block * StateVector.Length + BitOperations.TrailingZeroCount(lanes);
                grammar.Prefetch(table.Rules[place].Rule);
                candidates.Add((all[i].Sign, place));
            }
        }
    }

    private void Weigh(Column previous, in StateVector first)
    {
        insides = insides.WithRoomFor(candidates.Count);
        ref var inside = ref insides[0];
        var chosen = candidates.Span;
        var rules = table.Rules;
        for (int i = 0; i < chosen.Length; i++)
        {
            ref var rule = ref rules[chosen[i].Place];
            ref var left = ref previous[previous.Signs[chosen[i].Sign].Vector];
            grammar.Inside<TLanes>(rule.Rule, left, first.From(rule.RightInWord)).Store(out inside.At(i));
        }

        for (int i = 0; i < chosen.Length; i++)
        {
            ref var sign = ref previous.Signs[chosen[i].Sign];
            var attempt = new Attempt(this, sign.Origin, chosen[i].Sign, rules[chosen[i].Place], TLanes.Load(inside.At(i)));
            if (sign.Depth == Sign.AnyDepth)
                code.ForEachDepth(sign.Origin.Deepest + 1, ref attempt);
            else
                attempt.At(sign.Depth);
            Total += attempt.Total;
        }
    }

    /// <summary>
    /// Tries one sign and rule at each depth. For each state of the parent, the inside weighs the sign and the word.
    /// </summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private struct Attempt(JoinSearch<TCode, TLanes> search, Column origin, int sign, JoinRule rule, TLanes inside) : IDepthStep
    {
        public float Total;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void At(int depth)
        {
            if (depth <= search.code.Depth && rule.ParentInContext != CategoryLayout.Absent)
                Offer(depth, Column.None, origin.Context(depth).From(rule.ParentInContext));
            for (int upper = origin.FirstItem(depth - 1, rule.Parent); upper != Column.None; upper = origin.Items[upper].Next)
                Offer(depth - 1, upper, origin[origin.Items[upper].Vectors]);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Offer(int depth, int upper, in StateVector forward)
        {
            float weight = inside.Dot(forward);
            Total += weight;
            search.joins.Add(new Join(sign, rule.Rule, depth, upper, weight));
        }
    }
}
