using System.IO.Compression;
using CompiledHhmm.Speech.Language;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Language;

/// <summary>The fixture is <see cref="ArpaTests.Small"/>, converted by <c>sphinx_lm_convert</c> and packed with gzip.</summary>
public sealed class SphinxTests
{
    private static readonly byte[] Binary = Unpack();

    [Theory, InlineData(""), InlineData("a café"), InlineData("café a a"), InlineData("a tea café café")]
    public void A_binary_model_scores_as_the_text_that_it_was_made_from(string sentence)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.PathOf("small.lm.bin"), Binary);
        string[] words = sentence.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(
            RandomNgrams.Read(ArpaTests.Small).Score(words), NgramModel.Load(folder.PathOf("small.lm.bin")).Score(words), 1e-3);
    }

    [Fact]
    public void A_damaged_model_is_refused_or_usable()
    {
        Assert.Contains("truncated", Assert.Throws<InputException>(() => Read(Binary[..^3])).Message);

        // The middle of the file is tables of weights, and its structure lies at the two ends.
        var random = new Random(1);
        for (int round = 0; round < Seeded.Fuzz(100); round++)
        {
            byte[] bytes = [.. Binary];
            bytes[round % 4 == 0 ? random.Next(19, 36) : bytes.Length - random.Next(1, 160)] ^= (byte)(1 << random.Next(8));
            var fault = Record.Exception(() => Read(bytes).Score(["a", "café", "a"]));
            Assert.True(fault is null or InputException, fault?.ToString());
        }

        static NgramModel Read(byte[] bytes) => new SphinxReader(bytes, "small.lm.bin", default).Read();
    }

    private static byte[] Unpack()
    {
        string path = Path.Combine(Corpora.Checkout, "tests", "CompiledHhmm.Tests", "Language", "small.lm.bin.gz");
        using var packed = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        return bytes.ToArray();
    }
}
