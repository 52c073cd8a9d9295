using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Queries;

public sealed class TreeQueryTests
{
    private static readonly Tree Sentence = Tree.FromPenn("""
        (S (NP-SBJ (NP (PRP$ Her) (NN dog)) (PP (IN in) (NP (NNP Rome))))
           (VP (MD will) (VP (VB chase) (NP (JJ big) (JJ old) (NNS cats)))) (. .))
        """);

    [Theory]
    [InlineData("NP", "Her dog|Rome|big old cats")]
    [InlineData("@NP < (PP <# in)", "Her dog in Rome")]
    [InlineData("PP <# IN", "in Rome")]
    [InlineData("__ <<# dog", "Her dog in Rome|Her dog|dog")]
    [InlineData("MD|VB >># S", "will")]
    [InlineData("NN|NNS|JJ ># NP", "dog|cats")]
    [InlineData("PRP$ $ NN", "Her")]
    [InlineData("JJ$NNS", "big|old")]
    [InlineData("JJ $+ NNS", "old")]
    [InlineData("JJ $- JJ", "old")]
    [InlineData("__ $++ \".\"", "Her dog in Rome|will chase big old cats")]
    [InlineData("NNS $-- (JJ < big)", "cats")]
    [InlineData("VP <<- cats", "will chase big old cats|chase big old cats")]
    [InlineData("NP >>- PP", "Rome")]
    [InlineData("VP <<< will", "will chase big old cats")]
    [InlineData("VP <<< MD", "")]
    [InlineData("@NP <<<2 dog <<<-2 in", "Her dog in Rome")]
    [InlineData("S <+(VP) VB", "Her dog in Rome will chase big old cats.")]
    [InlineData("S <+(VP) NNS", "")]
    [InlineData("VB .+(JJ) NNS", "chase")]
    [InlineData("NNS ,+(JJ) MD", "")]
    [InlineData("NP <... { JJ ; JJ ; NNS }", "big old cats")]
    [InlineData("NP <... { JJ ; JJ }", "")]
    [InlineData("MD ,+(NNP) IN", "will")]
    [InlineData("JJ=a $ (JJ == !=a)", "big|old")]
    [InlineData("NP <= NNP", "Rome")]
    [InlineData("NP == (__ > PP)", "Rome")]
    [InlineData("NNP : (VB < chase)", "Rome")]
    [InlineData("NP > _ROOT_ || @NP > _ROOT_", "Her dog in Rome")]
    [InlineData("NNP | MD", "Rome|will")]
    [InlineData("(NP < NNP) | (MD < will)", "Rome|will")]
    [InlineData("NP < (NN | NNP)", "Her dog|Rome")]
    [InlineData("NP < NN | < NNP > VP", "Her dog")]
    [InlineData("NP ![< NN | < NNP]", "big old cats")]
    [InlineData("__=a $+ ~a", "big")]
    [InlineData("VP <, __=a !<- =a < MD", "will chase big old cats")]
    [InlineData("/(?i)^rome$/", "Rome")]
    [InlineData(@"/(.)\1/ !< __", "will")]
    public void A_pattern_finds_its_nodes(string pattern, string expected)
    {
        var query = new TreeQuery(pattern);

        Assert.Equal(expected, string.Join('|', query.Find(Sentence).Select(node => node.Text.Replace(" .", "."))));
        Assert.Equal(expected != "", query.IsMatch(Sentence));
    }

    [Fact]
    public void A_node_has_a_match_for_each_choice_of_its_named_nodes()
    {
        var matches = new TreeQuery("NP < /^NN/=noun ?< JJ=adjective").Matches(Sentence);

        Assert.Equal(
            [("dog", null), ("Rome", null), ("cats", "big"), ("cats", "old")],
            matches.Select(match => (match["noun"]!.Text, match["adjective"]?.Text)));
        Assert.Same(matches[2].Node, matches[3]["noun"]!.Parent);
        Assert.Throws<KeyNotFoundException>(() => matches[0]["verb"]);
    }

    [Fact]
    public void A_named_word_and_its_tag_make_one_match() =>
        Assert.Equal(["(IN in)"], new TreeQuery("PP <<# __=head").Matches(Sentence).Select(match => $"{match["head"]}"));

    [Fact]
    public void A_search_sees_nothing_above_its_tree() => Assert.Empty(new TreeQuery("VP > S").Find(Sentence.Children[1]));

    [Fact]
    public void Words_are_spelled_as_in_brackets_and_may_lack_a_tag()
    {
        var tree = new Tree("S", [new Tree("", new Token("turn", 0)), new Tree("X", new Token("(", 5))]);

        Assert.True(new TreeQuery("S <... { turn ; (X < -LRB-) } <# turn").IsMatch(tree));
    }

    [Fact]
    public void Names_change_neither_which_nodes_match_nor_their_order()
    {
        var trees = RandomPatterns.Trees(10);
        Assert.All(RandomPatterns.Full(Seeded.Fuzz(200)).Select(pattern => new TreeQuery(pattern)), query => Assert.Equal(
            trees.SelectMany(tree => query.Search(tree, withNames: false).Run().Select(match => match[0])),
            trees.SelectMany(tree => query.Search(tree, withNames: true).Run().Select(match => match[0]).Distinct())));
    }

    [Theory]
    [InlineData("", 1, "expected a label")]
    [InlineData("NP <", 5, "the pattern ends")]
    [InlineData("NP VP", 4, "expected a relation")]
    [InlineData("NP < (PP < IN", 14, "close the '(' of column 6")]
    [InlineData("NP [< NN)", 9, "close the '['")]
    [InlineData("NP < .", 6, "punctuation needs double quotes")]
    [InlineData("NP < \"(\"", 6, "-LRB-")]
    [InlineData("NP < \"New York\"", 6, "one label or word")]
    [InlineData("NP < /a", 6, "not closed")]
    [InlineData("NP < /(/", 6, "not valid")]
    [InlineData("/a/#1%x", 4, "variable groups")]
    [InlineData("NP <0 NN", 4, "numbered from 1")]
    [InlineData("NP <+ NN", 7, "expected '('")]
    [InlineData("NP < =x", 6, "no node before")]
    [InlineData("NP < NN=x | < =x", 15, "no node before")]
    [InlineData("NP=x < NN=x", 10, "is taken")]
    [InlineData("NP !< NN=x", 9, "cannot have a name")]
    [InlineData("NP= < NN", 5, "expected a name")]
    [InlineData("NP < NN | NNS", 9, "ambiguous")]
    [InlineData("S < @NP|@VP", 8, "ambiguous")]
    public void A_fault_is_refused_with_its_column(string pattern, int column, string cause)
    {
        var fault = Assert.Throws<TreePatternException>(() => new TreeQuery(pattern));

        Assert.Equal(column, fault.Column);
        Assert.StartsWith($"column {column}: ", fault.Message);
        Assert.Contains(cause, fault.Message);
    }

    [Theory, InlineData("("), InlineData("A < ("), InlineData("A !")]
    [InlineData("A < A "), InlineData("A ||"), InlineData("A <...{")]
    public void A_giant_pattern_is_refused_before_it_can_overflow_the_stack(string piece) =>
        Assert.Throws<TreePatternException>(() => new TreeQuery(string.Concat(Enumerable.Repeat(piece, 100_000))));

    [Fact]
    public void Any_text_is_a_pattern_or_is_refused_with_a_column()
    {
        string[] pieces =
            [.. RandomPatterns.Relations, .. "NP __ a 1 - = ~ ! ? @ | & ( ) [ ] { } ; <... / \" \\ #".Split(' '), " "];
        Gen.OneOf(pieces).Array[0, 6].Select(parts => "NP " + string.Concat(parts)).ForAll(Seeded.Fuzz(3000), text =>
        {
            if (Record.Exception(() => new TreeQuery(text).Matches(Sentence)) is { } fault)
                Assert.InRange(Assert.IsType<TreePatternException>(fault).Column, 1, text.Length + 1);
        });
    }
}
