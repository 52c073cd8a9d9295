using System.Numerics.Tensors;
using CompiledHhmm.Spans;

namespace CompiledHhmm.Training.Spans;

/// <summary>
/// A batch with its right answers. The loss is the cross-entropy of each tag, and of each label over each span.
/// </summary>
internal sealed class TrainingBatch : SpanBatch
{
    /// <summary>A longer span without a label is only sampled, which keeps the work nearly linear in the sentence.</summary>
    private const float LongestCertain = 8;

    /// <summary>A feature is hidden this often, and a rare one more often, so that unknown words are nothing new.</summary>
    private const float LeastHiding = 0.05f;

    private readonly SpanExample[] examples;
    private readonly int labels, tags;

    public TrainingBatch(SpanCorpus corpus, SpanExample[] examples, Random random)
    {
        (this.examples, labels, tags, Sentences) = (examples, corpus.Labels.Count, corpus.Tags.Count, examples.Length);
        int length = examples[0].Tags.Length;
        for (int row = 0; row < length * Sentences; row++)
        {
            foreach (int feature in examples[row % Sentences].Features[row / Sentences])
            {
                bool hidden = feature == WordFeatures.Unknown
                    || random.NextSingle() < LeastHiding + 1f / (1 + corpus.FeatureCounts[feature]);
                Features.Add(hidden ? WordFeatures.Unknown : feature);
            }
        }

        for (int sentence = 0; sentence < Sentences; sentence++)
        {
            for (int start = 0; start < length; start++)
            {
                for (int end = start + 1; end <= length; end++)
                {
                    var span = new WordSpan(sentence, start, end);
                    if (random.NextSingle() * Weight(span) < 1)
                        Spans.Add(span);
                }
            }
        }
    }

    public int TagOf(int row) => examples[row % Sentences].Tags[row / Sentences];

    public IEnumerable<int> LabelsOf(WordSpan span) => examples[span.Sentence].Labels[(span.Start, span.End)];

    /// <summary>How many spans this one stands for: the inverse of its chance to be sampled.</summary>
    public float Weight(WordSpan span) => examples[span.Sentence].Labels.Contains((span.Start, span.End))
        ? 1
        : Math.Max(1, (span.End - span.Start) / LongestCertain);

    /// <summary>Replaces each score by the loss's derivative in it: the predicted probability less the true one.</summary>
    public void Differentiate(Matrix labelScores, Matrix tagScores)
    {
        for (int row = 0; row < labelScores.Rows; row++)
        {
            // The exact sigmoid: an approximation's floor is a gradient that never ends, and Adam would follow it at full speed.
            var scores = labelScores[row];
            TensorPrimitives.Sigmoid(scores, scores);
            TensorPrimitives.Multiply(scores, Weight(Spans[row]), scores);
            labelScores[row][labels..].Clear();
            foreach (int label in LabelsOf(Spans[row]))
                labelScores[row][label] -= 1;
        }

        for (int row = 0; row < tagScores.Rows; row++)
        {
            var scores = tagScores[row][..tags];
            TensorPrimitives.Subtract(scores, TensorPrimitives.Max(scores), scores);
            TensorPrimitives.Exp(scores, scores);
            TensorPrimitives.Divide(scores, Total(scores), scores);
            scores[TagOf(row)] -= 1;
            tagScores[row][tags..].Clear();
        }
    }

    /// <summary>A plain loop, since the order of a vectorised sum may depend on where the memory lies.</summary>
    private static float Total(ReadOnlySpan<float> values)
    {
        float total = 0;
        foreach (float value in values)
            total += value;
        return total;
    }
}
