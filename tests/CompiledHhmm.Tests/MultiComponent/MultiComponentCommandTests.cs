using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.MultiComponent;

public sealed class MultiComponentCommandTests
{
    [Fact]
    public void Alone_it_parses_the_papers_sentences()
    {
        var outcome = Hhmm.Run("papers", "mctag");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Contains("likely to sleep? (1 derivation)\n  sleep[0-2: likely[0-0': seem], 1: John]\n", outcome.Out);
    }

    [Fact]
    public void A_sentence_with_an_unknown_word_keeps_its_line()
    {
        var outcome = Hhmm.Run("papers", "mctag", "--text", "Sue to sleep");

        Assert.Equal("Sue to sleep (0 derivations)\n", outcome.Out);
        Assert.Contains("--text:1: no tree has the word 'Sue'", outcome.Error);
    }

    [Theory]
    [InlineData("(S a)\nseems to", ":2: expected a tree in brackets")]
    [InlineData("(S a (S*)) (S*) (S*)", ":1: a set has at most two trees")]
    [InlineData("(S a (S*)) (VP b)", ":1: both trees of a set need a foot")]
    [InlineData("(S*) (VP*)", ":1: the entry has no word")]
    [InlineData("(NP a)", ": no tree without a foot has the root 'S'")]
    public void A_faulty_grammar_is_refused(string grammar, string message)
    {
        using var folder = new TempFolder();
        var outcome = Hhmm.Run("papers", "mctag", "--grammar", folder.Write("g.trees", grammar), "--text", "a");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains($"g.trees{message}", outcome.Error);
    }

    [Theory, InlineData(40, "more than 500000 steps"), InlineData(41, "more than 40 words")]
    public void Too_much_work_is_refused(int words, string message)
    {
        using var folder = new TempFolder();
        string grammar = folder.Write("g.trees", "(S (S a))\n(S (S a (S*))) (S (S (S*) a))");
        var outcome = Hhmm.Pipe(string.Join(' ', Enumerable.Repeat("a", words)), "papers", "mctag", "--grammar", grammar);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
    }
}
