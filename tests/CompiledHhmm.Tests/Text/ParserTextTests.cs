using System.Text;
using CompiledHhmm.English;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Words;
using CsCheck;

namespace CompiledHhmm.Tests.Text;

public sealed class ParserTextTests
{
    private static readonly Parser English = EnglishParser.Instance;

    [Fact]
    public void Its_tokens_feed_a_parser_as_its_text_does()
    {
        const string Text = "We didn't go.";
        var state = English.Tokenize(Text).Aggregate(English.Begin(), (before, token) => before.Advance(token.Text));

        Assert.Equal(English.Measure(Text).Sum(word => word.Surprisal), -state.PrefixLogProbability, precision: 6);
        Assert.Equal(English.Parse(Text).ToJson(), English.ParseTokens(English.Tokenize(Text)).ToJson());
        Assert.Throws<ArgumentNullException>(() => English.ParseTokens([default]));
    }

    [Theory]
    [InlineData("The commit-\ntee's pro-\r\n  posal", "The committee 's proposal", "The committee's proposal")]
    [InlineData("a zorb-\nlingous GOVERN-\nMENT soft\u00AD\nware", "a zorblingous GOVERNMENT software")]
    [InlineData("a well-\nknown Anglo-\nZorb", "a well - known Anglo - Zorb", "a well-known Anglo-Zorb")]
    [InlineData("pre-\nand anti-\nwater", "pre - and anti-water", "pre- and anti-water")]
    [InlineData("in 1914-\n1918, so -\nthen", "in 1914 - 1918 , so - then", "in 1914- 1918, so - then")]
    public void A_word_that_a_line_breaks_is_rejoined(string text, string tokens, string? joined = null)
    {
        var tree = Assert.Single(English.ParseText(text, Preset.Fast)).Tree;

        Assert.Equal((tokens, joined ?? tokens, text.Length), (string.Join(' ', tree.Tokens), tree.Text, tree.End));
    }

    [Fact]
    public void Users_add_abbreviations()
    {
        const string Text = "Ask Sra. Ruiz or the Verw. It helps.";
        var parser = English.WithAbbreviations("sra.", "Verw");

        Assert.Equal(3, English.SplitSentences(Text).Count());
        Assert.Equal(["Ask Sra. Ruiz or the Verw .", "It helps ."], parser.SplitSentences(Text).Select(s => string.Join(' ', s)));
        Assert.Equal(2, parser.WithStoreDecoder().SplitSentences(new StringReader(Text)).Count());
        Assert.Equal(
            string.Concat(parser.ParseText(Text).Select(parse => $"{parse}\n")),
            Hhmm.Pipe(Text, "parse", "--abbreviations", "sra., Verw").Out);
        Assert.Throws<ArgumentException>(() => English.WithAbbreviations("et al."));
        Assert.Equal(2, Hhmm.Pipe(Text, "parse", "--abbreviations", "et al.").ExitCode);
    }

    [Fact]
    public void Threads_keep_the_order_and_raise_a_fault_in_its_turn()
    {
        string[] sentences = [.. Enumerable.Range(0, 40).Select(n => $"We saw {string.Join(", ", Enumerable.Range(n, n % 7))}.")];
        List<string> parsed = [];

        Assert.Throws<ArgumentNullException>(() =>
        {
            foreach (var parse in English.ParseAll(sentences.Append(null!).Select(English.Tokenize), Preset.Fast, threads: 4))
                parsed.Add($"{parse}");
        });
        Assert.Equal(sentences.Select(sentence => $"{English.Parse(sentence, Preset.Fast)}"), parsed);
    }

    [Fact]
    public async Task Threads_let_go_of_an_endless_source_when_the_caller_stops()
    {
        TaskCompletionSource released = new();

        Assert.Equal(3, English.ParseAll(Endless(), Preset.Fast, threads: 2).Take(3).Count());
        await released.Task.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.ThrowsAny<OperationCanceledException>(() => English.ParseAll(Endless(), cancellation: new(true)).Count());

        IEnumerable<Token[]> Endless()
        {
            try
            {
                while (true)
                    yield return [new("Yes", 0)];
            }
            finally
            {
                released.TrySetResult();
            }
        }
    }

    [Fact]
    public void Accents_are_composed_as_ICU_composes_them()
    {
        // The blocks of Latin, Greek, Cyrillic, Hebrew, Indic scripts, Hangul and kana have been stable for many versions.
        string[] characters = [.. Enumerable.Range(' ', 0x700 - ' ').Concat(Enumerable.Range(0x900, 0x900))
            .Concat(Enumerable.Range(0x1E00, 0x1300)).Concat(Enumerable.Range(0xAC00, 100)).Select(code => $"{(char)code}")];
        string[] unstable = [.. characters.Select(each => each.Normalize(NormalizationForm.FormD)).Except(characters)];
        Assert.All(characters.Concat(unstable), each => Assert.Equal(each.Normalize(), NormalForm.Compose(each)));

        string[] parts = [.. unstable.SelectMany(each => (string[])[each[..1], each[1..], each.Normalize()])];
        Gen.Int[0, parts.Length - 1].Array[1, 5].Select(picks => string.Concat(picks.Select(pick => parts[pick])))
            .ForAll(20_000, text => Assert.Equal(text.Normalize(), NormalForm.Compose(text)));
    }
}
