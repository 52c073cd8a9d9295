using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Spans;

/// <summary>Which outputs of a network score each rule and tag of the grammar.</summary>
internal sealed class SpanOutputs(TableSource source, TableName startTable, TableName labelTable, TableName tagTable)
{
    private readonly int[] starts = source.Read<int>(startTable), labels = source.Read<int>(labelTable);

    /// <summary>For each category, its output as a tag, or -1.</summary>
    public int[] Tags { get; } = source.Read<int>(tagTable);

    public ReadOnlySpan<int> Labels(int rule) => labels.AsSpan(starts[rule]..starts[rule + 1]);
}
