using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Incremental;

namespace CompiledHhmm.Stores.Counted;

/// <summary>An outcome of the fork decision, with the word's tag.</summary>
internal readonly record struct CountedFork(int Tag, int WordRule, bool Forks, float Probability);

/// <summary>An outcome of the join decision. Its rules are those of a <see cref="Move"/>.</summary>
internal readonly record struct CountedJoin(int UnaryParent, int UnaryChild, int Rule, float Probability);

/// <summary>The relative frequencies of a counted model, by situation. They never change, and all threads share them.</summary>
internal sealed class CountedRows(TableSource source)
{
    private readonly int[] forkStarts = source.Read<int>(TableName.ForkStarts);
    private readonly CountedFork[] forks = source.Read<CountedFork>(TableName.ForkOutcomes);
    private readonly int[] keyStarts = source.Read<int>(TableName.JoinKeyStarts), keys = source.Read<int>(TableName.JoinKeys);
    private readonly int[] joinStarts = source.Read<int>(TableName.JoinStarts);
    private readonly CountedJoin[] joins = source.Read<CountedJoin>(TableName.JoinOutcomes);

    /// <summary>The number of rows of joins.</summary>
    public int Count => keys.Length;

    public ReadOnlySpan<CountedFork> Forks(int situation) => forks.AsSpan(forkStarts[situation]..forkStarts[situation + 1]);

    /// <summary>The row with a <see cref="CountedKey"/>, or a negative number.</summary>
    public int Find(int situation, int key) =>
        keys.AsSpan(keyStarts[situation]..keyStarts[situation + 1]).BinarySearch(key) is >= 0 and var offset
            ? keyStarts[situation] + offset
            : -1;

    public ReadOnlySpan<CountedJoin> Joins(int row) => row < 0 ? [] : joins.AsSpan(joinStarts[row]..joinStarts[row + 1]);
}
