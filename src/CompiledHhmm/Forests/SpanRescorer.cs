using CompiledHhmm.Decoding;
using CompiledHhmm.Spans;

namespace CompiledHhmm.Forests;

/// <summary>
/// Gives each hyperedge of a forest the span model's score for the labels that it closes and the tags that it takes.
/// </summary>
internal sealed class SpanRescorer
{
    private readonly NetworkTables tables;
    private readonly Workspace work;
    private readonly SpanBatch batch = new();

    public SpanRescorer(NetworkTables tables, IMatrixProduct product)
    {
        (this.tables, work) = (tables, new Workspace(product));
        Network = new SpanNetwork(tables.Weights, work);
    }

    public SpanNetwork Network { get; }

    public void Read(ReadOnlySpan<Token> tokens, bool ignoresCapitals)
    {
        batch.Features.Clear();
        foreach (var token in tokens)
            tables.Features.Find(token.Text, batch.Features.Append(WordFeatures.Count), ignoresCapitals);
        work.Reset();
        var words = work.Zeros(tokens.Length, tables.Weights.Shape.Embedding);
        tables.Embed(batch, words);
        Network.Read(words, sentences: 1);
    }

    /// <summary>Scores a forest over the words that were last read.</summary>
    public void Rescore(Forest forest, float weight)
    {
        Gather(forest);
        Network.ScoreSpans(batch);
        foreach (ref var node in forest.Nodes.Span)
        {
            var logOdds = Network.Labels[node.SpanRow];
            foreach (ref var edge in forest.Edges.Span[node.FirstEdge..node.EdgeEnd])
            {
                float score = TagScore(forest, edge.Left) + TagScore(forest, edge.Right);
                foreach (int label in edge.Rule == Hyperedge.NoRule ? [] : tables.Outputs.Labels(edge.Rule))
                    score += logOdds[label];
                edge.SpanScore += weight * score;
            }
        }
    }

    private void Gather(Forest forest)
    {
        batch.Spans.Clear();
        foreach (ref var node in forest.Nodes.Span)
        {
            node.SpanRow = node.Next == Column.None
                ? batch.Spans.Add(new(0, node.Start, node.End))
                : forest.Nodes[node.Next].SpanRow;
        }
    }

    /// <summary>Every tree has one tag for each word, so the softmax's normaliser would change no choice.</summary>
    private float TagScore(Forest forest, int child) =>
        child != Hyperedge.NoChild && forest.Nodes[child] is { IsTag: true } node
        && tables.Outputs.Tags[node.Category] is >= 0 and var tag
            ? Network.Tags[node.Start][tag]
            : 0;
}
