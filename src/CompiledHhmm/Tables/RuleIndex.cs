using System.Numerics;
using System.Runtime.CompilerServices;

namespace CompiledHhmm.Tables;

/// <summary>Finds a binary rule by its three categories, in an open hash table that is at most a quarter full.</summary>
internal sealed class RuleIndex
{
    public const int None = -1;

    private const int CategoryBits = 13, RuleBits = 24;

    /// <summary>A rule's categories in the high bits, and its number plus 1 in the low ones.</summary>
    private readonly long[] buckets;

    public RuleIndex(TableRule[] rules)
    {
        buckets = new long[BitOperations.RoundUpToPowerOf2((uint)(4 * rules.Length + 1))];
        for (int index = 0; index < rules.Length; index++)
        {
            if (rules[index] is { IsUnary: false } rule && Key(rule.Parent, rule.Left, rule.Right) is var key)
                Bucket(key) = (key << RuleBits) + index + 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int parent, int left, int right) => (int)(Bucket(Key(parent, left, right)) & ((1 << RuleBits) - 1)) - 1;

    private static long Key(int parent, int left, int right) => ((((long)parent << CategoryBits) + left) << CategoryBits) + right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref long Bucket(long key)
    {
        for (int slot = (int)(((ulong)key * 0x9E3779B97F4A7C15) >> 40); ; slot++)
        {
            ref long bucket = ref buckets[slot & (buckets.Length - 1)];
            if (bucket == 0 || bucket >> RuleBits == key)
                return ref bucket;
        }
    }
}
