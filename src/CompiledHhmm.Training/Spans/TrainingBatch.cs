using System.Numerics.Tensors;
using CompiledHhmm.Contract;
using CompiledHhmm.Spans;

namespace CompiledHhmm.Training.Spans;

/// <summary>
/// A batch with its right answers. The loss is the cross-entropy of each tag and decision, and of each label over each span.
/// </summary>
internal sealed class TrainingBatch : SpanBatch
{
    /// <summary>A feature is hidden this often, and a rare one more often, so that unknown words are nothing new.</summary>
    private const float LeastHiding = 0.05f;

    private readonly SpanExample[] examples;
    private readonly float[]?[] vectors;

    /// <summary>
    /// For each span, how many it stands for, which is the inverse of its chance to be sampled, and its labels.
    /// </summary>
    private readonly List<(float Weight, Range Labels)> answers = [];

    public TrainingBatch(SpanCorpus corpus, SpanExample[] examples, SpanSettings settings, Random random)
    {
        (this.examples, Sentences) = (examples, examples.Length);
        int length = examples[0].Tags.Length;
        bool[] caseless = [.. examples.Select(_ => random.NextSingle() < settings.Caseless)];
        vectors = new float[]?[length * Sentences];
        for (int row = 0; row < vectors.Length; row++)
        {
            var word = examples[row % Sentences].Words[row / Sentences];
            vectors[row] = random.NextSingle() < LeastHiding ? null : word.Vector;
            foreach (int feature in caseless[row % Sentences] ? word.CaselessFeatures : word.Features)
            {
                bool hidden = feature == WordFeatures.Unknown
                    || random.NextSingle() < LeastHiding + 1f / (1 + corpus.FeatureCounts[feature]);
                Features.Add(hidden ? WordFeatures.Unknown : feature);
            }
        }

        for (int sentence = 0; sentence < Sentences; sentence++)
            SampleSpans(sentence, length, settings.LongestCertain, random);
    }

    public override ReadOnlySpan<float> Vector(int row) => vectors[row];

    public int TagOf(int row) => examples[row % Sentences].Tags[row / Sentences];

    public float Weight(int span) => answers[span].Weight;

    public ReadOnlySpan<(int Start, int End, int Label)> LabelsOf(int span) =>
        examples[Spans[span].Sentence].Labels.AsSpan(answers[span].Labels);

    /// <summary>Replaces each score by the loss's derivative in it: the predicted probability less the true one.</summary>
    public void Differentiate(SpanShape shape, SpanNetwork network)
    {
        for (int span = 0; span < Spans.Count; span++)
        {
            // The exact sigmoid: an approximation's floor is a gradient that never ends, and Adam would follow it at full speed.
            var scores = network.Labels[span];
            TensorPrimitives.Sigmoid(scores, scores);
            TensorPrimitives.Multiply(scores, Weight(span), scores);
            scores[shape.Labels..].Clear();
            foreach (var (_, _, label) in LabelsOf(span))
                scores[label] -= 1;
        }

        for (int row = 0; row < Words; row++)
        {
            var scores = network.Tags[row];
            Differentiate(scores[..shape.Tags], TagOf(row));
            scores[(shape.Tags + shape.Forks)..].Clear();
            if (!shape.IsGuide)
                continue;

            var (fork, join, awaited) = examples[row % Sentences].Decisions[row / Sentences];
            Differentiate(scores.Slice(shape.Tags, shape.Forks), fork);
            scores = network.Joins[row];
            Differentiate(scores[..shape.Joins], join);
            Differentiate(scores.Slice(shape.Joins, shape.Awaited), awaited);
            scores[(shape.Joins + shape.Awaited)..].Clear();
        }
    }

    /// <summary>The softmax less the right answer, or zeros where there is none.</summary>
    private static void Differentiate(Span<float> scores, int answer)
    {
        if (answer < 0)
        {
            scores.Clear();
            return;
        }

        // The floor keeps products out of the slow subnormal range.
        TensorPrimitives.Subtract(scores, TensorPrimitives.Max(scores), scores);
        TensorPrimitives.Max(scores, -30, scores);
        TensorPrimitives.Exp(scores, scores);

        // A plain loop, since the order of a vectorised sum may depend on where the memory lies.
        float total = 0;
        foreach (float score in scores)
            total += score;
        TensorPrimitives.Divide(scores, total, scores);
        scores[answer] -= 1;
    }

    /// <summary>A long span without a label is only sampled, which keeps the work nearly linear in the sentence.</summary>
    private void SampleSpans(int sentence, int length, float longestCertain, Random random)
    {
        var labels = examples[sentence].Labels;
        for (int start = 0, next = 0; start < length; start++)
        {
            for (int end = start + 1; end <= length; end++)
            {
                int first = next;
                while (next < labels.Length && (labels[next].Start, labels[next].End) == (start, end))
                    next++;
                float weight = next > first ? 1 : Math.Max(1, (end - start) / longestCertain);
                if (random.NextSingle() * weight >= 1)
                    continue;
                Spans.Add(new WordSpan(sentence, start, end));
                answers.Add((weight, first..next));
            }
        }
    }
}
