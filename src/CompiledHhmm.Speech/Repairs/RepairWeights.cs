using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using CompiledHhmm.Speech.Repairs.Choosing;
using CompiledHhmm.Speech.Repairs.Evidence;

namespace CompiledHhmm.Speech.Repairs;

/// <summary>
/// All of a repair model but its grammar. Its file is a header line, a DEFLATE stream of a fixed size (the scorers at half
/// precision, then the counts), and the SHA-256 of both. A change to any feature needs a new version in the header.
/// </summary>
/// <param name="Collocations">The word sequences of fluent text.</param>
/// <param name="Filter">Scores every possible repair by a glance at its words.</param>
/// <param name="Reranker">Scores those on the shortlist by all the evidence.</param>
internal sealed record RepairWeights(Collocations Collocations, Scorer Filter, Scorer Reranker)
{
    public const string Extension = ".repairs";

    public const int RerankerBlocks = 4;

    /// <summary>More than the contents could take even unpacked.</summary>
    private const int MostBytes = 16 << 20;

    private static ReadOnlySpan<byte> Header => "hhmm-repairs 1\n"u8;

    public static RepairWeights Blank() => new(new(new byte[Collocations.Slots]), new(1), new(RerankerBlocks * Scorer.Block));

    public static RepairWeights Read(Stream stream, string name)
    {
        byte[] file = new BinaryReader(stream).ReadBytes(MostBytes);
        int end = file.Length - SHA256.HashSizeInBytes;
        if (!file.AsSpan().StartsWith(Header))
        {
            throw new InputException(name, 0, file.AsSpan().StartsWith(Header[..^2])
                ? "these repair weights are of another version; train them again"
                : "this is not a file of repair weights; 'hhmm clean train' writes one");
        }

        bool isWhole = end >= Header.Length && file.AsSpan(end).SequenceEqual(SHA256.HashData(file.AsSpan(0, end)));
        return (isWhole ? Unpack(new MemoryStream(file, Header.Length, end - Header.Length)) : null)
            ?? throw new InputException(name, 0, "the repair weights are truncated or damaged; copy or train them again");
    }

    public void Write(Stream stream)
    {
        using var file = new MemoryStream();
        file.Write(Header);
        using (var packed = new DeflateStream(file, CompressionLevel.SmallestSize, leaveOpen: true))
        {
            foreach (var scorer in (Scorer[])[Filter, Reranker])
                packed.Write(MemoryMarshal.AsBytes(Array.ConvertAll(scorer.Weights, weight => (Half)weight).AsSpan()));
            packed.Write(Collocations.Counts);
        }

        file.Write(SHA256.HashData(file.ToArray()));
        file.WriteTo(stream);
    }

    private static RepairWeights? Unpack(Stream contents)
    {
        var weights = Blank();
        using var packed = new DeflateStream(contents, CompressionMode.Decompress);
        try
        {
            foreach (var scorer in (Scorer[])[weights.Filter, weights.Reranker])
            {
                var halves = new Half[scorer.Weights.Length];
                packed.ReadExactly(MemoryMarshal.AsBytes(halves.AsSpan()));
                if (!Array.TrueForAll(halves, Half.IsFinite))
                    return null;
                Array.ConvertAll(halves, half => (float)half).CopyTo(scorer.Weights, 0);
            }

            packed.ReadExactly(weights.Collocations.Counts);
            return weights;
        }
        catch (Exception fault) when (fault is InvalidDataException or EndOfStreamException)
        {
            return null;
        }
    }
}
