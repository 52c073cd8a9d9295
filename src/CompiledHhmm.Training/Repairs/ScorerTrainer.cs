using System.Numerics.Tensors;
using CompiledHhmm.Speech.Repairs;
using CompiledHhmm.Speech.Repairs.Choosing;
using CompiledHhmm.Speech.Repairs.Evidence;

namespace CompiledHhmm.Training.Repairs;

/// <summary>An utterance to learn from: its length, some possible repairs, the true ones, and how much it counts.</summary>
internal sealed record TrainingInstance(int Words, Shortlist Possible, Repair[] Truth, float Weight);

/// <summary>Trains one block of a scorer to make the true readings likely, by AdaGrad with a step size for each row.</summary>
internal sealed class ScorerTrainer(int width, float rate, float dropout, Random random)
{
    private const int Epochs = 5;
    private const float Spread = 0.05f, LeastError = 1e-3f;

    private readonly Scorer scorer = new(width);
    private readonly float[] squares = new float[Features.Rows];

    /// <summary>The filter must let every kind of repair through, so all its instances count alike.</summary>
    public static Scorer Filter(TrainingInstance[] instances, int seed, CancellationToken cancellation) =>
        new ScorerTrainer(width: 1, rate: 0.15f, dropout: 0, new Random(seed))
            .Train([.. instances.Select(instance => instance with { Weight = 1 })], cancellation);

    /// <summary>Blocks that are trained apart err apart, so their mean is steadier than any one.</summary>
    public static Scorer Reranker(TrainingInstance[] instances, int seed, ParallelOptions parallel)
    {
        var reranker = new Scorer(RepairWeights.RerankerBlocks * Scorer.Block);
        Parallel.For(0, RepairWeights.RerankerBlocks, parallel, block =>
        {
            var random = new Random(seed * RepairWeights.RerankerBlocks + block);
            var trainer = new ScorerTrainer(Scorer.Block, rate: 0.05f, dropout: 0.1f, random);
            var part = trainer.Train(instances, parallel.CancellationToken);
            for (int row = 0; row < Features.Rows; row++)
                part.Row(row).CopyTo(reranker.Row(row)[(block * Scorer.Block)..]);
        });
        return reranker;
    }

    private Scorer Train(TrainingInstance[] instances, CancellationToken cancellation)
    {
        TrainingInstance[] order = [.. instances];
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(order);
            foreach (var instance in order)
            {
                cancellation.ThrowIfCancellationRequested();
                Learn(instance);
            }
        }

        return scorer;
    }

    /// <summary>The gradient of the log likelihood by a repair's score is its truth, 1 or 0, less its probability.</summary>
    private void Learn(TrainingInstance instance)
    {
        var (repairs, evidence) = (instance.Possible.Repairs, Array.ConvertAll(instance.Possible.Evidence, Thin));
        float[] sums = new float[repairs.Length * width];
        float[] logOdds = [.. evidence.Select((features, index) => scorer.Score(features, sums.AsSpan(index * width, width)))];
        double[] posteriors = RepairChart.Posteriors(instance.Words, repairs, logOdds);
        for (int index = 0; index < repairs.Length; index++)
        {
            float error = (instance.Truth.Contains(repairs[index]) ? 1 : 0) - (float)posteriors[index];
            if (Math.Abs(error) < LeastError)
                continue;

            var gradients = sums.AsSpan(index * width, width);
            for (int unit = 0; unit < width; unit++)
                gradients[unit] = Scorer.Gradient(unit, gradients[unit]);
            foreach (var (row, value) in evidence[index])
                Step(row, instance.Weight * error * value, gradients);
        }
    }

    /// <summary>Dropout: some features are left out, and the rest count for more.</summary>
    private Feature[] Thin(Feature[] features) => dropout == 0 ? features : Array.ConvertAll(features, feature =>
        feature with { Value = random.NextSingle() < dropout ? 0 : feature.Value / (1 - dropout) });

    private void Step(int row, float gradient, ReadOnlySpan<float> gradients)
    {
        // Units must start apart, but a feature that training never meets must stay without effect.
        var weights = scorer.Row(row);
        if (squares[row] == 0)
        {
            squares[row] = 1;
            foreach (ref float weight in weights[1..])
                weight = Spread * (2 * random.NextSingle() - 1);
        }

        squares[row] += gradient * gradient;
        TensorPrimitives.MultiplyAdd(gradients, rate * gradient / MathF.Sqrt(squares[row]), weights, weights);
    }
}
