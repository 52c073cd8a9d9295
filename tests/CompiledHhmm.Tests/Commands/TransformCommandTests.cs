using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Commands;

public sealed class TransformCommandTests
{
    private const string Sentence = "(ROOT (S (NP-SBJ (N/A we)) (VP (V go) (NP (-NONE- *))) (. !)))\n";

    [Theory]
    [InlineData("binary", "(ROOT (S (@S (NP-SBJ (N%2FA we)) (VP (V go) (NP (-NONE- *)))) (. !)))")]
    [InlineData("right-corner", "(ROOT (S (S/. (@S (@S/NP (@S/VP (NP-SBJ (N%2FA we))) (V go)) (NP (-NONE- *)))) (. !)))")]
    [InlineData("plain", "(ROOT (S (NP (N/A we)) (VP (V go)) (. !)))")]
    [InlineData("unpunctuated", "(ROOT (S (NP (N/A we)) (VP (V go))))")]
    [InlineData("tokens", "we go !")]
    public void Writes_a_line_for_each_tree(string target, string expected) =>
        Assert.Equal(new(0, $"{expected}\n{expected}\n", ""), Hhmm.Pipe(Sentence + Sentence, "transform", "--to", target));

    [Theory]
    [InlineData("binary")]
    [InlineData("right-corner")]
    public void Undoing_gives_the_tree_back_even_past_the_depth_of_a_treebank(string target)
    {
        string trees = $"{Sentence}(X{string.Concat(Enumerable.Repeat(" (N n)", 3_000))})\n";
        string transformed = Hhmm.Pipe(trees, "transform", "--to", target).Out;

        Assert.Equal(trees, Hhmm.Pipe(transformed, "transform", "--undo").Out);
        Assert.Equal(trees, Hhmm.Pipe(transformed, "transform", "--to", target, "--undo").Out);
    }

    [Fact]
    public void A_tree_that_cannot_be_undone_is_named()
    {
        var outcome = Hhmm.Pipe("(N a)\n(S (S/V (N a)) (N b))", "transform", "--undo");

        Assert.Equal((1, "(N a)\n"), (outcome.ExitCode, outcome.Out));
        Assert.Contains("standard input:2: not a right-corner tree", outcome.Error);
    }

    [Fact]
    public void A_skipped_tree_leaves_a_blank_line()
    {
        const string Trees = "(S (N a))\n(S (N b)\n(S (N c))";

        Assert.Equal("a\n\nc\n", Hhmm.Pipe(Trees, "transform", "--to", "tokens", "--skip-bad").Out);
        Assert.Matches("standard input:2: unbalanced.*--skip-bad", Hhmm.Pipe(Trees, "transform", "--to", "tokens").Error);
    }

    [Theory]
    [InlineData("transform")]
    [InlineData("transform --to ternary")]
    [InlineData("transform --to tokens --undo")]
    public void A_call_needs_a_target_that_fits(string call) => Assert.Equal(2, Hhmm.Run(call.Split(' ')).ExitCode);
}
