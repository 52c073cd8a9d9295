using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.SelfTraining;

namespace CompiledHhmm.Tests.Training;

public sealed class EnglishTreesTests
{
    [Theory]
    [InlineData("(PP (IN in) (NP (NN 1984)))", "(PP (IN in) (NP (CD 1984)))")]
    [InlineData("(NP ($ $) (NN 3m))", "(NP ($ $) (CD 3m))")]
    [InlineData("(VP (VBP is) (NP (NN 3D)))", "(VP (VBZ is) (NP (NN 3D)))")]
    public void Tags_are_corrected_by_rule(string tree, string corrected) =>
        Assert.Equal(corrected, EnglishTrees.CorrectTags(Penn.Tree(tree)).ToString());

    [Fact]
    public void An_infinitive_gives_a_command() => Assert.Equal(
        "(ROOT (S (VP (VB Wash) (NP (PRP it))) (. .)))",
        EnglishTrees.Imperative(
            Penn.Tree("(ROOT (S (NP (PRP I)) (VP (VBP try) (S (VP (TO to) (VP (VB wash) (NP (PRP it))))))))"))?.ToString());

    [Fact]
    public void A_clause_in_the_present_gives_a_headline() => Assert.Equal(
        "(ROOT (S (NP (NN dog)) (VP (VBZ bites) (NP (NN man)))))",
        $"{EnglishTrees.Headline(Penn.Tree("(ROOT (S (NP (DT The) (NN dog)) (VP (VBZ bites) (NP (DT a) (NN man))) (. .)))"))}");

    [Theory]
    [InlineData("(S (NP (NP (NN cake)) (VP (VBN eaten))) (VP (VP (VBD fell)) (CC and) (VP (VBD broke))))", true)]
    [InlineData("(S (NP (NN cake)) (VP (VBD fell)) (VP (VBD broke)))", false)]
    [InlineData("(NP (NP (NN cake)) (VP (VP (VBD fell)) (ADVP (RB down))))", false)]
    [InlineData("(S (VP (NP (NN cake))))", false)]
    public void Trees_that_English_does_not_allow_are_told_apart(string tree, bool isAllowed) =>
        Assert.Equal(isAllowed, EnglishTrees.IsWellFormed(Penn.Tree(tree)));

    [Fact]
    public void Number_runs_from_the_head_noun_to_the_verb_and_passes_a_nearer_noun_by()
    {
        var corpus = new TrainingCorpus([Clause("NNS dogs", "NN gate", "VBP bark")], marksAgreement: true);

        Assert.Equal(
            ["NP Plural", "NP Plural", "VP Plural"],
            corpus.Trees[0].Where(node => node.Mark != Mark.None)
                .Select(node => $"{corpus.Categories[node.Category].Label} {node.Mark}"));
    }

    [Fact]
    public void A_marked_grammar_prefers_the_verb_that_agrees_with_the_head_after_a_noun_of_the_other_number()
    {
        // In training, the nearer noun always has the head's number.
        Tree[] trees = [.. Enumerable.Range(0, 60).Select(index =>
            index % 2 == 0 ? Clause("NNS dogs", "NNS gates", "VBP bark") : Clause("NN dog", "NN gate", "VBZ barks"))];

        var parser = new ModelTrainer { Cycles = 0, IsEnglish = true }.Train(trees).Parser;

        Assert.True(Surprisal("the dogs at the gate bark") + 2 < Surprisal("the dogs at the gate barks"));
        Assert.True(Surprisal("the dog at the gates barks") + 2 < Surprisal("the dog at the gates bark"));

        double Surprisal(string sentence) => parser.Measure(sentence, Preset.Exact)[^1].Surprisal;
    }

    private static Tree Clause(string head, string nearer, string verb) =>
        Penn.Tree($"(ROOT (S (NP (NP (DT the) ({head})) (PP (IN at) (NP (DT the) ({nearer})))) (VP ({verb}))))");
}
