using CompiledHhmm.Spans;
using CompiledHhmm.Training.Spans;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Tests.Spans;

public sealed class SpanNetworkTests
{
    private readonly SpanCorpus corpus = new(Attachments.Corpus(), forGuide: true);
    private readonly SpanWeights weights;

    public SpanNetworkTests() =>
        weights = new SpanTrainer(corpus, Attachments.Small with { Embedding = 64 }, seed: 1).InitialWeights();

    [Fact]
    public void TheGradientOfEveryMatrixAgreesWithFiniteDifferences()
    {
        // Long enough for spans to be sampled, and five of them for both paths of the matrix product.
        var joined = corpus.Examples.TakeLast(5).Select(example => example with
        {
            Words = [.. example.Words, .. example.Words],
            Tags = [.. example.Tags, .. example.Tags],
            Decisions = [.. example.Decisions, .. example.Decisions],
        });
        var batch = new TrainingBatch(corpus, [.. joined], Attachments.Small, new Random(2));
        var (gradient, transposes) = (new SpanWeights(weights.Shape), new Transposes(weights));
        transposes.Refresh(new ParallelOptions());
        var backpropagation = new Backpropagation(weights, transposes);
        backpropagation.Run(batch, Noise());
        backpropagation.AddTo(gradient);

        Matrix[] parts =
        [
            .. Transposes.Multipliers(gradient), .. gradient.Lstms.Select(lstm => lstm.Input.Bias),
            gradient.Embeddings, gradient.Lengths, gradient.Labels.Bias, gradient.Tags.Bias, gradient.Joins.Bias,
        ];
        Assert.Equal(gradient.All.Length, parts.Sum(part => part.Rows * part.Columns));
        foreach (var part in parts)
        {
            // Every weight moves uphill, so that their effects add up to far more than the rounding errors.
            const float Step = 1e-4f;
            float[] gradients = gradient.All.Slice(part.Offset, part.Rows * part.Columns).ToArray();
            double expected = gradients.Sum(Math.Abs);
            double measured = (LossAfter(Step) - LossAfter(-Step)) / (2 * Step);
            Assert.InRange(measured / expected, 0.99, 1.01);

            double LossAfter(float step)
            {
                var moved = new SpanWeights(weights.Shape);
                weights.All.CopyTo(moved.All);
                for (int i = 0; i < gradients.Length; i++)
                    moved.All[part.Offset + i] += step * Math.Sign(gradients[i]);
                return Loss(moved, batch, [.. joined]);
            }
        }
    }

    [Fact]
    public void OneSentenceUnderRoundedWeightsScoresAsItDidInATrainingBatch()
    {
        // The large initial bias rounds coarsely, and would hide any smaller difference.
        weights.Labels.Bias[0].Clear();
        var batch = new TrainingBatch(corpus, corpus.Examples[..5], Attachments.Small, new Random(3));
        var model = SpanExport.From(weights, corpus);
        var alone = new SpanBatch();
        for (int position = 0; position < batch.Words / batch.Sentences; position++)
            batch.FeaturesOf(batch.Row(1, position)).CopyTo(alone.Features.Append(WordFeatures.Count));
        int[] rows = [.. Enumerable.Range(0, batch.Spans.Count).Where(row => batch.Spans[row].Sentence == 1)];
        foreach (int row in rows)
            alone.Spans.Add(batch.Spans[row] with { Sentence = 0 });

        var trained = Run(weights, batch);
        var loaded = Run(SpanWeights.Decode(model.Shape, model.Scales, model.Codes), alone);

        foreach (var (index, row) in rows.Index())
            Assert.Equal(trained.Labels[row].ToArray(), loaded.Labels[index].ToArray(), Close);
        for (int position = 0; position < alone.Words; position++)
            Assert.Equal(trained.Tags[batch.Row(1, position)].ToArray(), loaded.Tags[position].ToArray(), Close);

        static bool Close(float left, float right) => Math.Abs(left - right) < 0.01;
    }

    [Fact]
    public void ALabelThatIsSurelyAbsentIsPushedNoFurther()
    {
        var batch = new TrainingBatch(corpus, corpus.Examples[..1], Attachments.Small, new Random(4));
        weights.Labels.Bias[0].Fill(-200);
        var network = Run(weights, batch);

        batch.Differentiate(weights.Shape, network);

        for (int row = 0; row < batch.Spans.Count; row++)
            Assert.All(network.Labels[row].ToArray(), each => Assert.True(each is 0 or -1, $"The gradient is {each}."));
    }

    [Fact]
    public void AWarmNetworkAllocatesNothing()
    {
        var batch = new TrainingBatch(corpus, corpus.Examples[..1], Attachments.Small, new Random(4));
        var work = new Workspace(MatrixProduct.For(VectorWidths.Widest));
        var network = new SpanNetwork(weights, work);
        network.Run(batch);

        long before = GC.GetAllocatedBytesForCurrentThread();
        work.Reset();
        network.Run(batch);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static Dropout Noise() => new(0.25f, new Random(5));

    private static SpanNetwork Run(SpanWeights weights, SpanBatch batch, Action<Matrix>? disturb = null)
    {
        var network = new SpanNetwork(weights, new Workspace(MatrixProduct.For(VectorWidths.Widest)));
        network.Run(batch, disturb);
        return network;
    }

    private static double Loss(SpanWeights weights, TrainingBatch batch, SpanExample[] examples)
    {
        var network = Run(weights, batch, Noise().Apply);
        double loss = 0;
        for (int row = 0; row < batch.Spans.Count; row++)
        {
            float[] scores = network.Labels[row][..weights.Shape.Labels].ToArray();
            loss += batch.Weight(row) * scores.Sum(score => Math.Log(1 + Math.Exp(score)));
            loss -= batch.LabelsOf(row).ToArray().Sum(span => (double)scores[span.Label]);
        }

        for (int row = 0; row < batch.Words; row++)
        {
            var (shape, (fork, join, awaited)) =
                (weights.Shape, examples[row % examples.Length].Decisions[row / examples.Length]);
            loss += CrossEntropy(network.Tags[row][..shape.Tags], batch.TagOf(row))
                + CrossEntropy(network.Tags[row].Slice(shape.Tags, shape.Forks), fork)
                + CrossEntropy(network.Joins[row][..shape.Joins], join)
                + CrossEntropy(network.Joins[row].Slice(shape.Joins, shape.Awaited), awaited);
        }

        return loss;

        static double CrossEntropy(Span<float> scores, int answer) =>
            answer < 0 ? 0 : Math.Log(scores.ToArray().Sum(score => Math.Exp(score))) - scores[answer];
    }
}
