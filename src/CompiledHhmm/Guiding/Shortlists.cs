using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CompiledHhmm.Memory;

namespace CompiledHhmm.Guiding;

/// <summary>An output of the guide, and its probability relative to the likeliest of its kind.</summary>
internal readonly record struct LikelyOutput(int Output, float Weight);

/// <summary>For each word of a sentence, the likely outputs of one kind, from the likeliest down.</summary>
internal sealed class Shortlists
{
    private readonly Lists<LikelyOutput> lists = new();

    public ReadOnlySpan<LikelyOutput> this[int word] => lists[word];

    public void Clear() => lists.Clear();

    /// <summary>Lists, for the next word, the outputs whose scores lie within a margin of the highest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<float> scores, float margin)
    {
        var vectors = MemoryMarshal.Cast<float, Vector128<float>>(scores);
        int rest = vectors.Length * Vector128<float>.Count;
        float highest = Highest(vectors, scores[rest..]), least = highest - margin;
        lists.Begin();
        for (int vector = 0; vector < vectors.Length; vector++)
        {
            uint lanes = Vector128.GreaterThanOrEqual(vectors[vector], Vector128.Create(least)).ExtractMostSignificantBits();
            for (; lanes != 0; lanes &= lanes - 1)
                Insert(scores, vector * Vector128<float>.Count + BitOperations.TrailingZeroCount(lanes), highest);
        }

        for (int output = rest; output < scores.Length; output++)
        {
            if (scores[output] >= least)
                Insert(scores, output, highest);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Highest(ReadOnlySpan<Vector128<float>> vectors, ReadOnlySpan<float> rest)
    {
        var most = Vector128.Create(float.MinValue);
        foreach (var vector in vectors)
            most = Vector128.MaxNative(most, vector);
        foreach (float score in rest)
            most = Vector128.MaxNative(most, Vector128.Create(score));
        most = Vector128.MaxNative(most, Vector128.Shuffle(most, Vector128.Create(2, 3, 0, 1)));
        return Vector128.MaxNative(most, Vector128.Shuffle(most, Vector128.Create(1, 0, 3, 2)))[0];
    }

    private void Insert(ReadOnlySpan<float> scores, int output, float highest)
    {
        var next = new LikelyOutput(output, MathF.Exp(scores[output] - highest));
        lists.Add(next);
        var likely = lists.Last;
        int place = likely.Length - 1;
        for (; place > 0 && likely[place - 1].Weight < next.Weight; place--)
            likely[place] = likely[place - 1];
        likely[place] = next;
    }
}
