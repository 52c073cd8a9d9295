using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Spans;

/// <summary>A span model in memory, as floats. The table of its shape lacks the sizes that only a guide has.</summary>
internal sealed class SpanTables(TableSource source) : NetworkTables(
    SpanWeights.Decode(
        source.Read<SpanShape>(TableName.SpanShape, spare: 1)[0],
        source.Read<byte>(TableName.SpanScales),
        source.Read<byte>(TableName.SpanCodes)),
    new WordFeatures(source.Read<int>(TableName.SpanFeatures)),
    new SpanOutputs(source, TableName.SpanLabelStarts, TableName.SpanLabels, TableName.SpanTags))
{
    public override void Embed(SpanBatch batch, Matrix words) => Weights.Embed(batch, words);
}
