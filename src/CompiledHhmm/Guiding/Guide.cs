using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Memory;
using CompiledHhmm.Spans;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Guiding;

/// <summary>What the guide expects of the sentence that it has read: each word's likely tags, forks and joins.</summary>
internal sealed class Guide(ParserTables parser, SpanNetwork network)
{
    private readonly GuideTables tables = parser.Guide;
    private readonly int depthBound = parser.Sizes.Depth;
    private Buffer<StateVector> backwardWeights = new();

    public int Length => network.Words.Rows;

    public Shortlists Tags { get; } = new();

    public Shortlists Forks { get; } = new();

    /// <summary>The joins that follow each word.</summary>
    public Shortlists Joins { get; } = new();

    /// <summary>The categories that those joins await.</summary>
    public Shortlists Awaited { get; } = new();

    /// <summary>By depth, how well the rest of the sentence suits an item that awaits a word.</summary>
    public ref readonly StateVector Backward(int word) => ref backwardWeights[word];

    /// <summary>Lists the outputs that have at least a share of the likeliest one's probability.</summary>
    public void Shortlist(float least)
    {
        var shape = tables.Weights.Shape;
        float margin = -MathF.Log(least);
        foreach (var lists in (ReadOnlySpan<Shortlists>)[Tags, Forks, Joins, Awaited])
            lists.Clear();
        for (int word = 0; word < Length; word++)
        {
            Tags.Add(network.Tags[word][..shape.Tags], margin);
            Forks.Add(network.Tags[word].Slice(shape.Tags, shape.Forks), margin);
            Joins.Add(network.Joins[word][..shape.Joins], margin);
            Awaited.Add(network.Joins[word].Slice(shape.Joins, shape.Awaited), margin);
        }

        LookAhead(least);
    }

    private static (float Left, float Right) Sides(ReadOnlySpan<LikelyOutput> likely, Decision[] decisions, float least)
    {
        var (left, right) = (least, least);
        foreach (var (output, weight) in likely)
            (left, right) = decisions[output].IsRight ? (left, right + weight) : (left + weight, right);
        return (left, right);
    }

    /// <summary>
    /// The backward pass of the model without its labels. A left fork deepens the store and a right join lifts it, and the
    /// last sign must be at depth 1, so later decisions tell which depths can still end well.
    /// </summary>
    private void LookAhead(float least)
    {
        backwardWeights.Clear();
        var weights = backwardWeights.Append(Length);
        StateVector signs = default;
        signs[1] = 1;
        for (int word = Length - 1; word > 0; word--)
        {
            ref var items = ref weights[word];
            items = default;
            var (left, right) = Sides(Forks[word], tables.Forks, least);
            float total = 0;
            for (int depth = 1; depth <= depthBound; depth++)
                total += items[depth] = left * signs[depth + 1] + right * signs[depth];

            (left, right) = Sides(Joins[word - 1], tables.Joins, least);
            for (int depth = 1; depth <= depthBound + 1; depth++)
                signs[depth] = (left * (items[depth] /= total)) + right * items[depth - 1];
        }
    }
}
