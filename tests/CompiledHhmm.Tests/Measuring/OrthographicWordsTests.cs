using CompiledHhmm.English;

namespace CompiledHhmm.Tests.Measuring;

public sealed class OrthographicWordsTests
{
    private static readonly Parser English = EnglishParser.Instance;

    [Fact]
    public void A_word_keeps_its_spelling_and_sums_its_tokens()
    {
        var before = English.Begin().Advance("She");
        var after = before.Advance("did").Advance("n’t").Advance(",");

        var words = English.Measure(" She didn’t,\tZorblax-like. ");

        Assert.Equal(["She", "didn’t,", "Zorblax-like."], words.Select(word => word.Word));
        Assert.Equal([false, false, true], words.Select(word => word.IsUnknown));
        Assert.Equal(before.PrefixLogProbability - after.PrefixLogProbability, words[1].Surprisal, 1e-9);
        Assert.Equal(after.Measure().Entropy, words[1].Entropy);
    }

    [Fact]
    public void Blank_text_has_no_words() => Assert.Empty(English.Measure(" \n"));

    [Fact]
    public void Measuring_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() =>
            English.Measure("Dogs bark.", default, new CancellationToken(canceled: true)));
}
