using System.Runtime.InteropServices;
using System.Security.Cryptography;
using CompiledHhmm.Contract;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Runs;

namespace CompiledHhmm.Training.Estimation;

/// <summary>
/// Keeps each grammar's counts after its latest cycle, exactly, so that a resumed run ends in the same bytes.
/// A checkpoint that is damaged, or comes from other data, another seed or another build, is passed over.
/// </summary>
internal sealed class Checkpoints(string folder, TrainingCorpus corpus, int seed, string name = "grammar")
{
    private readonly byte[] identity = Identify(corpus, seed);

    public void Save(int grammar, int cycles, Tally counts) => FileOf(grammar).Write(writer =>
    {
        writer.Write(cycles);
        foreach (int states in counts.States)
            writer.Write(states);
        writer.Write(counts.Marks is not null);
        foreach (var mark in (counts.Marks ?? []).SelectMany(marks => marks))
            writer.Write((byte)mark);
        foreach (var pairs in counts.Pairs)
        {
            writer.Write(pairs.Length);
            writer.Write(MemoryMarshal.AsBytes(pairs.AsSpan()));
        }

        writer.Write(MemoryMarshal.AsBytes(counts.All.Floats));
    });

    public (int Cycles, Tally Counts)? Load(int grammar)
    {
        using var reader = FileOf(grammar).Open();
        if (reader is null)
            return null;

        int cycles = reader.ReadInt32();
        int[] states = [.. corpus.Categories.Select(_ => reader.ReadInt32())];
        Mark[][]? marks = reader.ReadBoolean()
            ? [.. states.Select(count => Array.ConvertAll(reader.ReadBytes(count), mark => (Mark)mark))]
            : null;
        StatePair[][] pairs = [.. corpus.Rules.Select(_ => ReadPairs(reader))];
        var counts = new Tally(corpus, states, pairs, marks);
        reader.ReadExactly(MemoryMarshal.AsBytes(counts.All.Floats));
        return (cycles, counts);
    }

    /// <summary>Removes the checkpoints, and their folder unless something else is in it.</summary>
    public static void Delete(string folder)
    {
        if (!Directory.Exists(folder))
            return;
        string[] patterns = ["grammar-*.counts*", "agreement-*.counts*", "spans.weights*", "guide.weights*", "labelled-*.trees*"];
        foreach (string file in patterns.SelectMany(pattern => Directory.GetFiles(folder, pattern)))
            File.Delete(file);
        if (Directory.GetFileSystemEntries(folder) is [])
            Directory.Delete(folder);
    }

    private SealedFile FileOf(int grammar) => new(folder, $"{name}-{grammar}.counts", identity);

    private static StatePair[] ReadPairs(BinaryReader reader)
    {
        var pairs = new StatePair[reader.ReadInt32()];
        reader.ReadExactly(MemoryMarshal.AsBytes(pairs.AsSpan()));
        return pairs;
    }

    private static byte[] Identify(TrainingCorpus corpus, int seed)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(typeof(Checkpoints).Module.ModuleVersionId.ToByteArray());
        hash.AppendData(MemoryMarshal.AsBytes([seed, corpus.Rules.Count, corpus.Vocabulary.Profiles.Count]));
        hash.AppendData(MemoryMarshal.AsBytes(string.Join('\n', corpus.Vocabulary.Lexicon.Forms).AsSpan()));
        foreach (var tree in corpus.Trees)
            hash.AppendData(MemoryMarshal.AsBytes(tree.AsSpan()));
        return hash.GetHashAndReset();
    }
}
