using CompiledHhmm.Spans;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Forests;

/// <summary>
/// Gives each hyperedge of a forest the span model's score for the labels that it closes and the tags that it takes.
/// </summary>
internal sealed class SpanRescorer
{
    private readonly SpanTables tables;
    private readonly Workspace work;
    private readonly SpanNetwork network;
    private readonly SpanBatch batch = new();

    /// <summary>The place in the batch of each span, which many nodes may share.</summary>
    private readonly Dictionary<WordSpan, int> rows = [];

    public SpanRescorer(SpanTables tables, VectorWidth width)
    {
        this.tables = tables;
        work = new Workspace(width);
        network = new SpanNetwork(tables.Weights, work);
    }

    public void Rescore(Forest forest, ReadOnlySpan<Token> tokens, float weight)
    {
        Gather(forest, tokens);
        work.Reset();
        network.Run(batch);
        foreach (ref var node in forest.Nodes.Span)
        {
            var logOdds = network.Labels[rows[SpanOf(node)]];
            foreach (ref var edge in forest.Edges.Span[node.FirstEdge..node.EdgeEnd])
            {
                float score = TagScore(forest, edge.Left) + TagScore(forest, edge.Right);
                foreach (int label in edge.Rule == Hyperedge.NoRule ? [] : tables.Labels(edge.Rule))
                    score += logOdds[label];
                edge.SpanScore = weight * score;
            }
        }
    }

    private static WordSpan SpanOf(in ForestNode node) => new(0, node.Start, node.End);

    private void Gather(Forest forest, ReadOnlySpan<Token> tokens)
    {
        batch.Features.Clear();
        foreach (var token in tokens)
            tables.Features.Find(token.Text, batch.Features.Append(WordFeatures.Count));

        batch.Spans.Clear();
        rows.Clear();
        foreach (ref var node in forest.Nodes.Span)
        {
            if (rows.TryAdd(SpanOf(node), rows.Count))
                batch.Spans.Add(SpanOf(node));
        }
    }

    /// <summary>Every tree has one tag for each word, so the softmax's normaliser would change no choice.</summary>
    private float TagScore(Forest forest, int child) =>
        child != Hyperedge.NoChild && forest.Nodes[child] is { IsTag: true } node
        && tables.Tags[node.Category] is >= 0 and var tag
            ? network.Tags[node.Start][tag]
            : 0;
}
