using System.Numerics;
using System.Runtime.InteropServices;

namespace CompiledHhmm.Grammars.Bounding;

/// <summary>
/// A square matrix of non-negative weights. Most states are tags and expand to nothing, so empty rows take no room.
/// </summary>
internal sealed class Matrix(int size, Budget budget)
{
    private readonly double[]?[] rows = new double[size][];

    public Matrix(int size)
        : this(size, new Budget())
    {
    }

    public void Add(int row, int column, double weight) => (rows[row] ??= new double[size])[column] += weight;

    public Matrix Copy() => ThenOptionally(new Matrix(size, budget));

    /// <summary><c>(I + this) * vector</c>.</summary>
    public double[] OptionallyTimes(double[] vector) =>
        [.. rows.Select((row, index) => vector[index] + (row?.Select((weight, column) => weight * vector[column]).Sum() ?? 0))];

    /// <summary><c>vector * this</c>.</summary>
    public double[] After(double[] vector)
    {
        double[] result = new double[size];
        for (int row = 0; row < size; row++)
            AddScaled(result, vector[row], rows[row]);
        return result;
    }

    /// <summary><c>vector * (I + this)</c>: a step of this kind that may be left out.</summary>
    public double[] OptionallyAfter(double[] vector)
    {
        double[] result = After(vector);
        AddScaled(result, 1, vector);
        return result;
    }

    /// <summary><c>this * (I + next)</c>.</summary>
    public Matrix ThenOptionally(Matrix next)
    {
        var result = new Matrix(size, budget);
        for (int row = 0; row < size; row++)
            result.rows[row] = rows[row] is { } weights ? next.OptionallyAfter(weights) : null;
        return result;
    }

    /// <summary>
    /// Replaces the matrix A by <c>A + A^2 + ...</c>, the summed weight of all paths, one intermediate state at a
    /// time (Lehmann's algorithm). Returns the state at which the sum diverges, if there is one.
    /// </summary>
    public int? Close()
    {
        for (int via = 0; via < size; via++)
        {
            if (rows[via] is not { } pivot)
                continue;
            if (!(pivot[via] < 1 - 1e-9))
                return via;
            double loops = 1 / (1 - pivot[via]);
            double[] onwards = [.. pivot];
            foreach (double[]? row in rows)
            {
                if (row is not null)
                    AddScaled(row, row[via] * loops, onwards);
            }
        }

        return null;
    }

    private void AddScaled(double[] sum, double factor, double[]? row)
    {
        if (factor == 0 || row is null)
            return;
        budget.Spend(size);
        var sums = MemoryMarshal.Cast<double, Vector<double>>(sum.AsSpan());
        var terms = MemoryMarshal.Cast<double, Vector<double>>(row.AsSpan());
        var factors = new Vector<double>(factor);
        for (int part = 0; part < sums.Length; part++)
            sums[part] += factors * terms[part];
        for (int column = sums.Length * Vector<double>.Count; column < size; column++)
            sum[column] += factor * row[column];
    }
}
