using System.Globalization;
using System.Numerics.Tensors;
using CompiledHhmm.Text;
using CompiledHhmm.Words;

namespace CompiledHhmm.Training.Spans;

/// <summary>Reads word vectors in the text format of GloVe, word2vec and fastText: a word and its numbers on each line.</summary>
internal static class WordVectors
{
    public const int MostDimensions = 1_024;

    /// <summary>
    /// The vectors of at most <paramref name="most"/> folded forms: those that <paramref name="isUsed"/> picks, and then the
    /// first of the others, since such files list common words first. Memory does not grow with the file.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or is not in this format.</exception>
    public static Dictionary<string,
        float[]> Read(string file, Func<string, bool> isUsed, int most, CancellationToken cancellation)
    {
        Dictionary<string, float[]> used = [], others = [];
        int dimensions = 0;
        foreach (var line in TextInput.Lines(file))
        {
            cancellation.ThrowIfCancellationRequested();
            string[] fields = line.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (fields is [] || (dimensions == 0 && fields.Length == 2 && fields.All(field => field.All(char.IsAsciiDigit))))
                continue;
            dimensions = dimensions > 0 ? dimensions : fields.Length - 1;
            if (dimensions is < 1 or > MostDimensions)
                throw line.Refuse($"expected a word and from 1 to {MostDimensions} numbers, with spaces between them");
            if (fields.Length <= dimensions
                || (fields.Length > dimensions + 1 && fields.Skip(1).All(field => Number(field) is not null)))
            {
                throw line.Refuse($"this word has {fields.Length - 1} numbers, and the first one has {dimensions}");
            }

            // No token has a space in it, and the network takes all digits to be alike.
            string form = WordForm.Of(fields[0]).Form;
            var kept = isUsed(form) ? used : others;
            if (fields.Length == dimensions + 1 && kept.Count < most && !form.Any(char.IsDigit) && !kept.ContainsKey(form))
            {
                kept[form] = Array.ConvertAll(fields[1..], field =>
                    Number(field) ?? throw line.Refuse($"'{Excerpt.Of(field)}' is not a number such as -0.25"));
            }
        }

        return used.Count + others.Count > 0
            ? used.Concat(others).Take(most).ToDictionary()
            : throw new InputException(file, 0, "holds no word vectors");
    }

    /// <summary>The vectors' first principal components, scaled to a given root mean square.</summary>
    public static Dictionary<string, float[]> Reduce(Dictionary<string, float[]> vectors, int width, float size)
    {
        float[] mean = new float[vectors.Values.First().Length];
        foreach (float[] vector in vectors.Values)
            TensorPrimitives.MultiplyAdd(vector, 1f / vectors.Count, mean, mean);
        float[][] centred = [.. vectors.Values.Select(vector => vector.Zip(mean, (x, m) => x - m).ToArray())];

        float[][] axes = PrincipalAxes(centred, Math.Min(width, mean.Length));
        float[][] reduced = [.. centred.Select(vector =>
            (float[])[.. axes.Select(axis => Dot(axis, vector)), .. new float[width - axes.Length]])];
        float scale = size / MathF.Sqrt(Math.Max(reduced.Average(vector => Dot(vector, vector)) / width, float.Epsilon));
        foreach (float[] vector in reduced)
            TensorPrimitives.Multiply(vector, scale, vector);
        return vectors.Keys.Zip(reduced).ToDictionary();
    }

    /// <summary>Orthogonal iteration: multiply by the covariance, and make the axes orthonormal again.</summary>
    private static float[][] PrincipalAxes(float[][] points, int count)
    {
        const int Iterations = 30;
        int dimensions = points[0].Length;
        float[][] covariance = [.. Enumerable.Range(0, dimensions).Select(_ => new float[dimensions])];
        foreach (float[] point in points)
        {
            for (int row = 0; row < dimensions; row++)
                TensorPrimitives.MultiplyAdd(point, point[row] / points.Length, covariance[row], covariance[row]);
        }

        // The same amount on the whole diagonal changes no axis, and keeps them apart where the points span too few.
        float ridge = 1e-3f * covariance.Select((row, index) => row[index]).Average() + 1e-12f;
        for (int row = 0; row < dimensions; row++)
            covariance[row][row] += ridge;

        float[][] axes = covariance[..count];
        for (int step = 0; step < Iterations * count; step++)
        {
            float[] old = axes[step % count], axis = Array.ConvertAll(covariance, row => Dot(row, old));
            foreach (float[] earlier in axes.Take(step % count))
                TensorPrimitives.MultiplyAdd(earlier, -Dot(earlier, axis), axis, axis);
            TensorPrimitives.Divide(axis, MathF.Sqrt(Math.Max(Dot(axis, axis), float.Epsilon)), axis);
            axes[step % count] = axis;
        }

        return axes;
    }

    /// <summary>A plain loop, since the order of a vectorised sum may depend on where the memory lies.</summary>
    private static float Dot(float[] left, float[] right)
    {
        float sum = 0;
        for (int i = 0; i < left.Length; i++)
            sum += left[i] * right[i];
        return sum;
    }

    private static float? Number(string field) =>
        float.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out float value) && Math.Abs(value) < 1e6f
            ? value
            : null;
}
