using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Spans;

/// <summary>A guide in memory. Its embeddings, which are most of it, stay where they lie in the assembly.</summary>
internal sealed class GuideTables : NetworkTables
{
    private readonly TableSource source;
    private readonly byte[] units;

    public GuideTables(TableSource source)
        : base(
            SpanWeights.Quantised(source.Read<SpanShape>(TableName.GuideShape)[0], source.ReadVectors(TableName.GuideWeights)),
            new WordFeatures(source.Read<int>(TableName.GuideFeatures)),
            new SpanOutputs(source, TableName.GuideLabelStarts, TableName.GuideLabels, TableName.GuideTags))
    {
        (this.source, units) = (source, source.Read<byte>(TableName.GuideUnits));
        var decisions = source.Read<Decision>(TableName.GuideDecisions);
        (Forks, Joins) = (decisions[..Weights.Shape.Forks], decisions[Weights.Shape.Forks..]);
        Awaited = source.Read<int>(TableName.GuideAwaited);
        Tags = new int[Weights.Shape.Tags];
        for (int output = 0; output < Tags.Length; output++)
            Tags[output] = Array.IndexOf(Outputs.Tags, output);
    }

    /// <summary>The category of each output for a tag.</summary>
    public int[] Tags { get; }

    public Decision[] Forks { get; }

    public Decision[] Joins { get; }

    /// <summary>The category of each output for an awaited sign, or <see cref="Decision.Tag"/>.</summary>
    public int[] Awaited { get; }

    public bool IsTag(int category) => Outputs.Tags[category] >= 0;

    public override void Embed(SpanBatch batch, Matrix words)
    {
        var lines = source.InPlace(nameof(TableName.GuideEmbeddings));
        for (int row = 0; row < words.Rows; row++)
        {
            foreach (int feature in batch.FeaturesOf(row))
            {
                if (feature != WordFeatures.Unknown)
                    Add(lines.Slice(feature * (words.Columns + 1), words.Columns), WeightCode.Values[units[feature]], words[row]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(ReadOnlySpan<byte> line, float unit, Span<float> sum)
    {
        var sums = MemoryMarshal.Cast<float, Vector128<float>>(sum);
        var codes = MemoryMarshal.Cast<byte, Vector128<sbyte>>(line);
        for (int i = 0; i < codes.Length; i++)
        {
            var (low, high) = Vector128.Widen(codes[i] - Vector128.Create((sbyte)Quantisation.EmbeddingZero));
            sums[4 * i] += Vector128.ConvertToSingle(Vector128.WidenLower(low)) * unit;
            sums[4 * i + 1] += Vector128.ConvertToSingle(Vector128.WidenUpper(low)) * unit;
            sums[4 * i + 2] += Vector128.ConvertToSingle(Vector128.WidenLower(high)) * unit;
            sums[4 * i + 3] += Vector128.ConvertToSingle(Vector128.WidenUpper(high)) * unit;
        }
    }
}
