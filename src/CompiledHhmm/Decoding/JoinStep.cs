using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Decoding;

/// <summary>The L decision: turns the signs that the last word completed into the items that await the next.</summary>
internal sealed class JoinStep<TCode, TLanes>(ParserTables tables, TCode code)
    where TCode : struct, IGrammarCode
    where TLanes : struct, ILanes<TLanes>
{
    /// <summary>A guess from means can understate a unary rule, so it has a lower threshold than the exact weight.</summary>
    private const float Slack = 0.1f;

    private readonly JoinSearch<TCode, TLanes> search = new(tables, code);
    private readonly CategoryLayout[] layout = tables.Transitions.Layout;
    private readonly Option[][] unaryChildren = tables.Transitions.UnaryChildren;
    private readonly TableRule[] rules = tables.Rules;
    private readonly GrammarWeights grammar = tables.Grammar(0);

    /// <summary>A rule times its left child: for each state of the right child, a row over the parent's.</summary>
    private readonly VectorArray contracted = new(StateVector.Length);

    /// <summary>Fills a column with the items whose share exceeds the beam, and returns the weight of all.</summary>
    public float Run(Column previous, Column column, in StateVector first, float beam, bool withUnaries)
    {
        var joins = search.Find(previous, first, beam);
        float threshold = beam * search.Total;
        float dropped = search.Total;
        Join last = new(Column.None, 0, 0, 0, 0);
        foreach (ref readonly var join in joins)
        {
            if (join.Weight <= threshold)
                continue;
            ref var sign = ref previous.Signs[join.Sign];
            if (join.Sign != last.Sign || join.Rule != last.Rule)
                Contract(join.Rule, previous[sign.Vector]);
            (last, dropped) = (join, dropped - join.Weight);
            Apply(column, sign.Origin, join, isUnaryChild: false);
        }

        column.Dropped = beam > 0 ? Math.Max(0, dropped) : 0;
        int joined = column.Items.Count;
        for (int item = 0; item < joined; item++)
        {
            Forward(column, item);
            if (withUnaries)
                AddUnaryChildren(column, item, first, threshold);
        }

        for (int item = joined; item < column.Items.Count; item++)
            Forward(column, item);
        return search.Total;
    }

    private void Contract(int rule, in StateVector left)
    {
        LoopKernels<TLanes>.Clear(ref contracted[0], layout[rules[rule].Right].States);
        RuleKernels<TLanes>.Contract(grammar.Pairs(rule), grammar.Rows(rule), left, ref contracted[0]);
    }

    /// <summary>L-: <c>M = R * inside</c>. L+: <c>M = M(upper) * (R * inside)</c>. Items with equal keys add up.</summary>
    private void Apply(Column column, Column source, in Join join, bool isUnaryChild)
    {
        var rule = rules[join.Rule];
        int rows = layout[rule.Right].States, target;
        if (join.Upper == Column.None)
        {
            target = Find(column, source, join.Depth, rule.Parent, rule.Right, isUnaryChild);
            LoopKernels<TLanes>.Add(contracted[0], rows, ref column[column.Items[target].Vectors + 1]);
        }
        else
        {
            var upper = source.Items[join.Upper];
            target = Find(column, upper.Origin, join.Depth, upper.Active, rule.Right, isUnaryChild);
            ref var above = ref source[upper.Vectors + 1];
            ref var matrix = ref column[column.Items[target].Vectors + 1];
            code.Compose<TLanes>(layout[rule.Parent].States, contracted[0], above, grammar.RightStates(join.Rule), ref matrix);
        }

        ref int firstPointer = ref column.Items[target].FirstPointer;
        firstPointer = column.BackPointers.Add(new BackPointer(firstPointer, join.Upper, join.Sign, join.Rule, join.Weight));
    }

    private int Find(Column column, Column origin, int depth, int active, int awaited, bool isUnaryChild)
    {
        ref int first = ref column.FirstItem(depth, awaited);
        for (int index = first; index != Column.None; index = column.Items[index].Next)
        {
            ref var item = ref column.Items[index];
            if (item.Origin == origin && item.Active == active && item.IsUnaryChild == isUnaryChild)
                return index;
        }

        column.Deepest = Math.Max(column.Deepest, depth);
        return first = column.Items.Add(new Item
        {
            Origin = origin,
            Depth = depth,
            Active = active,
            Awaited = awaited,
            IsUnaryChild = isUnaryChild,
            Vectors = column.Allocate<TLanes>(1 + layout[awaited].States),
            Next = first,
            FirstPointer = Column.None,
        });
    }

    /// <summary><c>forward = context(origin) * M</c>.</summary>
    private void Forward(Column column, int index)
    {
        ref var item = ref column.Items[index];
        ref var context = ref item.Origin.Context(item.Depth).From(layout[item.Active].InContext);
        code.Project<TLanes>(layout[item.Awaited].States, context, column[item.Vectors + 1]).Store(out column[item.Vectors]);
    }

    /// <summary>An awaited sign may rewrite by a unary rule before it branches: a join without a left child.</summary>
    private void AddUnaryChildren(Column column, int index, in StateVector first, float threshold)
    {
        var item = column.Items[index];
        var forward = TLanes.Load(column[item.Vectors]);
        float total = forward.Sum();
        foreach (var (rule, child, mean) in unaryChildren[item.Awaited])
        {
            if (total * mean * first.Float(child) <= Slack * threshold)
                continue;
            float weight = (forward * grammar.Inside<TLanes>(rule, first.From(layout[child].InWord))).Sum();
            if (weight <= threshold)
                continue;
            Contract(rule, StateVectors.Ones);
            Apply(column, column, new Join(Column.None, rule, item.Depth, index, weight), isUnaryChild: true);
        }
    }
}
