using CompiledHhmm.English;
using CompiledHhmm.Grammars;
using CompiledHhmm.Tests.Packaging;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Transforms;

namespace CompiledHhmm.Tests.Trees;

public sealed class TreeTests
{
    private enum Other { VP, NP }

    private enum Small : byte { Only }

    [Fact]
    public void Any_tree_reads_back_from_its_brackets() => RandomTrees.Annotated.ForAll(tree =>
        Assert.Equal(tree.ToString(), Tree.FromPenn(tree.ToString()).ToString()));

    [Fact]
    public void Bare_words_and_empty_phrases_read_back()
    {
        var tree = Tree.FromPenn("(Command turn (State on) the big (Device))");

        Assert.Equal("(Command turn (State on) the big (Device))", tree.ToString());
        Assert.Equal(("turn on the big", 0, 15), (tree.Text, tree.Start, tree.End));
    }

    [Theory]
    [InlineData("", "not 0")]
    [InlineData("(A a) (B b)", "not 2")]
    [InlineData("(A (B b)", "lacks 1 ')'")]
    [InlineData("plain words", "stray text")]
    public void What_is_not_one_tree_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Tree.FromPenn(text)).Cause);

    [Fact]
    public void Parents_and_spans_hold_in_a_tree_and_in_its_transforms() => RandomTrees.Annotated.ForAll(tree =>
    {
        Tree[] trees = [tree, tree.ToBinary(), tree.ToRightCorner().UndoTransform(), new("Shared", [.. tree.Children])];
        Assert.All(trees, AssertLinked);
    });

    [Fact]
    public void Parents_and_spans_hold_in_all_that_a_parser_gives()
    {
        const string Text = "  She saw  the duck, didn't she?";
        var parse = EnglishParser.Instance.Parse(Text);
        var state = EnglishParser.Instance.Begin().Advance("She").Advance("saw");

        Assert.All([.. parse.BestTrees(3), state.PartialTree(), state.Advance("the").PartialTree()], AssertLinked);
        Assert.Equal(Text.Trim(), Text[(int)parse.Tree.Start..(int)parse.Tree.End]);
    }

    [Fact]
    public void A_category_is_the_same_in_a_parsed_tree_and_in_a_read_one()
    {
        var parsed = EnglishParser.Instance.Parse("My dog barked.").Tree;

        Assert.All([parsed, Tree.FromPenn(parsed.ToString()), Tree.FromJson(parsed.ToJson())], tree =>
        {
            Assert.Equal("My", tree.Find(EnglishParser.Category.PRPDollar).Single().Text);
            Assert.Equal(EnglishParser.Category.Period, tree.Leaves().Last().Category<EnglishParser.Category>());
        });
        Assert.Null(Tree.FromPenn("(Unheard of)").Category<EnglishParser.Category>());
    }

    [Fact]
    public void The_enum_of_another_parser_is_refused()
    {
        var english = EnglishParser.Instance.Parse("My dog barked.").Tree;
        var order = GrammarLoader.LoadText(Samples.Lights).Parse(Samples.Order).Tree;

        Assert.Throws<ArgumentException>(() => english.Find(Other.NP));
        Assert.Throws<ArgumentException>(() => english.Find(Small.Only));
        Assert.Throws<ArgumentException>(() => order.Find(EnglishParser.Category.NP));
    }

    [Fact]
    public void Code_draws_what_the_tool_draws()
    {
        var tree = EnglishParser.Instance.Parse(Samples.Sentence).Tree;

        Assert.Equal(Hhmm.Pipe(Samples.Sentence, "parse", "--format", "svg").Out.TrimEnd(), tree.ToSvg());
        Assert.Equal(Hhmm.Pipe(Samples.Sentence, "parse", "--format", "pretty").Out.TrimEnd(), tree.ToDrawing());
    }

    private static void AssertLinked(Tree root)
    {
        Assert.Null(root.Parent);
        Assert.All(root.Nodes(), node =>
        {
            Assert.All(node.Children, child => Assert.Same(node, child.Parent));
            if (node.Tokens.Any())
                Assert.Equal((node.Tokens.First().Start, node.Tokens.Last().End), (node.Start, node.End));
        });
    }
}
