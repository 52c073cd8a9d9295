using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Spans;
using CompiledHhmm.Training.Runs;

namespace CompiledHhmm.Training.Spans;

/// <summary>
/// Trains a span model. Each step sums a fixed number of batches in order, so threads do not change the result.
/// </summary>
internal sealed class SpanTrainer(SpanCorpus corpus, SpanSettings settings, int seed)
{
    private const int BatchesInStep = 4;

    /// <summary>An epoch is the treebank, and in turn at least so many times as many model-labelled trees.</summary>
    private const int LabelledShare = 2;

    /// <summary>The share of the steps over which the learning rate rises. It then falls to zero.</summary>
    private const float WarmUp = 0.02f;

    /// <summary>Where to keep a checkpoint, and to look for that of an interrupted run.</summary>
    public string? CheckpointFolder { get; init; }

    public SpanModel Train(ParallelOptions parallel, Action<TrainingProgress> report)
    {
        var weights = InitialWeights();
        var (gradient, transposes, adam) = (new SpanWeights(weights.Shape), new Transposes(weights), new Adam(weights));
        Backpropagation[] workers = [.. Enumerable.Range(0, BatchesInStep).Select(_ => new Backpropagation(weights, transposes))];
        var checkpoint = CheckpointFolder is null ? null : new SpanCheckpoint(CheckpointFolder, corpus, settings, seed);
        for (int epoch = checkpoint?.Load(adam.State) ?? 0; epoch < settings.Epochs; epoch++)
        {
            // A generator for each epoch, so that a checkpoint need not hold one's state.
            var random = new Random(unchecked(seed * settings.Epochs + epoch + 1));
            var steps =
                Batches(epoch, random).Select(examples => (Examples: examples, Seed: random.Next())).Chunk(BatchesInStep)
                    .ToArray();
            int number = epoch * steps.Length, total = settings.Epochs * steps.Length;
            foreach (var step in steps)
            {
                transposes.Refresh(parallel);
                Parallel.For(0, step.Length, parallel, index =>
                {
                    var noise = new Random(step[index].Seed);
                    var batch = new TrainingBatch(corpus, step[index].Examples, settings, noise);
                    workers[index].Run(batch, new Dropout(settings.Dropout, noise));
                });
                foreach (var worker in workers.Take(step.Length))
                    worker.AddTo(gradient);
                float done = ++number / (total + 1f);
                adam.Step(gradient, number, settings.LearningRate * Math.Min(done / WarmUp, 1 - done), parallel);
                report(new(weights.Shape.IsGuide ? "guide" : "span model", (double)number / total));
            }

            checkpoint?.Save(epoch + 1, adam.State);
        }

        return SpanExport.From(weights, corpus);
    }

    /// <summary>Each layer starts by keeping the variance of its input, and each label by being unlikely.</summary>
    public SpanWeights InitialWeights()
    {
        const float EmbeddingRange = 0.2f, LabelBias = -5;
        var random = new Random(seed);
        var weights = new SpanWeights(new SpanShape(
            corpus.Features.Length, corpus.Labels.Count, corpus.Tags.Count, settings.Embedding, settings.State, settings.Hidden,
            corpus.Outputs.Forks.Length, corpus.Outputs.Joins.Length, corpus.Outputs.Awaited.Length));
        Scatter(weights.Embeddings, EmbeddingRange);
        foreach (var matrix in Transposes.Multipliers(weights))
            Scatter(matrix, MathF.Sqrt(3f / matrix.Rows));
        weights.Labels.Bias[0].Fill(LabelBias);
        return weights;

        void Scatter(Matrix matrix, float range)
        {
            for (int row = 0; row < matrix.Rows; row++)
            {
                foreach (ref float weight in matrix[row])
                    weight = range * (2 * random.NextSingle() - 1);
            }
        }
    }

    /// <summary>Sentences of one length need no padding, and fours of them fill the tiles of the matrix product.</summary>
    private SpanExample[][] Batches(int epoch, Random random)
    {
        int treebank = corpus.TreebankCount, labelled = corpus.Examples.Length - treebank;
        int share = Math.Min(labelled, Math.Max(LabelledShare * treebank, labelled / settings.Epochs));
        SpanExample[] examples =
        [
            .. corpus.Examples.Take(treebank),
            .. Enumerable.Range(0, share).Select(index => corpus.Examples[treebank + ((long)epoch * share + index) % labelled]),
        ];
        random.Shuffle(examples);
        SpanExample[][] batches =
            [.. examples.GroupBy(example => example.Tags.Length).SelectMany(group => group.Chunk(Sentences(group.Key)))];
        random.Shuffle(batches);
        return batches;

        int Sentences(int length) =>
            MatrixProduct.TileRows * Math.Max(1, (int)Math.Round((double)settings.BatchWords / length / MatrixProduct.TileRows));
    }
}
