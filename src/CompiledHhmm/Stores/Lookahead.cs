using System.Runtime.CompilerServices;
using CompiledHhmm.Compiled;

namespace CompiledHhmm.Stores;

/// <summary>A tag, and the weight with which each of its states emits some word.</summary>
internal readonly record struct Emission(int Tag, StateVector Weights);

/// <summary>The weight with which the next word begins each awaited symbol, or is all of it, worked out on demand.</summary>
internal sealed class Lookahead
{
    private const float Unknown = -1;

    private readonly StoreModel model;
    private readonly Emission[] next;
    private readonly float[] weights;
    private readonly int symbols;

    public Lookahead(StoreModel model, Emission[] next)
    {
        (this.model, this.next, symbols) = (model, next, model.Symbols.Count);
        weights = new float[(model.Depth + 1) * symbols];
        Array.Fill(weights, Unknown);
    }

    public float this[int depth, int awaited]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => weights[depth * symbols + awaited] is not Unknown and var known ? known : Weigh(depth, awaited);
    }

    private float Weigh(int depth, int awaited)
    {
        float sum = 0;
        foreach (ref readonly var emission in next.AsSpan())
            sum += model.Expect(depth, awaited, emission.Tag).Dot(emission.Weights);
        return weights[depth * symbols + awaited] = sum;
    }
}
