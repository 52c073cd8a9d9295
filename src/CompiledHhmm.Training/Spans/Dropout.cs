using System.Numerics;
using CompiledHhmm.Spans;

namespace CompiledHhmm.Training.Spans;

/// <summary>Zeroes a random share of a layer's units, and scales the rest to keep their expected value.</summary>
internal sealed class Dropout(float share, Random random)
{
    private readonly float scale = 1 / (1 - share);
    private ulong state = (ulong)random.NextInt64();

    public void Apply(Matrix units)
    {
        ulong threshold = (ulong)(share * (double)ulong.MaxValue);
        for (int row = 0; row < units.Rows; row++)
        {
            foreach (ref float unit in units[row])
            {
                // Knuth's congruential generator, and no branch: this runs hundreds of times a word.
                state = state * 6364136223846793005 + 1442695040888963407;
                unit *= scale * (state >= threshold ? 1 : 0);
            }
        }
    }

    /// <summary>Takes a gradient back through the dropout. The units that were dropped are those that are zero.</summary>
    public void Backpropagate(Matrix units, Matrix gradient)
    {
        for (int row = 0; row < units.Rows; row++)
        {
            var values = units.Vectors(row);
            var gradients = gradient.Vectors(row);
            for (int i = 0; i < gradients.Length; i++)
            {
                var isDropped = Vector.Equals(values[i], Vector<float>.Zero);
                gradients[i] = Vector.ConditionalSelect(isDropped, Vector<float>.Zero, gradients[i] * scale);
            }
        }
    }
}
