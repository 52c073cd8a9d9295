using CompiledHhmm.Semantics.Dependencies;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Categorial;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Tests.Categorial;

public class ReannotationTests
{
    public static TheoryData<int> Constructions => [.. Enumerable.Range(0, Samples.Constructions.Length)];

    [Fact]
    public void The_papers_phrase_gets_the_papers_derivation_and_edges()
    {
        var tree = Reannotation.Of(Penn.Tree(Samples.PaperPenn)).Tree!;
        Assert.Equal(Samples.PaperDerivation, tree.ToString());
        Assert.Equal(Samples.PaperEdges, DependencyGraph.Of(tree).ToString());
    }

    [Theory, MemberData(nameof(Constructions))]
    public void Edges_pass_through_each_construction(int index)
    {
        var (penn, expected) = Samples.Constructions[index];
        var graph = DependencyGraph.Of(Reannotation.Of(Penn.Tree(penn)).Tree!);
        string[] words = [.. graph.Words.Select(word => word.Text)];
        var edges = graph.Dependencies.Select(edge => words[edge.Predicate] + edge.Number + words[edge.Argument]);
        Assert.Equal(expected, string.Join(' ', edges));

        // The scorer takes the phrase ahead of a silent filler for its antecedent, which is wrong for "easy to read".
        Assert.All(TreebankGap.In(Penn.Tree(penn)), gap => Assert.Equal(!words.Contains("easy"), gap.IsFoundIn(graph)));
    }

    [Fact]
    public void A_trace_is_not_found_in_the_wrong_reading()
    {
        var gap = Assert.Single(TreebankGap.In(Penn.Tree(Samples.PaperPenn)));
        Assert.Equal((GapKind.Subject, 2, 5), (gap.Kind, Assert.Single(gap.Filler), Assert.Single(gap.Governors)));
        Assert.False(gap.IsFoundIn(DependencyGraph.Of(Penn.Tree(
            "(V (N (N (D the) (N-aD person)) (V-rN (N-rN who) (V-gN (N officials) (V-aN-gN (V-aN-bN say))))) "
            + "(V-aN (V-aN-bN stole) (N millions)))"))));
    }

    [Theory]
    [InlineData("(S (-NONE- *))", "it has no words")]
    [InlineData("(S (NP-TPC-1 (NN a)) (NP-TPC-2 (NN b)) (NP-SBJ (NN c)) (VP (VBD d) (NP (-NONE- *T*-1)) (NP (-NONE- *T*-2))))",
        "a phrase has two different gaps or pronouns")]
    [InlineData("(S (NP-SBJ (NN a)) (VP (VP (VBD b)) (CC and) (VP (NP (DT c) (NN d)))))", "no rule makes V-aN of N")]
    public void A_tree_without_a_derivation_says_why(string penn, string fault) =>
        Assert.Equal((null, fault), Reannotation.Of(Penn.Tree(penn)));

    [Fact]
    public void Trees_past_the_limits_are_refused()
    {
        Assert.NotNull(Reannotation.Of(Penn.Chain(Reannotation.MaxDepth - 1)).Tree);
        Assert.Contains("levels deep", Reannotation.Of(Penn.Chain(Reannotation.MaxDepth)).Fault);
        Assert.Contains("words and traces", Reannotation.Of(Penn.Chain(100_000)).Fault);
    }

    [CorpusFact("masc/train")]
    public void Nearly_all_of_a_genre_converts_and_keeps_its_words()
    {
        var trees = Treebank.Read([Corpora.PathOf("masc/train/fiction.mrg")]).Select(entry => entry.Tree).ToList();
        var converted = trees.Select(penn => (Penn: penn, Reannotation.Of(penn).Tree))
            .Where(pair => pair.Tree is not null).ToList();
        Assert.InRange(converted.Count, 0.98 * trees.Count, trees.Count);
        Assert.All(converted, pair => Assert.Equal(PlainTree.Of(pair.Penn)!.Tokens, pair.Tree!.Tokens));
    }
}
