using System.Security.Cryptography;
using System.Text;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Tests.Scoring;

/// <summary>The expected rows are what the program built from EVALB's source prints.</summary>
public sealed class EvalbTests : IDisposable
{
    private const string Gold = "(TOP (S (NP (NP (NNS dogs) (POS ')) (NNS bowls)) (VP (VBD broke))))";
    private const string Misquoted = "(TOP (S (NP (NP (NNS dogs) ('' ')) (NNS bowls)) (VP (VBD broke))))";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_total_of_crossings_counts_brackets()
    {
        var scores = Score(
            "DELETE_LABEL TOP",
            ("(TOP (S (NP (D a) (N cat)) (VP (V ate) (N it))))", "(TOP (S (D a) (VP (N cat) (V ate)) (N it)))"),
            (Gold, Gold),
            (Gold, Gold));

        Assert.Contains("\n                 81.82  90.00      9    11    10      1     12    12   100.00\n", scores.ToString());
        Assert.Equal((new BracketScore(9, 11, 10, Failed: 0), 100), (scores.Brackets, scores.TagAccuracy));
    }

    [Theory]
    [InlineData(Gold, Misquoted)]
    [InlineData(Misquoted, Gold)]
    public void A_quote_that_only_one_tree_deletes_is_put_back(string gold, string predicted)
    {
        const string Deletions = "DELETE_LABEL TOP\nDELETE_LABEL ''\n";

        Assert.Equal(new BracketScore(0, 0, 0, Failed: 1), Score(Deletions, (gold, predicted)).Brackets);
        Assert.Contains(
            "\n   1    4    0  100.00 100.00     4      4    4      0      4     3    75.00\n",
            Score(Deletions + "QUOTE_LABEL ''\nQUOTE_LABEL POS", (gold, predicted)).ToString());
    }

    [Fact]
    public void A_label_that_equals_a_deleted_one_is_deleted_too() =>
        Assert.Equal(4, Score("DELETE_LABEL ROOT\nEQ_LABEL ROOT TOP", (Gold, Gold)).Brackets.Gold);

    /// <summary>The hash is that of EVALB's own report, with its limits on errors and on a word's length raised.</summary>
    [CorpusFact("berkeley")]
    public void A_thousand_real_parses_get_the_report_of_EVALB_to_the_byte()
    {
        var pairs = Trees("masc/dev.gold").Zip(Trees("berkeley/sm1.dev.viterbi"), (gold, parse) => (gold, (Tree?)parse));

        string report = $"{Evalb.Score(pairs.Take(1_000), Corpora.PathOf("evalb/COLLINS.prm"))}";

        Assert.Equal(
            "b40de5c367c321e4996d6dffeb2f5773ec438c3a03fb0a5f8b5dffa2165f97aa",
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(report))));

        static IEnumerable<Tree> Trees(string file) => Treebank.ReadTrees(Corpora.PathOf(file));
    }

    private Evalb Score(string parameters, params (string Gold, string Predicted)[] pairs) => Evalb.Score(
        pairs.Select(pair => (Tree.FromPenn(pair.Gold), (Tree?)Tree.FromPenn(pair.Predicted))), folder.Write("a.prm", parameters));
}
