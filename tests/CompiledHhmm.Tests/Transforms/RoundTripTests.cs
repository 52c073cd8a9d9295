using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Transforms;
using CompiledHhmm.Training.Treebanks;
using CsCheck;

namespace CompiledHhmm.Tests.Transforms;

public sealed class RoundTripTests
{
    [CorpusFact("masc")]
    public void Every_MASC_tree_comes_back()
    {
        string[] parts = ["train", "dev", "train.gold", "dev.gold"];
        int trees = 0;
        foreach (var entry in Treebank.Read(parts.Select(part => Corpora.PathOf($"masc/{part}"))))
        {
            AssertUndone(entry.Tree);
            trees++;
        }

        Assert.Equal(2 * (30_223 + 1_627), trees);
    }

    [Fact]
    public void Labels_may_hold_the_marks()
    {
        var labels = Gen.OneOf("S", "NP", "VP", "NN", "CC", ",", "", "@", "@NP", "@NP-LIST", "S/NP", "/", "A_B", "%2F", "%");
        var leaves = labels.Select(label => new Tree(label, new Token("w", 0)));
        Phrases(depth: 4).ForAll(AssertUndone);

        Gen<Tree> Phrases(int depth) => Gen.Select(
            labels,
            (depth == 1 ? leaves : Gen.OneOf<Tree>(leaves, Phrases(depth - 1))).Array[0, 6],
            (label, children) => new Tree(label, children));
    }

    [Theory]
    [InlineData("right", 1)]
    [InlineData("left", 1)]
    [InlineData("unary", 0)]
    [InlineData("centre", 20_000)]
    [InlineData("flat", 1)]
    public void Height_and_width_are_no_limit(string shape, int depth)
    {
        Tree word = new("NN", new Token("w", 0)), tree = word;
        for (int i = 0; i < 20_000; i++)
        {
            tree = new Tree("X", shape switch
            {
                "right" => [word, tree],
                "left" => [tree, word],
                "centre" => [word, tree, word],
                _ => [tree],
            });
        }

        if (shape == "flat")
            tree = new Tree("X", [.. Enumerable.Repeat(word, 20_000)]);

        AssertUndone(tree);
        Assert.Equal(depth, StoreDepth.Of(HeadBinariser.Apply(tree)));
    }

    private static void AssertUndone(Tree tree)
    {
        var binary = HeadBinariser.Apply(tree);

        Assert.True(Same(binary, RightCorner.Undo(RightCorner.Apply(binary))) && Same(tree, HeadBinariser.Undo(binary)));
    }

    private static bool Same(Tree first, Tree second) => first.Nodes().Zip(second.Nodes()).All(pair =>
        pair is var (a, b) && a.Label == b.Label && a.Token == b.Token && a.Children.Count == b.Children.Count);
}
