using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Segmenting;

public sealed class SegmenterTests
{
    [Fact]
    public void Unpruned_no_other_segmentation_is_likelier()
    {
        using var grammar = Ambiguous();
        var random = new Random(1);
        for (int trial = 0; trial < 40; trial++)
        {
            string[] words = random.GetItems(["fish", "people", "swim"], 8);
            double found = grammar.Parser.Segment(words, Preset.Exact).Sum(parse => parse.LogProbability);

            Assert.True(double.IsFinite(found));
            Assert.Equal(EverySegmentation(words).Max(), found, 1e-3);
        }

        IEnumerable<double> EverySegmentation(string[] words) => words is [] ? [0] :
            from length in Enumerable.Range(1, words.Length)
            let first = grammar.Parser.ParseWords(words[..length], Preset.Exact).LogProbability
            from rest in EverySegmentation(words[length..])
            select first + rest;
    }

    [Fact]
    public void The_unwritten_stop_is_the_models_own()
    {
        using var grammar = new TinyTreebank(
            (1, "(ROOT (S (N Hundar) (V gelta) (END ።)))"),
            (1, "(ROOT (S (N Kettir) (V sjá) (N fugla) (END ።)))"));

        Assert.Equal(
            ["hundar gelta", "kettir sjá fugla", "hundar gelta"],
            grammar.Parser.Segment("hundar gelta kettir sjá fugla hundar gelta".Split(' ')).Select(parse => parse.Tree.Text));
    }

    [Theory]
    [InlineData("people")]
    [InlineData("swim")]
    [InlineData("☃")]
    public void An_endless_text_is_handed_on_within_the_lag(string word)
    {
        using var grammar = Ambiguous();
        int read = 0, handed = 0;
        foreach (var parse in grammar.Parser.Segment(Endless()).TakeWhile(_ => handed < 3 * Segmenter.MaxLag))
        {
            Assert.InRange(parse.Tree.Tokens.Count(), 1, Segmenter.MaxLength);
            Assert.Equal(handed * (word.Length + 1), parse.Tree.Tokens.First().Start);
            handed += parse.Tree.Tokens.Count();
        }

        IEnumerable<string> Endless()
        {
            while (true)
            {
                Assert.InRange(++read - handed, 1, Segmenter.MaxLag);
                yield return word;
            }
        }
    }

    [Fact]
    public void No_words_give_no_sentence_and_the_work_can_be_cancelled()
    {
        using var grammar = Ambiguous();

        Assert.Empty(grammar.Parser.Segment([]));
        Assert.Throws<OperationCanceledException>(() =>
            grammar.Parser.Segment(["fish"], cancellation: new(canceled: true)).ToList());
    }

    [Fact]
    public void The_command_keeps_every_token_and_its_offset()
    {
        using var grammar = Ambiguous();
        string[] call =
            ["parse", "--grammar", grammar.Model, "--format", "json", "--text", "people  swim people swim\n\npeople   swim"];
        string whole = Hhmm.Run(call).Out, cut = Hhmm.Run([.. call, "--segment"]).Out;

        Assert.Equal((2, 3), (whole.Count('\n'), cut.Count('\n')));
        Assert.Equal(Starts(whole), Starts(cut));
        Assert.Contains("35", Starts(cut));

        static SortedSet<string> Starts(string json) =>
            [.. json.Split("\"start\":")[1..].Select(rest => rest.Split(',')[0].Trim())];
    }

    private static TinyTreebank Ambiguous() => new(
        (1, "(ROOT (S (VP (V swim))))"),
        (1, "(ROOT (S (VP (V fish) (NP (N fish)))))"),
        (5, "(ROOT (S (NP (N people)) (VP (V swim))))"),
        (2, "(ROOT (S (NP (N fish) (NP (N people))) (VP (V fish))))"));
}
