using System.Runtime.InteropServices;
using CompiledHhmm.Decoding;
using CompiledHhmm.Forests;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Incremental;

/// <summary>
/// The phrases that are incomplete after some words, by the word at which each began. A store keeps only the top and the
/// bottom of a chain of right children, so the others are found by a backward pass.
/// </summary>
internal sealed class OpenPhrases
{
    private readonly int first;
    private readonly float[]?[] begun;

    /// <param name="tables">The grammar.</param>
    /// <param name="pass">Scratch memory.</param>
    /// <param name="next">The items that await the word after those.</param>
    /// <param name="first">The position of the earliest word that is of interest.</param>
    public OpenPhrases(ParserTables tables, BackwardPass pass, Column next, int first)
    {
        List<Column> found = [];
        for (var column = next; column is not null && column.Position >= first; column = column.Previous)
            found.Add(column);
        found.Reverse();
        (this.first, begun, Awaited) = (first, new float[found.Count][], new float[tables.CategoryNames.Length]);

        var columns = CollectionsMarshal.AsSpan(found);
        float[] weights = [.. Enumerable.Range(0, next.Items.Count).Select(item => next.Weight(next.Items[item].FirstPointer))];
        float total = weights.Sum();
        pass.Reset(columns);
        for (int item = 0; item < weights.Length; item++)
        {
            Awaited[next.Items[item].Awaited] += weights[item] / total;
            pass.AddItemShare(next, item, BackwardPass.Open, weights[item] / total);
        }

        pass.Run(columns, 0, new Visitor(this, tables.Rules));
    }

    /// <summary>The probability of each category as the one that is awaited next.</summary>
    public float[] Awaited { get; }

    /// <summary>For each category, the expected number of incomplete phrases that began at a position.</summary>
    public float[] BegunAt(int position) =>
        position < first ? new float[Awaited.Length] : begun[position - first] ??= new float[Awaited.Length];

    private readonly struct Visitor(OpenPhrases phrases, TableRule[] rules) : IBackwardVisitor
    {
        public void Visit(Column column, in BackPointer pointer, Column origin, int end, float share)
        {
            if (pointer.Sign != Column.None)
                phrases.BegunAt(origin.Position)[rules[pointer.Rule].Parent] += share;
        }
    }
}
