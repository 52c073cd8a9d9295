using System.Text;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Text;
using CsCheck;

namespace CompiledHhmm.Tests.Text;

public class TextProperties
{
    private static readonly string[] Pieces =
    [
        .. "a I The he said Mr etc No U.S n't 's s cannot 1 25 000 pm www. http:// .com :)".Split(' '),
        .. "é \u0301 \u200D 😀 🇮 𐌰 你 。 … “ ” ’".Split(' '),
        .. ".....,,?!:;-/&@#$+_*'\"`()[]<".Select(mark => mark.ToString()),
        .. "        \n\n\n\t\u00A0\u200B\u0007".Select(blank => blank.ToString()),
    ];

    private static readonly Gen<string> Prose =
        Gen.Int[0, Pieces.Length - 1].Array[0, 60].Select(picks => string.Concat(picks.Select(pick => Pieces[pick])));

    // Any code units at all, lone surrogates among them.
    private static readonly Gen<string> Noise =
        Gen.Char[char.MinValue, char.MaxValue].Array[0, 30].Select(units => new string(units));

    [Fact]
    public void Tokens_are_ordered_slices_that_leave_out_only_blanks() => ForAll(Gen.OneOf(Prose, Noise), text =>
    {
        AssertCovers(text, Tokenizer.Tokenize(text));
        AssertCovers(text, Tokenizer.SplitAtWhiteSpace(text));
        AssertCovers(text, Split(text).SelectMany(sentence => sentence));
    });

    [Fact]
    public void The_size_of_reads_changes_nothing() => ForAll(Gen.Select(Prose, Gen.Int[1, 9]), sample =>
    {
        var (text, chunkLength) = sample;
        using var reader = TextInput.Open(new FakePipe(Encoding.UTF8.GetBytes(text), chunkLength), "in");
        Assert.Equal(Split(text), SentenceSplitter.Split(reader));
    });

    [Fact]
    public void The_style_of_line_ends_changes_only_offsets() => ForAll(Prose, text =>
    {
        Assert.Equal(Spellings(text), Spellings(text.Replace("\n", "\r\n")));
        Assert.Equal(Spellings(text), Spellings(text.Replace("\n", "\r")));
    });

    private static void ForAll<T>(Gen<T> samples, Action<T> check) => samples.ForAll(3000, check);

    private static Token[][] Split(string text) => [.. SentenceSplitter.Split(new StringReader(text))];

    private static IEnumerable<string> Spellings(string text) => Split(text).Select(sentence => string.Join(' ', sentence));

    private static void AssertCovers(string text, IEnumerable<Token> tokens)
    {
        int end = 0;
        foreach (var token in tokens)
        {
            Assert.All(text[end..(int)token.Start], c => Assert.True(Characters.IsBlank(c)));
            end = (int)token.End;
            string spelt = text[(int)token.Start..end];
            Assert.Equal(spelt.Contains('\n') ? string.Concat(spelt.Where(c => !Characters.IsBlank(c))) : spelt, token.Text);
            Assert.NotEmpty(token.Text);
            Assert.DoesNotContain(token.Text, char.IsWhiteSpace);
        }

        Assert.All(text[end..], c => Assert.True(Characters.IsBlank(c)));
    }
}
