using CompiledHhmm.Decoding;
using CompiledHhmm.Memory;

namespace CompiledHhmm.Forests;

/// <summary>Lists the rules of a chart whose posterior probability reaches a threshold.</summary>
internal sealed class Pruner
{
    private readonly BackwardPass pass = new();
    private Buffer<long> kept = new();
    private Buffer<float> shares = new();

    /// <summary>The keys of the <see cref="PlacedRule"/>s, sorted, with repeats.</summary>
    public ReadOnlySpan<long> Keys => kept.Span;

    /// <summary>The posterior probability of each of those.</summary>
    public ReadOnlySpan<float> Shares => shares.Span;

    public void Prune(ReadOnlySpan<Column> columns, float threshold)
    {
        kept.Count = shares.Count = 0;
        pass.Reset(columns);
        pass.SignShares(columns[^1])[columns[^1].FindRoot()] = 1;
        pass.Run(columns, threshold, new Visitor(this));
        kept.Span.Sort(shares.Span);
    }

    private readonly struct Visitor(Pruner pruner) : IBackwardVisitor
    {
        public void Visit(Column column, in BackPointer pointer, Column origin, int end, float share)
        {
            if (pointer.Sign == Column.None)
                return;
            pruner.kept.Add(new PlacedRule(pointer.Rule, origin.Position, column.Position, end).Key);
            pruner.shares.Add(share);
        }
    }
}
