using System.Numerics.Tensors;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Spans;

namespace CompiledHhmm.Training.Spans;

/// <summary>Rounds trained weights to a byte each.</summary>
internal static class SpanExport
{
    /// <summary>The code of a block's largest weight. Finer steps gain nothing, and compress less well.</summary>
    private const float LargestCode = 63;

    /// <summary>The same in an embedding of a guide or with word vectors, where embeddings are most of the file.</summary>
    private const float LargestCoarseCode = 15;

    public static SpanModel From(SpanWeights weights, SpanCorpus corpus)
    {
        (weights, int[] features) = WithVectors(weights, corpus);
        bool isCoarse = weights.Shape.IsGuide || corpus.Vectors.Count > 0;
        int coarseBlocks = isCoarse ? features.Length * weights.Shape.Embedding / SpanShape.Block : 0;
        byte[] codes = new byte[weights.All.Length], scales = new byte[codes.Length / SpanShape.Block];
        for (int block = 0; block < scales.Length; block++)
        {
            var values = weights.All.Slice(block * SpanShape.Block, SpanShape.Block);
            float largest = block < coarseBlocks ? LargestCoarseCode : LargestCode;
            scales[block] = WeightCode.Of(Math.Abs(TensorPrimitives.MaxMagnitude(values)) / largest);
            float unit = WeightCode.Values[scales[block]];
            for (int i = 0; i < values.Length && unit > 0; i++)
                codes[block * SpanShape.Block + i] = (byte)sbyte.CreateSaturating(MathF.Round(values[i] / unit));
        }

        return new SpanModel(weights.Shape, [.. corpus.Labels], [.. corpus.Tags], features, scales, codes);
    }

    /// <summary>Adds each pretrained vector to the embedding of its form, so that a parser needs only the one table.</summary>
    private static (SpanWeights, int[] Features) WithVectors(SpanWeights trained, SpanCorpus corpus)
    {
        var features = new Numbering<int>();
        foreach (int hash in corpus.Features)
            features.Add(hash);
        var vectors = corpus.Vectors.Select(pair => (Row: features.Add(WordFeatures.HashForm(pair.Key)), Vector: pair.Value))
            .DistinctBy(pair => pair.Row).ToList();

        var all = new SpanWeights(trained.Shape with { Features = features.Items.Count });
        int dense = trained.All.Length - trained.Shape.Features * trained.Shape.Embedding;
        trained.All[..^dense].CopyTo(all.All);
        trained.All[^dense..].CopyTo(all.All[^dense..]);
        foreach (var (row, vector) in vectors)
            TensorPrimitives.Add(all.Embeddings[row], vector, all.Embeddings[row]);
        return (all, [.. features.Items]);
    }
}
