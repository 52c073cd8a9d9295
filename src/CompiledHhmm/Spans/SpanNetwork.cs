using System.Numerics;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Spans;

/// <summary>
/// Scores labelled spans from the states of a bidirectional LSTM at their two boundaries (Stern et al. 2017), and tags
/// from the states at their words. Its results, and the steps to them, last until the workspace is reset.
/// </summary>
internal sealed class SpanNetwork(SpanWeights weights, Workspace work)
{
    private readonly SpanShape shape = weights.Shape;

    public Lstm[] Lstms { get; } = new Lstm[weights.Lstms.Length];

    /// <summary>For each word, the states of the last layer: rightwards, then leftwards.</summary>
    public Matrix Words { get; private set; }

    /// <summary>For each boundary, the rightward state of the word before it and the leftward state of the word after.</summary>
    public Matrix Boundaries { get; private set; }

    /// <summary>For each span, its hidden layer.</summary>
    public Matrix Hidden { get; private set; }

    /// <summary>For each span, the log odds that each label stands over it.</summary>
    public Matrix Labels { get; private set; }

    /// <summary>For each word, the log probability of each tag, up to a constant.</summary>
    public Matrix Tags { get; private set; }

    /// <summary>In a guide, the same for the join after each word.</summary>
    public Matrix Joins { get; private set; }

    /// <param name="batch">What to score.</param>
    /// <param name="disturb">In training, what to do to the output of the embeddings and of each layer.</param>
    public void Run(SpanBatch batch, Action<Matrix>? disturb = null)
    {
        var words = work.Zeros(batch.Words, shape.Embedding);
        weights.Embed(batch, words);
        Read(words, batch.Sentences, disturb);
        ScoreSpans(batch);
    }

    /// <summary>Works out all that does not depend on the spans, from the words' embeddings.</summary>
    public void Read(Matrix embedded, int sentences, Action<Matrix>? disturb = null)
    {
        Words = embedded;
        disturb?.Invoke(Words);
        for (int layer = 0; layer < SpanShape.Layers; layer++)
        {
            Words = ReadBothWays(layer, Words, sentences);
            disturb?.Invoke(Words);
        }

        Boundaries = work.Zeros(Words.Rows + sentences, Words.Columns);
        Rightward(Words).CopyTo(Rightward(Boundaries).RowRange(sentences, Words.Rows));
        Leftward(Words).CopyTo(Leftward(Boundaries));
        Tags = work.Apply(weights.Tags, Words);
        if (shape.IsGuide)
            Joins = work.Apply(weights.Joins, AfterWords(Boundaries));
    }

    public void ScoreSpans(SpanBatch batch)
    {
        Hidden = JoinBoundaries(batch);
        Labels = work.Apply(weights.Labels, Hidden);
    }

    /// <summary>Of a row for each boundary, those that follow a word.</summary>
    public Matrix AfterWords(Matrix boundaries) => boundaries.RowRange(boundaries.Rows - Words.Rows, Words.Rows);

    public Matrix Rightward(Matrix states) => states.ColumnRange(0, shape.State);

    public Matrix Leftward(Matrix states) => states.ColumnRange(shape.State, shape.State);

    private Matrix ReadBothWays(int layer, Matrix input, int sentences)
    {
        var rightward = Lstms[2 * layer] = Lstm.Run(weights.Lstms[2 * layer], input, sentences, work);
        var leftward = Lstms[2 * layer + 1] = Lstm.Run(weights.Lstms[2 * layer + 1], input, -sentences, work);
        var output = work.Take(input.Rows, 2 * shape.State);
        rightward.States.RowRange(sentences, input.Rows).CopyTo(Rightward(output));
        leftward.States.RowRange(sentences, input.Rows).CopyTo(Leftward(output));
        return output;
    }

    /// <summary>The hidden layer is linear in each boundary, so the product is taken once a boundary, not once a span.</summary>
    private Matrix JoinBoundaries(SpanBatch batch)
    {
        var shares = work.Zeros(Boundaries.Rows, 2 * shape.Hidden);
        work.Product.Add(Boundaries, weights.Boundaries, shares);
        var hidden = work.Take(batch.Spans.Count, shape.Hidden);
        for (int row = 0; row < hidden.Rows; row++)
        {
            var span = batch.Spans[row];
            var units = hidden.Vectors(row);
            var start = shares.Vectors(batch.Row(span.Sentence, span.Start));
            var end = shares.Vectors(batch.Row(span.Sentence, span.End))[units.Length..];
            var bias = weights.Lengths.Vectors(span.LengthClass);
            for (int i = 0; i < units.Length; i++)
                units[i] = Vector.MaxNative(start[i] + end[i] + bias[i], Vector<float>.Zero);
        }

        return hidden;
    }
}
