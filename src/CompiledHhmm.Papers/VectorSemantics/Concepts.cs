using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CompiledHhmm.Papers.VectorSemantics;

/// <summary>A semantic vector: one number for each cluster. As a diagonal matrix it multiplies element by element.</summary>
internal readonly record struct Concepts(Vector512<float> Lanes)
{
    public const int MostClusters = 16;

    public float Sum => Vector512.Sum(Lanes);

    /// <summary>The vector scaled to sum to 1.</summary>
    public Concepts Shares => Sum > 0 ? this * (1 / Sum) : this;

    public float this[int cluster] => Lanes[cluster];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Concepts operator +(Concepts left, Concepts right) => new(left.Lanes + right.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Concepts operator *(Concepts left, Concepts right) => new(left.Lanes * right.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Concepts operator *(Concepts vector, float factor) => new(vector.Lanes * factor);

    /// <summary>Unused clusters stay 0.</summary>
    public static Concepts operator /(Concepts top, Concepts bottom) =>
        new(top.Lanes / Vector512.Max(bottom.Lanes, Vector512.Create(1e-30f)));

    public static Concepts Of(int clusters, Func<int, float> value)
    {
        Span<float> lanes = stackalloc float[MostClusters];
        for (int cluster = 0; cluster < clusters; cluster++)
            lanes[cluster] = value(cluster);
        return new(Vector512.Create<float>(lanes));
    }

    /// <summary><c>L e</c>, for a matrix that is given by its columns.</summary>
    public Concepts Through(Concepts[] relation)
    {
        Concepts sum = default;
        for (int cluster = 0; cluster < relation.Length; cluster++)
            sum += relation[cluster] * this[cluster];
        return sum;
    }

    /// <summary>Equation 4, <c>M d(L e) d(L e) 1</c>. The head's <c>L</c> is the identity.</summary>
    /// <param name="rule">The diagonal of <c>M</c>.</param>
    /// <param name="head">The head child's vector.</param>
    /// <param name="modifier">The other child's vector, <see cref="Through"/> its relation.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Concepts Compose(Concepts rule, Concepts head, Concepts modifier) => rule * head * modifier;
}
