using CompiledHhmm.English;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Tests.English;

/// <summary>What the English model knows beyond its treebank.</summary>
public sealed class KnowledgeTests
{
    private static readonly EnglishParser Parser = EnglishParser.Instance;

    [Theory]
    [InlineData("We can picnic here.", "picnic", "VB")]
    [InlineData("He will referee the match.", "referee", "VB")]
    [InlineData("Text me the address.", "Text", "VB")]
    [InlineData("Water the plants on Monday.", "Water", "VB")]
    [InlineData("Storm Closes Schools", "Closes", "VBZ")]
    [InlineData("Theyre at home.", "re", "VBP")]
    [InlineData("The bridge opened in 1932.", "1932", "CD")]
    [InlineData("The firm owes £2.3bn this year.", "bn", "CD")]
    [InlineData("They paid $40k for it.", "k", "CD")]
    [InlineData("They met John Smith in New York.", "New", "NNP")]
    public void A_word_gets_the_tag_that_its_place_calls_for(string sentence, string word, string tag) =>
        Assert.All([Preset.Fast, Preset.Balanced, Preset.Accurate], preset =>
            Assert.Equal(tag, Parser.Parse(sentence, preset).Tree.Nodes().Single(node => node.Token?.Text == word).Label));

    [Theory]
    [InlineData("The roads to the village", "are", "is")]
    [InlineData("The road to the villages", "is", "are")]
    [InlineData("The children who saw the dog", "were", "was")]
    public void A_verb_that_agrees_with_its_subject_is_the_likelier(string subject, string right, string wrong) =>
        Assert.True(Parser.Measure($"{subject} {right}")[^1].Surprisal < Parser.Measure($"{subject} {wrong}")[^1].Surprisal);

    [Fact]
    public void A_guided_parse_has_the_probability_of_all_analyses_and_not_just_its_forest()
    {
        string[] words = ["works", "It", "."];
        var state = words.Aggregate(Parser.Begin(), (state, word) => state.Advance(word));

        Assert.Equal(state.PrefixLogProbability + Math.Log2(state.EndProbability), Parser.ParseWords(words).LogProbability, 0.2);
    }

    [CorpusFact("masc/dev.gold")]
    public void MASC_in_Title_Case_loses_little()
    {
        Tree[] gold = [.. Treebank.Read([Corpora.PathOf("masc/dev.gold")]).Select(entry => entry.Tree)];

        Assert.InRange(F1(word => char.ToUpperInvariant(word[0]) + word[1..]), F1(word => word) - 2, 100);

        double F1(Func<string, string> spell) => BracketScore.Of(gold.Select(tree =>
            (Upper(tree), (Tree?)Upper(Parser.ParseWords(tree.Tokens.Select(token => spell(token.Text))).Tree)))).F1;

        static Tree Upper(Tree tree) => Penn.Tree(tree.ToString().ToUpperInvariant());
    }
}
