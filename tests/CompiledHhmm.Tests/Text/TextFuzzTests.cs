using System.Text;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Text;

namespace CompiledHhmm.Tests.Text;

public class TextFuzzTests
{
    private const string Sample = "“Mr. Lee’s café isn't open,” she said.\r\n\r\nSee http://a.org/(b), or pay €3.50…\n";

    private static readonly string[] Pieces = ["\0", "\r", "\n", "\uFEFF", "\uFFFE", "é", "😀", "\u200D", ".", "'", "(", " "];

    [Theory]
    [InlineData(65001, false), InlineData(65001, true)]
    [InlineData(1252, false), InlineData(1200, false), InlineData(12000, false)]
    public void Damaged_text_is_refused_or_split_with_nothing_lost(int codePage, bool isPacked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] whole = [.. encoding is UTF8Encoding ? [] : encoding.GetPreamble(), .. encoding.GetBytes(Sample)];
        int refused = 0, rounds = Seeded.Fuzz(400);
        Assert.All(Enumerable.Range(0, rounds), seed =>
        {
            byte[] bytes = Mutations.Of(isPacked ? TextInputTests.Pack(whole) : whole, seed, Pieces);
            string? text = Read(bytes, chunkLength: 4096);
            refused += text is null ? 1 : 0;
            if (text is not null)
                Assert.Equal(Unspaced(text), Unspaced(string.Concat(SentenceSplitter.Split(text).SelectMany(tokens => tokens))));

            // Only UTF-16 without a mark depends on how much of its start has arrived.
            if (!isPacked && codePage is 65001 or 1252 && !bytes.Contains((byte)0))
                Assert.Equal(text, Read(bytes, chunkLength: 1 + seed % 3));
        });
        Assert.InRange(refused, rounds / 20, isPacked ? rounds : rounds - rounds / 50);
    }

    private static string Unspaced(string text) => string.Concat(text.Where(c => !Characters.IsBlank(c)));

    private static string? Read(byte[] bytes, int chunkLength)
    {
        try
        {
            using var reader = TextInput.Open(new FakePipe(bytes, chunkLength), "in");
            return reader.ReadToEnd();
        }
        catch (InputException)
        {
            return null;
        }
    }
}
