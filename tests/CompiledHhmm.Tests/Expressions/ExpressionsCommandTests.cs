using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Expressions;

namespace CompiledHhmm.Tests.Expressions;

public sealed class ExpressionsCommandTests
{
    private const string Streusle = "streusle/streusle.ud_dev.conllulex";

    [Fact]
    public void Json_has_one_object_for_each_line()
    {
        var outcome = Hhmm.Pipe("Pick it up.\n\nWhich beans were spilled?\n", "expressions", "--lines", "--format", "json");

        Assert.Equal(
            ["""[{"lemma":"pick up","tokens":[0,2]}]""", "[]", """[{"lemma":"spill the beans","tokens":[1,3]}]"""],
            outcome.Out.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)!["expressions"]!.ToJsonString()));
    }

    [Theory, InlineData("utf-8"), InlineData("utf-16")]
    public void A_lexicon_is_read_as_Windows_saves_it(string encoding)
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("mine.txt"), "# Mine\r\n\r\n  Pull_Request \r\n", Encoding.GetEncoding(encoding));
        var outcome = Hhmm.Run(
            "expressions", "--lexicon", folder.PathOf("mine.txt"), "--lexicon-only", "--text", "I gave up two pull requests.");

        Assert.Equal("I gave up two pull requests.\n  Pull_Request\n", outcome.Out);
    }

    [Fact]
    public void Links_earn_credit_one_by_one()
    {
        var score = new LinkScore();
        score.Add(gold: [[0, 1, 2], [4, 7]], found: [[0, 2], [4, 7], [5, 6]]);

        Assert.Equal((new(2, 3), new(1, 3), new(1, 1)), (score.Precision, score.Recall, score.GappyRecall));
        Assert.Equal(400.0 / 9, score.F1, 9);
    }

    [Fact]
    public void A_corpus_is_scored_by_its_strong_expressions()
    {
        string corpus = "# text\n" + Row("1", "Pick", "1:1") + Row("2-3", "itup", "_")
            + Row("2", "it", "_") + Row("3", "up", "1:2");

        Assert.Matches(@"F1 +100\.0\nrecall with gaps +100\.0  1 of 1", Hhmm.Pipe(corpus, "expressions", "eval", "-").Out);
        Assert.Contains(":6: expected word 4", Hhmm.Pipe(corpus + Row("1", "No", "_"), "expressions", "eval", "-").Error);
        Assert.Contains(":1: expected the 19 columns", Hhmm.Pipe("1\tPick", "expressions", "eval", "-").Error);

        static string Row(string id, string word, string strong) =>
            $"{id}\t{word}\t_\t_\t_\t_\t_\t_\t_\t_\t{strong}\t_\t_\t_\t_\t_\t_\t_\t_\n";
    }

    [CorpusFact(Streusle)]
    public void The_links_of_STREUSLE_reach_an_F1_of_48()
    {
        string report = Hhmm.Run("expressions", "eval", Corpora.PathOf(Streusle)).Out;

        Assert.InRange(double.Parse(report.Split('\n')[2]["F1".Length..], CultureInfo.InvariantCulture), 48, 100);
    }
}
