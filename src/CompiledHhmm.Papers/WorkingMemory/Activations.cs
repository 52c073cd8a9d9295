using System.Numerics.Tensors;

namespace CompiledHhmm.Papers.WorkingMemory;

/// <summary>Arithmetic on activation vectors. No operation changes its arguments.</summary>
internal static class Activations
{
    /// <summary>A vector of length 1 in which some units, chosen at random, are exponentially distributed.</summary>
    public static double[] Sample(Random random, int dimensions, int active)
    {
        double[] vector = new double[dimensions];
        for (int unit = 0; unit < dimensions; unit++)
        {
            // Selection sampling: every set of units is as likely as any other.
            if (random.Next(dimensions - unit) >= active)
                continue;
            vector[unit] = -Math.Log(1 - random.NextDouble());
            active--;
        }

        return vector.Unit();
    }

    public static double Norm(this double[] vector) => TensorPrimitives.Norm<double>(vector);

    /// <summary>The vector at length 1. Zero stays zero.</summary>
    public static double[] Unit(this double[] vector) => vector.Norm() is > 0 and var norm ? vector.Times(1 / norm) : vector;

    public static double[] Times(this double[] vector, double factor)
    {
        double[] result = new double[vector.Length];
        TensorPrimitives.Multiply(vector, factor, result);
        return result;
    }

    public static double[] Plus(this double[] left, double[] right)
    {
        double[] result = new double[left.Length];
        TensorPrimitives.Add<double>(left, right, result);
        return result;
    }

    /// <summary><c>diag(left) right</c>, which intersects two superposed sets.</summary>
    public static double[] Intersect(this double[] left, double[] right)
    {
        double[] result = new double[left.Length];
        TensorPrimitives.Multiply<double>(left, right, result);
        return result;
    }
}
