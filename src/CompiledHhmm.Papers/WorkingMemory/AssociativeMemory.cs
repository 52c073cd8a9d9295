using System.Numerics.Tensors;

namespace CompiledHhmm.Papers.WorkingMemory;

/// <summary>A matrix <c>M = Σ target ⊗ cue</c>. It is kept as its terms, which are far fewer than its cells.</summary>
internal sealed class AssociativeMemory(int dimensions)
{
    private readonly List<(double[] Target, double[] Cue)> terms = [];

    /// <summary><c>M += target ⊗ cue</c></summary>
    public void Add(double[] target, double[] cue) => terms.Add((target, cue));

    /// <summary><c>M cue</c></summary>
    public double[] Recall(double[] cue) => Superpose(terms, cue);

    /// <summary><c>Mᵀ target</c></summary>
    public double[] RecallCue(double[] target) => Superpose(terms.Select(term => (term.Cue, term.Target)), target);

    private double[] Superpose(IEnumerable<(double[] Value, double[] Key)> pairs, double[] probe)
    {
        double[] sum = new double[dimensions];
        foreach (var (value, key) in pairs)
            TensorPrimitives.MultiplyAdd(value, TensorPrimitives.Dot<double>(key, probe), sum, sum);
        return sum;
    }
}
