using CompiledHhmm.Tests.Support;
using CompiledHhmm.Text;
using CompiledHhmm.Training.Treebanks;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Tests.Treebanks;

public sealed class PennReaderTests
{
    [Fact]
    public void Reads_a_file_as_the_LDC_publishes_it()
    {
        var entries = Penn.Entries("""
            *x*  Copyright (C) 1995  *x*
            <S ID=1>
            ( (S
                (NP-SBJ-1 (-NONE- *) )
                (#
                  #)))
            # a comment with a bracket (
            (A a)(B (C c))
            """);

        Assert.Equal(
            [("( (S (NP-SBJ-1 (-NONE- *)) (# #)))", 3), ("(A a)", 8), ("(B (C c))", 8)],
            entries.Select(entry => (entry.Tree.ToString(), entry.Line)));
        Assert.Equal("", entries[0].Tree.Label);
    }

    [Fact]
    public void Words_are_spaced_in_the_text_of_a_tree() => Assert.Equal("the dog", Penn.Tree("(NP(DT the)(NN dog))").Text);

    [Theory]
    [InlineData("(S (A a)\n(S (B b))", "lacks 1 ')'")]
    [InlineData("( (S (A a))\n( (S (B b)))", "lacks 1 ')'")]
    [InlineData("(S\n( (B b)))", "unlabelled bracket closes inside the tree (found on line 3)")]
    [InlineData("(S\n(A a)))", "one ')' too many (found on line 3)")]
    [InlineData("The dog barks.", "stray text 'The'")]
    [InlineData("(S (A a) b)", "words mixed with phrases: 'b' under 'S'")]
    [InlineData("(S b (A a))", "words mixed with phrases: 'b' under 'S'")]
    [InlineData("(S (A a b))", "more than one word")]
    [InlineData("(S (dog))", "'dog' needs both a tag and a word")]
    public void A_fault_names_the_line_of_its_tree(string bad, string cause)
    {
        var fault = Assert.Throws<InputException>(() => Penn.Entries("(S (A good))\n" + bad));

        Assert.Equal(("test.mrg", 2), (fault.File, fault.Line));
        Assert.Contains(cause, fault.Cause);
    }

    [Fact]
    public void Nesting_is_refused_just_past_the_limit()
    {
        Assert.NotNull(PlainTree.Of(Penn.Tree(Penn.Chain(PennReader.MaxDepth - 1).ToString())));

        var fault = Assert.Throws<InputException>(() => Penn.Tree(Penn.Chain(PennReader.MaxDepth).ToString()));
        Assert.Contains("more than 1000 levels", fault.Cause);
    }

    [Fact]
    public void A_label_past_the_limit_is_refused() => Assert.Contains(
        "longer than 1000",
        Assert.Throws<InputException>(() => Penn.Tree($"({new string('A', BracketReader.MaxLabelLength + 1)} a)")).Cause);

    [Fact]
    public void A_tree_without_end_is_refused()
    {
        var lines = Enumerable.Repeat($"  (A {new string('a', 1000)})", int.MaxValue).Prepend("(S")
            .Select((text, index) => new Line("endless", index + 1, text));

        var fault = Assert.Throws<InputException>(() => PennReader.Read(lines, new()).ToList());
        Assert.StartsWith("endless:1: the tree is longer than 16000000 characters", fault.Message);
    }

    [Theory]
    [InlineData(@"(S (A a) (. \))", @"a \")]
    [InlineData(@"(S (A a) (. \)))", "a )")]
    [InlineData("(S (P \\()\n   (A a)\n   (P \\)))", "( a )")]
    [InlineData("(S (X (P \\)) (P \\)))\n   (A a))", ") ) a")]
    public void A_backslash_escapes_a_bracket_only_where_that_balances_the_tree(string tree, string words) =>
        Assert.Equal([words, "next"], Penn.Entries(tree + "\n(A next)").Select(entry => entry.Tree.Text));

    [Fact]
    public void Trees_come_before_the_rest_is_read() =>
        Assert.Equal("A", PennReader.Read(new StringReader("(A a)\n(B b))"), "lazy").First().Tree.Label);

    [Fact]
    public void A_written_tree_reads_back_in_any_layout() => RandomTrees.Annotated.ForAll(tree =>
    {
        string line = tree.ToString();
        foreach (string layout in new[] { line, line.Replace(" ", "\r\n\t"), line.Replace(" (", "("), line.Replace(")", " ) ") })
            Assert.Equal(line, Penn.Tree(layout).ToString());
    });

    [Fact]
    public void Any_word_is_written_as_one_word() => RandomTrees.Awkward.ForAll(tree =>
        Assert.Equal(tree.Nodes().Select(node => node.Label), Penn.Tree(tree.ToString()).Nodes().Select(node => node.Label)));
}
