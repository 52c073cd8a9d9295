using CompiledHhmm.Decoding;
using CompiledHhmm.Memory;

namespace CompiledHhmm.Forests;

/// <summary>Lists the rules of a chart whose posterior probability reaches a threshold.</summary>
internal sealed class Pruner
{
    private readonly BackwardPass pass = new();
    private Buffer<long> kept = new();

    /// <summary>The keys of the <see cref="PlacedRule"/>s, sorted, with repeats.</summary>
    public ReadOnlySpan<long> Prune(ReadOnlySpan<Column> columns, float threshold)
    {
        kept.Clear();
        pass.Reset(columns);
        pass.SignShares(columns[^1])[columns[^1].FindRoot()] = 1;
        pass.Run(columns, threshold, new Visitor(this));
        kept.Span.Sort();
        return kept.Span;
    }

    private readonly struct Visitor(Pruner pruner) : IBackwardVisitor
    {
        public void Visit(Column column, in BackPointer pointer, Column origin, int end, float share)
        {
            if (pointer.Sign != Column.None)
                pruner.kept.Add(new PlacedRule(pointer.Rule, origin.Position, column.Position, end).Key);
        }
    }
}
