using System.Numerics;
using System.Runtime.InteropServices;
using CompiledHhmm.Spans;

namespace CompiledHhmm.Training.Spans;

/// <summary>Adam with decoupled weight decay (Loshchilov and Hutter 2019).</summary>
internal sealed class Adam(SpanWeights weights)
{
    private const float MeanDecay = 0.9f, SquareDecay = 0.99f, WeightDecay = 0.05f, Epsilon = 1e-5f;

    /// <summary>Keeps the moments of an unused embedding from becoming subnormal, which is slow.</summary>
    private const float Floor = 1e-20f;

    private const int Slices = 8;

    private readonly SpanWeights means = new(weights.Shape), squares = new(weights.Shape);

    /// <summary>All that a checkpoint must hold.</summary>
    public SpanWeights[] State => [weights, means, squares];

    /// <summary>Takes the step of this number, counted from 1, and clears the gradient for the next.</summary>
    public void Step(SpanWeights gradient, int number, float rate, ParallelOptions parallel)
    {
        float unbiased = (float)(rate * Math.Sqrt(1 - Math.Pow(SquareDecay, number)) / (1 - Math.Pow(MeanDecay, number)));
        Parallel.For(0, Slices, parallel, slice =>
        {
            Span<Vector<float>> value = Part(weights, slice), grad = Part(gradient, slice);
            Span<Vector<float>> mean = Part(means, slice), square = Part(squares, slice);
            for (int i = 0; i < value.Length; i++)
            {
                mean[i] = mean[i] * MeanDecay + grad[i] * (1 - MeanDecay) + new Vector<float>(Floor);
                square[i] = square[i] * SquareDecay + grad[i] * grad[i] * (1 - SquareDecay) + new Vector<float>(Floor);
                var spread = Vector.SquareRoot(square[i]) + new Vector<float>(Epsilon);
                value[i] = value[i] * (1 - rate * WeightDecay) - mean[i] * unbiased / spread;
                grad[i] = Vector<float>.Zero;
            }
        });
    }

    private static Span<Vector<float>> Part(SpanWeights whole, int slice)
    {
        var all = MemoryMarshal.Cast<float, Vector<float>>(whole.All);
        return all[(all.Length * slice / Slices)..(all.Length * (slice + 1) / Slices)];
    }
}
