using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Tests.Scoring;

public sealed class SentenceScorerTests
{
    private const string Gold = "(ROOT (S (NP-SBJ (D the) (N dog)) (, ,) (VP (V gave) (NP (-NONE- *)) (PRT (R up)))))";

    [Theory]
    [InlineData("( (S (NP (D the) (N dog) (, ,)) (VP (V gave) (ADVP (R up)))))", 4, 4, 0, 4)]
    [InlineData("(TOP (S (NP (D the) (V dog)) (N ,) (VP (V gave) (PRT (, up)))))", 4, 4, 0, 2)]
    [InlineData("(S (NP (NP (D the) (N dog))) (, ,) (XP (V gave) (R up)))", 2, 4, 0, 4)]
    [InlineData("(S (D the) (VP (N dog) (, ,) (V gave)) (R up))", 1, 2, 1, 4)]
    public void Counts_by_the_conventions_of_Collins(string predicted, int matched, int brackets, int crossing, int tags) =>
        Assert.Equal(
            new SentenceScore(Length: 5, Words: 4, Gold: 4)
            {
                Matched = matched,
                Predicted = brackets,
                Crossing = crossing,
                CorrectTags = tags,
            },
            Score(ScoringRules.Collins, Gold, predicted));

    [Fact]
    public void Under_a_parameter_file_a_mistagged_comma_is_an_error() =>
        Assert.Equal("1 gold words but 2 predicted", Score(Rules("DELETE_LABEL ,"), "(S (A a) (, ,))", "(S (A a) (N ,))").Cause);

    [Theory]
    [InlineData("LABELED 1", 0)]
    [InlineData("LABELED 0", 1)]
    [InlineData("# either way round\nEQ_LABEL T S", 1)]
    public void A_parameter_file_says_which_labels_match(string parameters, int matched) =>
        Assert.Equal(matched, Score(Rules(parameters), "(S (A a))", "(T (A a))").Matched);

    [Theory]
    [InlineData("LABELLED 1")]
    [InlineData("CUTOFF_LEN forty")]
    [InlineData("EQ_LABEL ADVP")]
    public void A_bad_setting_is_refused_with_its_line(string setting) =>
        Assert.Equal(2, Assert.Throws<InputException>(() => Rules("DEBUG 0\n" + setting)).Line);

    [Fact]
    public void An_empty_parameter_file_is_refused() =>
        Assert.Equal("holds no settings", Assert.Throws<InputException>(() => Rules("# nothing\n")).Cause);

    [Theory]
    [InlineData("-LRB-", "(", true)]
    [InlineData("a-RSB-", "a]", true)]
    [InlineData("-LRB-", "[", false)]
    public void A_bracket_is_the_same_word_as_its_escape(string gold, string predicted, bool same) =>
        Assert.Equal(same, ScoringRules.Collins.SameWord(gold, predicted));

    [Fact]
    public void F1_counts_the_brackets_of_a_failed_sentence_as_missed()
    {
        var gold = Penn.Tree(Gold);
        var respelled = Penn.Tree(Gold.Replace("dog", "UNK"));

        var score = BracketScore.Of([(gold, respelled), (gold, null), (gold, Penn.Tree("(S (N dog))"))]);

        Assert.Equal(new BracketScore(Matched: 4, Gold: 12, Predicted: 4, Failed: 2), score);
        Assert.Equal(50, score.F1);
    }

    [Fact]
    public void A_tree_deeper_than_the_call_stack_is_scored()
    {
        var deep = Penn.Chain(50_000);

        Assert.Equal(new BracketScore(1, 1, 50_000, 0), BracketScore.Of([(new Tree("S", [.. deep.Leaves()]), deep)]));
    }

    [Fact]
    public void An_annotated_tree_agrees_wholly_with_its_plain_form() => RandomTrees.Annotated.ForAll(tree =>
    {
        var score = new SentenceScorer(ScoringRules.Collins).Score(tree, PlainTree.Of(tree) is { } plain ? [plain] : []);

        Assert.Equal(score with { Matched = score.Gold, Predicted = score.Gold, Crossing = 0, CorrectTags = score.Words }, score);
    });

    [Fact]
    public void Crossings_are_those_found_by_trying_every_pair() => RandomTrees.Annotated.ForAll(gold =>
    {
        var random = new Random(gold.Nodes().Count());
        List<Tree> parts = [.. gold.Leaves()];
        while (parts.Count > 1)
        {
            int at = random.Next(parts.Count - 1);
            parts[at] = new Tree("X", [parts[at], parts[at + 1]]);
            parts.RemoveAt(at + 1);
        }

        Assert.Equal(
            Bracketing.Of(parts).Brackets.Count(bracket => Bracketing.Of(gold).Brackets.Any(bracket.Crosses)),
            new SentenceScorer(new ScoringRules()).Score(gold, parts).Crossing);
    });

    private static ScoringRules Rules(string text) => ParameterFile.Read(new StringReader(text), "test.prm");

    private static SentenceScore Score(ScoringRules rules, string gold, string predicted) =>
        new SentenceScorer(rules).Score(Penn.Tree(gold), [Penn.Tree(predicted)]);
}
