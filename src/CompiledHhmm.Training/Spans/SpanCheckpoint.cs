using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using CompiledHhmm.Spans;
using CompiledHhmm.Training.Runs;

namespace CompiledHhmm.Training.Spans;

/// <summary>
/// Keeps the optimiser's state after the latest epoch, exactly, so that a resumed run ends in the same bytes.
/// A checkpoint that is damaged, or comes from other data, other settings or another build, is passed over.
/// </summary>
internal sealed class SpanCheckpoint(string folder, SpanCorpus corpus, SpanSettings settings, int seed)
{
    private readonly SealedFile file =
        new(folder, corpus.Outputs.Forks is [] ? "spans.weights" : "guide.weights", Identify(corpus, settings, seed));

    public void Save(int epochs, SpanWeights[] state) => file.Write(writer =>
    {
        writer.Write(epochs);
        foreach (var part in state)
            writer.Write(MemoryMarshal.AsBytes(part.All));
    });

    /// <summary>Returns how many epochs are done. With none, the state is left as it is.</summary>
    public int Load(SpanWeights[] state)
    {
        using var reader = file.Open();
        if (reader is null)
            return 0;

        int epochs = reader.ReadInt32();
        foreach (var part in state)
            reader.ReadExactly(MemoryMarshal.AsBytes(part.All));
        return epochs;
    }

    private static byte[] Identify(SpanCorpus corpus, SpanSettings settings, int seed)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes($"{typeof(SpanCheckpoint).Module.ModuleVersionId} {settings} {seed}"));
        Append(corpus.FeatureCounts);
        foreach (var example in corpus.Examples)
        {
            Append([example.Tags.Length, .. example.Tags, .. example.Words.SelectMany(word => word.Features)]);
            Append([.. example.Labels.SelectMany(span => (int[])[span.Start, span.End, span.Label])]);
        }

        foreach (float[] vector in corpus.Vectors.Values)
            hash.AppendData(MemoryMarshal.AsBytes(vector.AsSpan()));
        return hash.GetHashAndReset();

        void Append(ReadOnlySpan<int> values) => hash.AppendData(MemoryMarshal.AsBytes(values));
    }
}
