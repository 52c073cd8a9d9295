using System.Numerics;
using CompiledHhmm.Speech.Repairs.Evidence;

namespace CompiledHhmm.Speech.Repairs.Choosing;

/// <summary>
/// The log odds of a repair, from a network with one hidden layer. Each feature adds its row to the units. In each block
/// of units the first is linear; the rest are rectified, and count for and against in turn. The blocks are averaged.
/// </summary>
internal sealed class Scorer(int width)
{
    public const int Block = 16;

    private readonly float[] weights = new float[Features.Rows * width];

    /// <summary>A row, with a weight for each unit, for each of <see cref="Features.Rows"/>.</summary>
    public float[] Weights => weights;

    /// <summary>What a unit's sum is multiplied by in its block's score.</summary>
    public static float Gradient(int unit, float sum) => unit % Block == 0 ? 1 : sum <= 0 ? 0 : unit % 2 == 0 ? 1 : -1;

    public Span<float> Row(int row) => weights.AsSpan(row * width, width);

    public float Score(ReadOnlySpan<Feature> features) => Score(features, stackalloc float[width]);

    /// <summary>Also leaves the units' sums, for training.</summary>
    public float Score(ReadOnlySpan<Feature> features, Span<float> sums)
    {
        sums.Clear();
        foreach (var (row, value) in features)
        {
            int unit = 0;
            for (; unit + Vector<float>.Count <= width; unit += Vector<float>.Count)
                (new Vector<float>(sums[unit..]) + value * new Vector<float>(weights, row * width + unit)).CopyTo(sums[unit..]);
            for (; unit < width; unit++)
                sums[unit] += value * weights[row * width + unit];
        }

        float score = 0;
        for (int unit = 0; unit < width; unit++)
            score += Gradient(unit, sums[unit]) * sums[unit];
        return score / Math.Max(1, width / Block);
    }
}
