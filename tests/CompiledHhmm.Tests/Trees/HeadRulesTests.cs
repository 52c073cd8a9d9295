namespace CompiledHhmm.Tests.Trees;

public class HeadRulesTests
{
    [Theory]
    [InlineData("(NP (DT the) (NN dog) (NNS days))", "days")]
    [InlineData("(NP (NP (NNS cats)) (PP (IN in) (NP (NNS hats))))", "cats")]
    [InlineData("(NP (NNS cats) (CC and) (NNS dogs))", "cats")]
    [InlineData("(PP-LOC (RB right) (IN in) (NP (NN town)))", "in")]
    [InlineData("(ROOT (S (NP-SBJ (PRP it)) (VP (MD will) (VP (VB rain))) (. .)))", "will")]
    [InlineData("(Unknown (`` ``) (A first) (B second))", "first")]
    [InlineData("(NP (, ,) (. .))", ",")]
    public void A_phrase_has_its_head_word(string tree, string head) => Assert.Equal(head, Tree.FromPenn(tree).HeadWord.Text);

    [Fact]
    public void A_leaf_has_no_head_child() => Assert.Null(Tree.FromPenn("(NP (NN dog))").HeadWord.HeadChild);
}
