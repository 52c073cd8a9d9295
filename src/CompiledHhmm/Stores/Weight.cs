using System.Runtime.CompilerServices;

namespace CompiledHhmm.Stores;

/// <summary>The weight of a set of derivations: all together, for probabilities, and the best alone, for the tree.</summary>
internal readonly record struct Weight(float Sum, float Best)
{
    public static Weight One => Of(1);

    public static Weight Of(float single) => new(single, single);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Weight operator +(Weight left, Weight right) =>
        new(left.Sum + right.Sum, left.Best > right.Best ? left.Best : right.Best);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Weight operator *(Weight left, Weight right) => new(left.Sum * right.Sum, left.Best * right.Best);
}
