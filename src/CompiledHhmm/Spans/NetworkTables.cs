namespace CompiledHhmm.Spans;

/// <summary>A span model or a guide in memory.</summary>
internal abstract class NetworkTables(SpanWeights weights, WordFeatures features, SpanOutputs outputs)
{
    public SpanWeights Weights => weights;

    public WordFeatures Features => features;

    public SpanOutputs Outputs => outputs;

    /// <summary>Adds to each word's row the embeddings of its features.</summary>
    public abstract void Embed(SpanBatch batch, Matrix words);
}
