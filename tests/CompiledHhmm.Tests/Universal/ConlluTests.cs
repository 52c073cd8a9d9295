using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Universal;

public class ConlluTests
{
    private const string Ewt = "ewt/en_ewt-ud-dev.conllu";

    [Fact]
    public void A_contraction_is_a_multiword_token() => Assert.Equal(
        """
        # sent_id = 1
        # text = They didn't.
        1 They they PRON PRP Case=Nom|Number=Plur|Person=3|PronType=Prs 2 nsubj _ _
        2-3 didn't _ _ _ _ _ _ _ SpaceAfter=No
        2 did do VERB VBD Mood=Ind|Number=Plur|Person=3|Tense=Past|VerbForm=Fin 0 root _ _
        3 n't not PART RB Polarity=Neg 2 advmod _ _
        4 . . PUNCT . _ 2 punct _ _


        """,
        Hhmm.Run("parse", "--format", "conllu", "--text", "They didn't.").Out.Replace('\t', ' '));

    [Theory]
    [InlineData("1 3", "--threads", "2")]
    [InlineData("1-1 1-2 3-1 3-2", "--kbest", "2")]
    public void Each_tree_has_its_own_id(string ids, string option, string value)
    {
        const string Text = "I saw men with hats.\n\nI fed the dog in the park.\n";
        string[] lines = Hhmm.Pipe(Text, "parse", "--lines", "--format", "conllu", option, value).Out.Split('\n');
        Assert.Equal(ids.Split(' ').Select(id => $"# sent_id = {id}"), lines.Where(line => line.Contains("sent_id")));
    }

    [Fact]
    public void A_grammar_without_Penn_tags_is_refused()
    {
        string grammar = Path.Combine(Corpora.Checkout, "grammars", "if-then.pcfg");
        var outcome = Hhmm.Run("parse", "--format", "conllu", "--grammar", grammar, "--text", "x");
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains("has no Penn Treebank tags", outcome.Error);
    }

    [CorpusFact(Ewt)]
    public void Web_text_is_analysed_as_in_its_treebank()
    {
        var gold = Rows(File.ReadAllText(Corpora.PathOf(Ewt)));
        string words = string.Concat(gold.Select(row => (row[0] == "1" ? "\n" : " ") + row[1]));
        var pairs = gold.Zip(Rows(Hhmm.Pipe(words, "parse", "--tokenized", "--format", "conllu").Out)).ToList();
        Assert.InRange(Share((one, other) => one[6] == other[6] && one[7].Split(':')[0] == other[7].Split(':')[0]), 0.80, 1);
        Assert.InRange(Share((one, other) => one[3] == other[3]), 0.94, 1);
        Assert.InRange(Share((one, other) => one[2] == other[2]), 0.96, 1);

        double Share(Func<string[], string[], bool> agree) =>
            pairs.Count(pair => agree(pair.First, pair.Second)) / (double)gold.Count;
    }

    private static List<string[]> Rows(string conllu) =>
        [.. conllu.Split('\n').Select(line => line.Split('\t')).Where(row => row.Length == 10 && row[0].All(char.IsAsciiDigit))];
}
