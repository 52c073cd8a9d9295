using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Transforms;

namespace CompiledHhmm.Tests.Transforms;

public sealed class RightCornerTests
{
    [Theory]
    [InlineData(PaperFigure.Binary, PaperFigure.RightCorner, 2)]
    [InlineData("(ROOT (NP (N a)))", "(ROOT (NP (N a)))", 0)]
    [InlineData("(ROOT (S (N a) (VP (V b))))", "(ROOT (S (S/VP (N a)) (VP (V b))))", 1)]
    [InlineData("(VP (V a) (S (VP (T b) (V c))))", "(VP (VP/V (VP/VP (VP/S (V a))) (T b)) (V c))", 1)]
    [InlineData("(S (A a) (B (C (D b) (E c)) (F d)))", "(S (S/F (S/B (A a)) (C (C/E (D b)) (E c))) (F d))", 2)]
    public void Turns_right_spines_into_signs(string binary, string expected, int depth)
    {
        Assert.Equal(Penn.Tree(expected).ToString(), RightCorner.Apply(Penn.Tree(binary)).ToString());
        Assert.Equal(Penn.Tree(binary).ToString(), RightCorner.Undo(Penn.Tree(expected)).ToString());
        Assert.Equal(depth, StoreDepth.Of(Penn.Tree(binary)));
    }

    [Theory]
    [InlineData("(S/VP (N a))", "S/VP")]
    [InlineData("(S (S/VP (N a)) (N b))", "S/VP")]
    [InlineData("(S (NP/V (N a)) (V b))", "NP/V")]
    [InlineData("(S (S/V (N a) (N b)) (V c))", "S/V")]
    [InlineData("(S (N a) (S/V (N b)))", "S/V")]
    public void Names_a_sign_that_does_not_fit(string tree, string sign) =>
        Assert.Contains($"'{sign}'", Assert.Throws<FormatException>(() => RightCorner.Undo(Penn.Tree(tree))).Message);

    [Fact]
    public void Depth_is_the_nesting_of_signs_in_the_transformed_tree() => RandomTrees.Annotated.ForAll(tree =>
    {
        var binary = HeadBinariser.Apply(tree);

        Assert.Equal(SignsAtOnce(RightCorner.Apply(binary)), StoreDepth.Of(binary));
    });

    /// <summary>While a right child is read, the sign to its left waits in the store (Schuler et al. 2010, 4.3).</summary>
    private static int SignsAtOnce(Tree tree) =>
        tree.Children.Select((child, index) => index + SignsAtOnce(child)).DefaultIfEmpty().Max();
}
